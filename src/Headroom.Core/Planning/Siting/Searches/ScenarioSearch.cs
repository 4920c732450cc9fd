namespace Headroom;

/// <summary>Compares all plans by a <see cref="ScenarioComparison"/>, and those that it leaves by trials.</summary>
internal sealed record ScenarioSearch : SitingSearch
{
    public const int MostPlans = 50_000;

    /// <summary>Of the plans that the bounds leave, so many are tried: those with the lowest.</summary>
    private const int MostTried = 500;

    public override string Name => "scenarios";

    /// <summary>Why a global decomposition cannot serve, as the end of a sentence; or null.</summary>
    public static string? Refusal(SitingProblem problem, int[] most) => problem.WeighsDurations
        ? "cannot weigh damage by duration."
        : PlanSpace.Refusal(problem.System, problem.Choices.Candidates, most);

    internal override void Check(SitingProblem problem) => Refuse(Refusal(problem, problem.Choices.EachOnce));

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        Refuse(Refusal(problem, problem.Choices.Most));
        List<int[]> plans = PlanList.For(this, problem, MostPlans);
        ScenarioComparison comparison = new(
            plans,
            problem.Objective != SitingObjective.LossOfLoadProbability,
            (plan, risk) => problem.ObjectiveOf(plans[plan], new(risk)).Value);
        try
        {
            comparison.Run(problem.System, problem.Choices.Candidates, problem.Progress, problem.Cancellation);
        }
        finally
        {
            if (comparison.Stages.Count > 0)
                Record(comparison, plans, log);
        }

        if (!comparison.IsDecided)
        {
            IReadOnlyList<int[]> byBounds = log.Ranked;
            IEnumerable<int> left = comparison.Ranked.Take(Math.Min(MostTried, comparison.Left.Length)).Order();
            Race.Run(problem, [.. left.Select(plan => plans[plan])], log);
            log.Ranked = [.. log.Ranked, .. byBounds];
        }

        if (comparison.IsDecided || (problem.Trials.IsExact && comparison.Left.Length <= MostTried))
            problem.Prove(log, comparison.Stages[^1].Upper);
        IdleBuilds.Drop(problem, problem.Trials, log);
    }

    private static void Record(ScenarioComparison comparison, List<int[]> plans, SearchLog log)
    {
        log.Ranked = [.. comparison.Ranked.Select(plan => plans[plan])];
        log.Figures.Add(new("plans", "Plans", plans.Count));
        log.Figures.Add(new("plans_left", "Plans that the bounds left", comparison.Left.Length));
        SearchTable table = new(
            "stages",
            "Bounds on the least objective",
            new("stage", "Stage"),
            new("plans_left", "Plans left"),
            new("lower_bound", "Lower"),
            new("upper_bound", "Upper"));
        table.Rows.AddRange(
            comparison.Stages.Select((stage, place) => new object?[] { place + 1, stage.Plans, stage.Lower, stage.Upper }));
        log.Tables.Add(table);
    }
}
