namespace Headroom;

/// <summary>
/// Takes the plan of <see cref="FirstSets"/>. For the objective of cost, trials choose how much of it is worth building.
/// </summary>
/// <param name="IsAcceptable">Whether the first acceptable set guides it, or else the first loss sets.</param>
internal sealed record FirstSetSearch(bool IsAcceptable) : SitingSearch
{
    /// <summary>The most plans of different investment that are tried for their cost.</summary>
    private const int MostTried = 500;

    public override string Name => IsAcceptable ? "first-a" : "first-l";

    /// <summary>The plans that no cheaper one betters, the best first.</summary>
    public (int[] Counts, double Probability)[] Frontier(SitingProblem problem)
    {
        PlanChoices choices = problem.Choices;
        Refuse(PlanSpace.Refusal(problem.System, choices.Candidates, choices.Most));
        return
        [
            .. FirstSets.Frontier(problem.System, choices, IsAcceptable, problem.Cancellation)
                .Where(at => choices.IsPlan(at.Counts)),
        ];
    }

    internal override void Check(SitingProblem problem) =>
        Refuse(PlanSpace.Refusal(problem.System, problem.Choices.Candidates, problem.Choices.EachOnce));

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        (int[] Counts, double Probability)[] frontier = Frontier(problem);
        log.Ranked = Array.ConvertAll(frontier, at => at.Counts);
        if (problem.Objective == SitingObjective.Cost)
            Race.Run(problem, [.. log.Ranked.Where((_, place) => place % (1 + frontier.Length / MostTried) == 0).Reverse()], log);
        log.Figures.Add(new(
            "first_set_probability",
            IsAcceptable ? "Probability of the first acceptable set" : "Probability of the first loss sets",
            frontier.First(at => at.Counts == log.Ranked[0]).Probability));
    }
}
