namespace Headroom;

/// <summary>Convolves the units of each area into one component, whose states are the rows of the area's outage table.</summary>
internal static class AreaTables
{
    /// <summary>The work, as <see cref="TableBudget"/> counts it, for all tables together. It allows a million rows.</summary>
    private const double Work = 5e7;

    /// <summary>
    /// The same space of states with fewer components. Nothing is rounded: units with too many sums of capacity for one
    /// table are split among several, and ties and units that change with time stay as they are.
    /// </summary>
    public static StateModel Pool(StateModel model, CancellationToken cancellation)
    {
        ILookup<bool, Component> pooled = model.Components.ToLookup(
            component => component.IsSteady && component.Losses[0].Channel < model.AreaCount);
        List<Component> components = [.. pooled[false]];
        foreach (IGrouping<int, Component> area in pooled[true].GroupBy(unit => unit.Losses[0].Channel))
            Add([.. area], Work / model.AreaCount, components, cancellation);
        return model with { Components = [.. components] };
    }

    private static void Add(Component[] units, double work, List<Component> components, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        CapacityStates[] machines = Array.ConvertAll(units, AboveWorst);
        TablePlan plan = TablePlan.For(machines, new(work, work));
        if (plan.Form != TableForm.Rounded && plan.Work <= work)
        {
            // Outages that are too probable for the best state to be kept leave it a probability of 0.
            CapacityRows rows = new Convolution().Run(plan.WithoutRemoteRows(), Rounding.Shared, cancellation);
            double bestMw = machines.Sum(machine => machine.Count * machine.SpanMw);
            Varying[] lost = [0, .. Enumerable.Reverse(rows.Mw.ToArray()).Select(mw => new Varying(Math.Max(0, bestMw - mw)))];
            double[] probability = [0, .. Enumerable.Reverse(rows.Probability.ToArray())];
            components.Add(new("table", units[0].Name, probability, new ChannelLoss(units[0].Losses[0].Channel, lost)));
        }
        else if (units.Length == 1)
        {
            components.Add(units[0]);
        }
        else
        {
            Add(units[..(units.Length / 2)], work / 2, components, cancellation);
            Add(units[(units.Length / 2)..], work / 2, components, cancellation);
        }
    }

    /// <summary>A unit's capacity above that of its worst state.</summary>
    private static CapacityStates AboveWorst(Component unit)
    {
        double[] lost = Array.ConvertAll(unit.Losses[0].Mw, mw => Milliwatts.Of(mw, 0));
        return new(
            [.. Enumerable.Reverse(lost).Select(loss => (lost[^1] - loss) / Milliwatts.PerMw)],
            [.. Enumerable.Reverse(unit.Probability)],
            unit.Count);
    }
}
