namespace Headroom;

/// <summary>Tries every plan that may be the best.</summary>
internal sealed record ExhaustiveSearch : SitingSearch
{
    private const int MostPlans = 20_000, MostSimulated = 2_000;

    public override string Name => "exhaustive";

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        List<int[]> plans = PlanList.For(this, problem, problem.Trials.IsSimulated ? MostSimulated : MostPlans);
        log.Figures.Add(new("plans", "Plans", plans.Count));
        Race.Run(problem, plans, log);
        if (problem.Trials.IsExact || (plans.Count == 1 && !problem.Trials.IsSimulated))
            problem.Prove(log, problem.Trials.Value(log.Ranked[0]).Value);
        IdleBuilds.Drop(problem, problem.Trials, log);
    }
}
