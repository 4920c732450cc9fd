namespace Headroom;

/// <summary>
/// A quick estimate of the risk of each slot: that of the whole system as one area, plus that of each area behind its ties.
/// It only proposes schedules; none is chosen without being assessed.
/// </summary>
internal sealed class EstimatedSlots : ISlotRisk
{
    /// <summary>The share of the mean risk of a slot below which an assessed risk, which may be noise, corrects little.</summary>
    private const double Damping = 0.2;

    private readonly ZoneRisk[] zones;
    private readonly int[] zoneOf;
    private readonly double[] weights;

    public EstimatedSlots(ScheduleProblem problem, ScheduleTrials trials, CancellationToken cancellation)
    {
        int[] firsts = Array.ConvertAll(
            problem.Cuts, cut => Array.BinarySearch(trials.Steps, cut) is var place && place < 0 ? ~place : place);
        int[][] stepsOf = [.. firsts.Zip(firsts.Skip(1), (from, to) => trials.Steps[from..to])];
        int?[] areaOf =
            [.. problem.Units.Select(unit => problem.Load.Areas.Length > 1 ? problem.Bare.AreaIndex(unit.Area) : (int?)null)];
        int?[] areas = [.. areaOf.Prepend(null).Distinct()];
        zones = Array.ConvertAll(areas, area => new ZoneRisk(problem, area, stepsOf, trials.IsEnergy, cancellation));
        zoneOf = Array.ConvertAll(areaOf, area => Array.IndexOf(areas, area));
        weights = [.. Enumerable.Repeat(1.0, problem.SlotCount)];
    }

    public void Clear() => Array.ForEach(zones, zone => zone.Clear());

    public void Take(int unit, int slot, int sign)
    {
        zones[0].Take(unit, slot, sign);
        if (zoneOf[unit] > 0)
            zones[zoneOf[unit]].Take(unit, slot, sign);
    }

    public double At(int slot)
    {
        double risk = 0;
        foreach (ZoneRisk zone in zones)
            risk += zone.At(slot);
        return weights[slot] * risk;
    }

    /// <summary>Weighs the slots anew, from their assessed risks under an arrangement on this estimate.</summary>
    public void Correct(Arrangement estimated, double[] assessed)
    {
        double total = assessed.Sum(), estimatedTotal = estimated.Total(), floor = Damping / assessed.Length;
        for (int slot = 0; slot < weights.Length && total > 0; slot++)
            weights[slot] *= (assessed[slot] / total + floor) / (estimated.Risk(slot) / estimatedTotal + floor);
    }
}
