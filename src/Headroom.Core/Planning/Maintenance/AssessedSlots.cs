namespace Headroom;

/// <summary>
/// The true risk of each slot, where no energy is carried from step to step. One assessment without a set of machines gives
/// the risk of that set in every slot, and a search meets the same few sets again and again.
/// </summary>
internal sealed class AssessedSlots(ScheduleProblem problem, ScheduleTrials trials) : ISlotRisk
{
    /// <summary>
    /// A set is known by the sum of a random word for each machine; the schedule found is assessed anew in any case.
    /// </summary>
    private readonly ulong[] words = [.. problem.Units.Select((_, unit) => RandomStream.KeyOf(RandomStream.Gamma, unit + 1L))];

    private readonly ulong[] sets = new ulong[problem.SlotCount];
    private readonly int[,] counts = new int[problem.SlotCount, problem.Units.Length];
    private readonly Dictionary<ulong, double[]> known = [];

    public void Clear()
    {
        Array.Clear(sets);
        Array.Clear(counts);
    }

    public void Take(int unit, int slot, int sign)
    {
        sets[slot] += (ulong)sign * words[unit];
        counts[slot, unit] += sign;
    }

    public double At(int slot) => known.TryGetValue(sets[slot], out double[]? risks) ? risks[slot] : Assess(slot);

    private double Assess(int slot)
    {
        if (trials.AreSpent)
            return double.PositiveInfinity;
        PowerSystem without =
            problem.With(problem.Units.Select((unit, place) => unit with { Count = unit.Count - counts[slot, place] }));
        return (known[sets[slot]] = trials.SlotRisks(trials.Assess(without))!)[slot];
    }
}
