namespace Headroom;

/// <summary>Picks a search by the size of the problem alone, never by the machine's speed.</summary>
internal sealed record AutomaticSearch : SitingSearch
{
    /// <summary>
    /// The most plans that are all tried: before decomposition is thought of, by simulation in sequence, and otherwise.
    /// </summary>
    private const int FewPlans = 100, MostSimulated = 200, MostTried = 2_000;

    /// <summary>A global decomposition starts again for each state of the load, so many of them leave its bounds wide.</summary>
    private const int MostLevels = 100;

    public override string Name => "auto";

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        int plans = PlanList.Of(problem, ScenarioSearch.MostPlans)?.Count ?? int.MaxValue;
        bool decomposes = plans <= ScenarioSearch.MostPlans
            && problem.System.Load is LoadLevels { Count: <= MostLevels }
            && ScenarioSearch.Refusal(problem, problem.Choices.Most) is null;
        if (decomposes && (plans > FewPlans || !problem.Trials.IsExact))
        {
            try
            {
                Run(Scenarios, problem, log);
                return;
            }
            catch (HeadroomException) when (log.Tables.Count == 0)
            {
                // Only building the space shows that the candidates have too many states. The other searches need no space.
            }
        }

        Run(plans <= (problem.Trials.IsSimulated ? MostSimulated : MostTried) ? Exhaustive : Tabu, problem, log);
    }

    private static void Run(SitingSearch search, SitingProblem problem, SearchLog log)
    {
        log.Search = search.Name;
        search.Run(problem, log);
    }
}
