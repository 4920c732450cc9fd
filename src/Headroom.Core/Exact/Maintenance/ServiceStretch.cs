namespace Headroom;

/// <summary>
/// A run of steps with the same machines in service. Only the counts of its units matter, not their planned outages.
/// </summary>
/// <param name="Steps">The steps.</param>
/// <param name="InService">The machines that are not out for maintenance.</param>
/// <param name="Staying">Those of them that were in service in the step before, too.</param>
/// <param name="Leaving">The machines whose maintenance begins with the stretch.</param>
/// <param name="Returning">The machines whose maintenance ends as it begins.</param>
internal sealed record ServiceStretch(
    Range Steps, GeneratingUnit[] InService, GeneratingUnit[] Staying, GeneratingUnit[] Leaving, GeneratingUnit[] Returning)
{
    /// <summary>
    /// The probability that a shortfall begins at the stretch's first instant; null if that needs a grid or too many states.
    /// The three sets of machines are independent, since failures and repairs run their course during maintenance.
    /// </summary>
    public double? EventsOnEntry(LoadSeries load, TableBudget budget, double mostJointStates, CancellationToken cancellation)
    {
        int step = Steps.Start.Value;
        FleetTables staying = new(Staying, load, budget, withFlows: false);
        OutageTable? Exact(TablePlan plan) =>
            plan.Form == TableForm.Rounded ? null : OutageTable.Build(plan, Rounding.Shared, cancellation);
        OutageTable? TableIn(int at, GeneratingUnit[] units) => Exact(TablePlan.For(
            units.Select(unit => CapacityStates.Of(unit).Times(unit.CapacityMw.Profile?.Values[at] ?? 1)), budget));
        if (Exact(staying.Steady) is not { } steady || TableIn(step - 1, Leaving) is not { } leaving
            || TableIn(step, Returning) is not { } returning
            || JointStates.WithFlows(staying.Fleet.Changing, load, mostJointStates / steady.AvailableMw.Length) is not { } joint)
        {
            return null;
        }

        double[] certainMw = staying.Fleet.CertainMw((step - 1)..(step + 1), cancellation);
        double[] NetLoadMw(int at)
        {
            joint.MoveTo(at);
            return Array.ConvertAll(joint.Mw, mw => (load.Cycle?.LowLoadMw ?? load.TotalMw[at]) - certainMw[at - step + 1] - mw);
        }

        double[] beforeMw = NetLoadMw(step - 1), afterMw = NetLoadMw(step);
        double events = 0;
        for (int state = 0; state < joint.Count; state++)
        {
            for (int row = 0; row < steady.AvailableMw.Length; row++)
            {
                double mw = steady.AvailableMw[row], servedBefore = 1 - leaving.At(beforeMw[state] - mw).Probability;
                double shortAfter = returning.At(afterMw[state] - mw).Probability;
                events += joint.Probability[state] * steady.Probability[row] * servedBefore * shortAfter;
            }
        }

        return events;
    }
}
