namespace Headroom;

/// <summary>
/// What <see cref="CapacityStates.Flow"/> counts. A move's flow is its rate times the probability of its origin.
/// </summary>
internal enum FlowKind
{
    /// <summary>
    /// The falls into a state less the falls out of it. Summed over all states below a load, these leave the frequency of
    /// falling below that load. Unlike the textbook's p(λ₊ − λ₋), this holds where a move has no equal reverse.
    /// </summary>
    Crossing,

    /// <summary>The moves from a state to more capacity.</summary>
    Up,

    /// <summary>The moves from a state to less capacity.</summary>
    Down,
}

/// <summary>How often a unit moves between its capacities in the steady state.</summary>
internal static class UnitFlows
{
    /// <summary>Why the moves of these units cannot be counted, as the end of a sentence; null if they can.</summary>
    public static string? Obstacle(IEnumerable<GeneratingUnit> units, Load load)
    {
        GeneratingUnit[] unknown = [.. units.Where(unit => Fleet.CanProduce(unit) && !IsKnown(unit, load))];
        if (unknown.Length == 0)
            return null;
        string lack = unknown[0] switch
        {
            { States: not null } => "has states but no transitions between them",
            { Outage.Chances: not null } => "has chances per step that no constant rates match",
            _ => "has no repair time (mttr_h)",
        };
        string others = unknown.Length > 1 ? Invariant($", and rates are unknown for {unknown.Length - 1} more") : "";
        return $"the unit '{unknown[0].Name}' {lack}{others}.";
    }

    /// <summary>The states of a unit that is no <see cref="Obstacle"/>, with their flows.</summary>
    public static CapacityStates Of(GeneratingUnit unit, Load load, FlowKind kind)
    {
        CapacityStates states = CapacityStates.Of(unit);
        double[] flow = new double[states.Mw.Length];
        foreach ((double fromMw, double toMw, double perHour) in flow.Length > 1 ? Moves(unit, load) : [])
        {
            int from = Array.BinarySearch(states.Mw, fromMw), to = Array.BinarySearch(states.Mw, toMw);
            if (from < 0 || to < 0 || (kind == FlowKind.Up ? to <= from : to >= from))
                continue;
            if (kind == FlowKind.Crossing)
                (flow[from], flow[to]) = (flow[from] - perHour, flow[to] + perHour);
            else
                flow[from] += perHour;
        }

        return states with { Flow = flow };
    }

    private static bool IsKnown(GeneratingUnit unit, Load load) => unit.States is { } states
        ? states.Chain is not null || CapacityStates.Of(unit).SpanMw == 0
        : !Fleet.HasChangingOutages(unit) && FailuresPerHour(unit.Outage, load) is not null;

    private static IEnumerable<(double FromMw, double ToMw, double PerHour)> Moves(GeneratingUnit unit, Load load)
    {
        if (unit.States is { } states)
        {
            return states.AvailableMw.SelectMany((fromMw, from) => states.AvailableMw.Select(
                (toMw, to) => (fromMw, toMw, states.Probabilities[from] * states.Chain!.Rate(from, to))));
        }

        double perHour = FailuresPerHour(unit.Outage, load)!.Value;
        return [(unit.CapacityMw.Nominal, 0, perHour), (0, unit.CapacityMw.Nominal, perHour)];
    }

    /// <summary>One in each mean cycle, whatever the laws of the times up and down.</summary>
    private static double? FailuresPerHour(OutageModel outage, Load load)
    {
        double down = outage.ForcedOutageRate;
        if (down is 0 or 1)
            return 0;
        if (outage.Chances is not { } chances)
            return down / outage.MeanTimeToRepair;

        // The inverse of OutageModel.ChancesPerStep.
        double forgetting = chances.Failure.At(0) + chances.Repair.At(0);
        return forgetting < 1 && load is LoadSeries series
            ? down * (1 - down) * -Math.Log(1 - forgetting) / series.Timeline.StepHours
            : null;
    }
}
