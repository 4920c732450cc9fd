namespace Headroom;

/// <summary>
/// Turns what a search found into the outcome: its first plans assessed afresh, and the doubts that they raise.
/// </summary>
internal static class Finalists
{
    /// <summary>The plan and its runners-up.</summary>
    public const int Count = 4;

    /// <summary>Exact figures that differ by less than this share are equal but for rounding.</summary>
    public const double Rounding = 1e-9;

    public static SitingOutcome Assess(SitingProblem problem, SearchLog log)
    {
        (PlanAssessor assessor, CancellationToken cancellation) = (problem.Assessor, problem.Cancellation);
        int[][] plans = [.. log.Ranked.DistinctBy(PlanChoices.Key).Take(Count)];
        if (!Array.TrueForAll(plans, problem.Choices.IsPlan))
            throw new InvalidOperationException($"The {log.Search} search gave a plan that is not allowed.");
        List<SitingPlan> assessed = [];
        SitingPlan baseCase;
        try
        {
            cancellation.ThrowIfCancellationRequested();
            baseCase = assessor.BaseCase(cancellation);
            foreach (int[] plan in plans)
            {
                assessed.Add(assessor.Assess(plan, assessed.FirstOrDefault(), cancellation));
                if (assessed.Count == 1 && assessor.DamageWarning is { } warning)
                    log.Warnings.Add(warning);
            }
        }
        catch (OperationCanceledException)
        {
            log.Warnings.Add("Interrupted: this is the best plan so far.");
            baseCase = assessor.Briefly(problem.Choices.Nothing);
            if (assessed.Count == 0)
                assessed.Add(assessor.Briefly(plans[0]));
        }

        // Decomposition is far sharper than sampled trials, so it has the last word where a search only ranked by those.
        SitingPlan least = assessed.MinBy(plan => plan.Measure(problem.Objective).Value)!;
        if (problem.Study.Search is AutomaticSearch or ExhaustiveSearch or ScenarioSearch or TabuSearch && !log.IsProvenBest
            && assessor.Method is DecompositionMethod && IsBetter(least, assessed[0], problem.Objective))
        {
            assessed = [least, .. assessed.Where(plan => plan != least)];
        }

        SitingPlan[] others = [.. assessed.Skip(1).OrderBy(plan => plan.Measure(problem.Objective).Value)];
        log.Warnings.AddRange(assessed[0].Assessment.Warnings);
        if (others.Length > 0 && !log.IsProvenBest && Doubt(assessed[0], others[0], problem.Objective) is { } doubt)
            log.Warnings.Add(doubt);
        if (baseCase.Assessment.Indices.LossOfLoadProbability is { Value: 0 })
            log.Warnings.Add("No shortfall was found even with nothing built, so no plan lowers the risk.");
        return new(problem, log, assessed[0], baseCase)
        {
            RunnersUp = others,
            Interrupted = cancellation.IsCancellationRequested,
        };
    }

    private static double Error(Estimate one, Estimate other) =>
        Estimate.Z95 * double.Hypot(one.StandardError, other.StandardError);

    private static bool IsBetter(SitingPlan plan, SitingPlan than, SitingObjective objective)
    {
        (Estimate own, Estimate other) = (plan.Measure(objective), than.Measure(objective));
        return other.Value - own.Value > Error(own, other) + Rounding * other.Value;
    }

    private static string? Doubt(SitingPlan chosen, SitingPlan next, SitingObjective objective)
    {
        (Estimate own, Estimate other) = (chosen.Measure(objective), next.Measure(objective));
        double error = Error(own, other);
        if (IsBetter(next, chosen, objective))
            return $"The first runner-up is better than the plan that the search chose: {other} against {own}.";
        return error > 0 && other.Value - own.Value < error
            ? "The plan and the first runner-up are within sampling error of each other."
            : null;
    }
}
