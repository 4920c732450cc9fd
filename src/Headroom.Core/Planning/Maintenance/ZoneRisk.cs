namespace Headroom;

/// <summary>
/// A quick estimate of the risk of one area with its ties, or of all areas as one. A machine on maintenance counts as the
/// load that it could carry if risk grew exponentially with load (Garver, 1966), so one outage table serves every schedule.
/// </summary>
internal sealed class ZoneRisk
{
    private const int Points = 128;

    /// <summary>The hours for which a store or demand response must last to count in full.</summary>
    private const double FirmHours = 4;

    private readonly ScheduleProblem problem;
    private readonly OutageTable table;
    private readonly ImmutableArray<(double Factor, double Weight)> classes;
    private readonly bool isEnergy;
    private readonly double[] loadMw, otherMw, carriedMw, outMw;
    private readonly int[][] stepsOf;
    private readonly int[] peakStep;
    private readonly double spacingMw;

    /// <summary>For each slot, the logarithm of its risk at even steps of added load; NaN until it is needed.</summary>
    private readonly float[]?[] curves;

    public ZoneRisk(ScheduleProblem problem, int? area, int[][] stepsOf, bool isEnergy, CancellationToken cancellation)
    {
        (this.problem, this.stepsOf, this.isEnergy) = (problem, stepsOf, isEnergy);
        PowerSystem system = problem.Bare;
        bool IsInside(string? name) => area is null || system.AreaIndex(name) == area;
        GeneratingUnit[] units = [.. system.Units.Where(unit => IsInside(unit.Area))];
        classes = system.Uncertainty?.Classes ?? [(1, 1)];
        loadMw = [.. area is { } one ? problem.Load.AreaMw(one) : problem.Load.TotalMw];
        otherMw = OtherMw(units, IsInside);
        IEnumerable<GeneratingUnit> imports = system.Ties.Where(tie => IsInside(tie.From) != IsInside(tie.To)).Select(tie =>
            new GeneratingUnit(tie.Name, (IsInside(tie.To) ? tie.CapacityMw : tie.ReverseCapacityMw).Max)
            {
                Count = tie.Count,
                Outage = tie.Outage,
            });
        IEnumerable<CapacityStates> machines = units.Where(unit => unit.CapacityMw.IsConstant).Concat(imports)
            .Select(unit => CapacityStates.Of(unit).Times(unit.CapacityMw.Profile?.Max ?? 1).AtMost(problem.Load.PeakMw * 2));
        table = OutageTable.Build(TablePlan.For(machines, new(1e8, 1e8)), Rounding.Shared, cancellation);
        peakStep = [.. stepsOf.Select(
            (steps, slot) => steps.DefaultIfEmpty(problem.Cuts[slot]).MaxBy(step => loadMw[step] - otherMw[step]))];

        // Under an exponential tail, the mean depth of a shortfall is the load that multiplies the risk by e.
        double meanOutMw = problem.Units.Where(unit => IsInside(unit.Area))
            .Sum(unit => unit.Count * unit.CapacityMw.Max * unit.MaintenanceWeeks) / problem.Weeks;
        Shortfall typical = Sum(peakStep, meanOutMw / 2);
        double slopeMw = typical.Probability > 0 ? typical.UnservedMw / typical.Probability : 0;
        carriedMw = [.. problem.Units.Select(unit => IsInside(unit.Area) ? CarriedMw(unit, slopeMw) : 0)];
        spacingMw = Math.Max(
            Tolerance.ShortfallMw,
            problem.Units.Select((unit, place) => unit.Count * carriedMw[place] * (unit.CapacityMw.Profile?.Max ?? 1))
                .Sum() / Points);
        (outMw, curves) = (new double[problem.SlotCount], new float[problem.SlotCount][]);
    }

    public void Clear() => Array.Clear(outMw);

    /// <inheritdoc cref="ISlotRisk.Take"/>
    public void Take(int unit, int slot, int sign) =>
        outMw[slot] += sign * carriedMw[unit] * (problem.Units[unit].CapacityMw.Profile?.Values[peakStep[slot]] ?? 1);

    public double At(int slot)
    {
        double place = Math.Clamp(outMw[slot] / spacingMw, 0, Points);
        int point = Math.Min((int)place, Points - 1);
        double below = Logarithm(slot, point);
        return Math.Exp(below + (place - point) * (Logarithm(slot, point + 1) - below));
    }

    private static double MeanMw(CapacityStates states) => states.Mw[0] + states.Moments().Mean;

    private double CarriedMw(GeneratingUnit unit, double slopeMw)
    {
        CapacityStates states =
            CapacityStates.Of(unit).AtMost(unit.CapacityMw.IsConstant ? problem.Load.PeakMw * 2 : double.MaxValue);
        return slopeMw == 0 || !unit.CapacityMw.IsConstant
            ? MeanMw(states)
            : states.Mw[0] - slopeMw * Math.Log(
                states.Mw.Zip(states.Probability, (mw, p) => p * Math.Exp((states.Mw[0] - mw) / slopeMw)).Sum());
    }

    /// <summary>The supply that is not in the table, at its mean, less the planned outages that stay.</summary>
    private double[] OtherMw(GeneratingUnit[] units, Func<string?, bool> isInside)
    {
        double firmMw = problem.Bare.Stores.Where(store => isInside(store.Area))
                .Sum(store => store.Count * Math.Min(store.DischargeMw.Max, store.EnergyMwh.Max / FirmHours))
            + problem.Bare.DemandResponses.Where(response => isInside(response.Area))
                .Sum(response => response.Count * Math.Min(response.CapacityMw.Max, response.EnergyMwh.Max / FirmHours));
        double[] mw = Array.ConvertAll(ServiceCalendar.PlannedMw(units, problem.Load.Timeline), planned => firmMw - planned);
        foreach (var group in units.Where(unit => !unit.CapacityMw.IsConstant).GroupBy(unit => unit.CapacityMw.Profile!))
        {
            double meanMw = group.Sum(unit => unit.Count * MeanMw(CapacityStates.Of(unit)));
            for (int step = 0; step < mw.Length; step++)
                mw[step] += meanMw * group.Key.Values[step];
        }

        return mw;
    }

    private float Logarithm(int slot, int point)
    {
        float[] curve = curves[slot] ??= [.. Enumerable.Repeat(float.NaN, Points + 1)];
        if (float.IsNaN(curve[point]))
        {
            Shortfall risk = Sum(stepsOf[slot], point * spacingMw);
            curve[point] = (float)Math.Log(Math.Max(1e-40, isEnergy ? risk.UnservedMw : risk.Probability));
        }

        return curve[point];
    }

    private Shortfall Sum(int[] steps, double addedMw)
    {
        Shortfall sum = default;
        foreach ((double factor, double weight) in classes)
        {
            foreach (int step in steps)
                sum += weight * table.At(factor * loadMw[step] - otherMw[step] + addedMw);
        }

        return sum;
    }
}
