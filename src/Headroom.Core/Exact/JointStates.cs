namespace Headroom;

/// <summary>
/// Every combination of the states of the units that fail and follow profiles. A table of their total is not enough to
/// follow one combination from step to step, or to know its largest unit. Units on one profile are pooled first.
/// </summary>
internal sealed class JointStates
{
    private const int MostStates = 1_000_000;

    private readonly Pool[] pools;

    private JointStates(Pool[] pools)
    {
        this.pools = pools;
        foreach ((_, CapacityStates states, _) in pools)
        {
            (double[] chances, double[] flows) = (Probability, Flow);
            Probability = [.. states.Probability.SelectMany(own => chances.Select(chance => own * chance))];
            Flow =
            [
                .. states.Probability.SelectMany((own, state) =>
                    chances.Zip(flows, (chance, flow) => own * flow + (states.Flow?[state] ?? 0) * chance)),
            ];
        }

        Mw = new double[Count];
        LargestMw = new double[Count];
    }

    public int Count => Probability.Length;

    public double[] Probability { get; } = [1];

    /// <summary>Flows of <see cref="FlowKind.Crossing"/>; a profile scales the states and leaves their order as it is.</summary>
    public double[] Flow { get; } = [0];

    /// <summary>The capacity of each combination in the step last moved to.</summary>
    public double[] Mw { get; }

    /// <summary>The capacity of its largest machine, if made <see cref="WithLargest"/>.</summary>
    public double[] LargestMw { get; }

    /// <summary>The combinations with their flows, the last having most capacity; null if there are too many.</summary>
    public static JointStates? WithFlows(IReadOnlyList<GeneratingUnit> units, Load load, double mostStates) =>
        Of(units, mostStates, (group, work) =>
            ChangingUnits.Pooled(group.Select(unit => UnitFlows.Of(unit, load, FlowKind.Crossing)), work) is { } states
                ? new(group.Key, states, new double[states.Mw.Length])
                : null);

    /// <summary>The combinations told apart by their largest machine too; null if there are too many.</summary>
    public static JointStates? WithLargest(IReadOnlyList<GeneratingUnit> units) => Of(units, MostStates, (group, work) =>
    {
        CapacityStates[] machines = [.. group.Select(CapacityStates.Of)];
        TablePlan plan = TablePlan.For(machines, new(work, work));
        LargestUnitSplit split = new(machines, plan);
        if (plan.Form == TableForm.Rounded || split.Work > work)
            return null;
        var states = split.Parts(Rounding.Shared, CancellationToken.None)
            .SelectMany(part => Enumerable.Range(0, part.Others.Count).Select(row =>
                (part.LargestMw, Mw: part.LargestMw + part.Others.Mw[row], Chance: part.Weight * part.Others.Probability[row])))
            .GroupBy(state => (state.LargestMw, Mw: Math.Round(state.Mw, 10)), state => state.Chance)
            .ToArray();
        return new(
            group.Key,
            new([.. states.Select(state => state.Key.Mw)], [.. states.Select(state => state.Sum())], 1),
            [.. states.Select(state => state.Key.LargestMw)]);
    });

    public void MoveTo(int step)
    {
        int done = 1;
        Mw[0] = LargestMw[0] = 0;
        foreach ((Profile profile, CapacityStates states, double[] largestMw) in pools)
        {
            // Downward, so that the combinations of the earlier pools are overwritten last.
            for (int state = states.Mw.Length - 1; state >= 0; state--)
            {
                double mw = profile.Values[step] * states.Mw[state], largest = profile.Values[step] * largestMw[state];
                for (int earlier = 0; earlier < done; earlier++)
                {
                    Mw[state * done + earlier] = Mw[earlier] + mw;
                    LargestMw[state * done + earlier] = Math.Max(LargestMw[earlier], largest);
                }
            }

            done *= states.Mw.Length;
        }
    }

    private static JointStates? Of(
        IReadOnlyList<GeneratingUnit> units, double mostStates, Func<IGrouping<Profile, GeneratingUnit>, double, Pool?> pooled)
    {
        if (units.Any(Fleet.HasChangingOutages))
            return null;
        IGrouping<Profile, GeneratingUnit>[] groups = [.. units.GroupBy(unit => unit.CapacityMw.Profile!)];
        List<Pool> pools = [];
        double count = 1;
        foreach (IGrouping<Profile, GeneratingUnit> group in groups)
        {
            if (pooled(group, ChangingUnits.PoolingWork / groups.Length) is not { } pool
                || (count *= pool.States.Mw.Length) > Math.Min(mostStates, MostStates))
                return null;
            pools.Add(pool);
        }

        return new([.. pools]);
    }

    private sealed record Pool(Profile Profile, CapacityStates States, double[] LargestMw);
}
