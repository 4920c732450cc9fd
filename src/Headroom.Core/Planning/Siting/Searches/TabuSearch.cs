namespace Headroom;

/// <summary>
/// A <see cref="TabuWalk"/> from the better plan of the first sets, or where there are none from a <see cref="GreedyPlan"/>.
/// </summary>
internal sealed record TabuSearch : SitingSearch
{
    /// <summary>The best plans of the walk are tried again on all the samples.</summary>
    private const int Shortlist = 12;

    public override string Name => "tabu";

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        (PlanChoices choices, PlanTrials trials) = (problem.Choices, problem.Trials);
        (string Name, int[] Plan)[] starts = [.. FirstSetPlans(problem)];
        if (starts.Length > 0)
            log.Ranked = Array.ConvertAll(starts, start => start.Plan);
        int roughness = Math.Min(trials.Roughest, trials.IsSimulated ? 2 : 1);
        if (starts.Length == 0 || problem.Objective == SitingObjective.Cost)
            starts = [.. starts, ("greedy", GreedyPlan.Find(problem, trials, log, roughness))];
        (string origin, int[] first) = starts.MinBy(start => trials.Value(start.Plan, roughness).Value);
        log.Figures.Add(new("start", "Started from", origin));
        log.Figures.Add(new("start_plan", "Plan at the start", first));

        TabuWalk walk = new(choices, plan => trials.Value(plan, roughness).Value);
        try
        {
            walk.Run(first, problem.Seed, problem.Progress, problem.Cancellation);
        }
        finally
        {
            log.Ranked = [.. walk.Ranked.DefaultIfEmpty(first).Take(Shortlist)];
            SearchTable table = new(
                "iterations",
                "Iterations",
                new("iteration", "Iteration"),
                new("current", "Objective"),
                new("best", "Best so far"));
            table.Rows.AddRange(walk.Iterations.Select((at, place) => new object?[] { place, at.Current, at.Best }));
            log.Tables.Add(table);
            log.Figures.Add(new("plans", "Plans tried", trials.Count));
        }

        Race.Run(problem, log.Ranked, log, roughness);
        IdleBuilds.Drop(problem, trials, log);
    }

    private static List<(string, int[])> FirstSetPlans(SitingProblem problem)
    {
        try
        {
            FirstSetSearch[] searches = [new(IsAcceptable: false), new(IsAcceptable: true)];
            return [.. searches.Select(search => (search.Name, search.Frontier(problem)[0].Counts))];
        }
        catch (HeadroomException)
        {
            // Storage, a problem too large, or no acceptable state: the walk needs only some plan to start from.
            return [];
        }
    }
}
