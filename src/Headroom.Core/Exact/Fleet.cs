namespace Headroom;

/// <summary>The units of one area, sorted by what an analytical method must do with them.</summary>
internal sealed class Fleet
{
    private readonly List<CapacityStates> steady = [];
    private readonly List<(Profile Profile, double Mw, double EachMw)> netted = [];
    private readonly List<GeneratingUnit> changing = [];

    /// <summary>Sorts the units; <paramref name="statesOf"/> may add flows to their states.</summary>
    public Fleet(IEnumerable<GeneratingUnit> units, Func<GeneratingUnit, CapacityStates>? statesOf = null)
    {
        foreach (GeneratingUnit unit in units.Where(CanProduce))
        {
            CapacityStates states = (statesOf ?? CapacityStates.Of)(unit);
            if (HasChangingOutages(unit))
                changing.Add(unit);
            else if (unit.CapacityMw.IsConstant)
                steady.Add(states.Times(unit.CapacityMw.Profile?.Max ?? 1));
            else if (states.SpanMw == 0)
                netted.Add((unit.CapacityMw.Profile!, unit.Count * states.Mw[0], states.Mw[0]));
            else
                changing.Add(unit);
        }
    }

    /// <summary>The machines whose distribution is the same in every step, so that one table serves for all.</summary>
    public IReadOnlyList<CapacityStates> Steady => steady;

    /// <summary>The units that can fail and whose capacity or unavailability differs between steps.</summary>
    public IReadOnlyList<GeneratingUnit> Changing => changing;

    /// <summary>Whether <see cref="Steady"/> is all that there is.</summary>
    public bool IsSteady => netted.Count == 0 && changing.Count == 0;

    /// <summary>Whether a unit's probability of being down may differ between steps.</summary>
    public static bool HasChangingOutages(GeneratingUnit unit) => unit.Outage is { VariesWithTime: true, CanFail: true };

    /// <summary>The output in each step of the units that follow a profile and never fail.</summary>
    public double[] CertainMw(int steps, CancellationToken cancellation) => CertainMw(..steps, cancellation);

    /// <summary>The same for a stretch of steps, counted from its first.</summary>
    public double[] CertainMw(Range stretch, CancellationToken cancellation)
    {
        int steps = stretch.End.Value - stretch.Start.Value;
        double[] total = new double[steps];
        foreach (IGrouping<Profile, double> group in netted.GroupBy(unit => unit.Profile, unit => unit.Mw))
        {
            cancellation.ThrowIfCancellationRequested();
            double mw = group.Sum();
            ReadOnlySpan<double> factors = group.Key.Values[stretch];
            for (int step = 0; step < steps; step++)
                total[step] += mw * factors[step];
        }

        return total;
    }

    /// <summary>The greatest output of one of those machines in each step of a stretch.</summary>
    public double[] LargestCertainMw(Range stretch)
    {
        (int first, int steps) = (stretch.Start.Value, stretch.End.Value - stretch.Start.Value);
        double[] largest = new double[steps];
        foreach (IGrouping<Profile, double> group in netted.GroupBy(unit => unit.Profile, unit => unit.EachMw))
        {
            double mw = group.Max();
            for (int step = 0; step < steps; step++)
                largest[step] = Math.Max(largest[step], mw * group.Key.Values[first + step]);
        }

        return largest;
    }

    public static bool CanProduce(GeneratingUnit unit) => unit.Count > 0 && unit.CapacityMw.Max > 0;
}
