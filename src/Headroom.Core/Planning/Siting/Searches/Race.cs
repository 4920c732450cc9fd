namespace Headroom;

/// <summary>
/// Ranks plans by their trials. Sampled trials go in rounds, each with four times the samples of the last, and only the
/// plans that may still be the best go on (successive halving: Karnin, Koren and Somekh, 2013).
/// </summary>
internal static class Race
{
    /// <summary>A plan that is behind the best by so many of its standard errors drops out.</summary>
    private const double BeyondDoubt = 4;

    /// <summary>Of many plans a third go on, but as many as this if they are in doubt.</summary>
    private const int FewestInDoubt = 8;

    /// <summary>Keeps the log's ranking up to date.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="plans">Of equal plans, the first is preferred.</param>
    /// <param name="log">Takes the ranking.</param>
    /// <param name="roughest">The roughness of the first round, if it is to be less than the most.</param>
    public static void Run(SitingProblem problem, IReadOnlyList<int[]> plans, SearchLog log, int roughest = int.MaxValue)
    {
        PlanTrials trials = problem.Trials;
        int first = Math.Min(roughest, trials.Roughest);
        for (int roughness = first; roughness >= 0; roughness--)
        {
            List<(int[] Plan, Estimate Value)> ranked = [];
            foreach ((int place, int[] plan) in plans.Index())
            {
                // No outage cost is below 0, so a plan whose investment alone is behind the finalists needs no trial.
                if (problem.Objective == SitingObjective.Cost && ranked.Count >= Finalists.Count
                    && problem.Choices.Investment(plan) > ranked[Finalists.Count - 1].Value.Upper95)
                {
                    continue;
                }

                problem.Progress?.Report(
                    new((first - roughness + (double)place / plans.Count) / (first + 1), Status(plans.Count)));
                Estimate value = trials.Value(plan, roughness);
                int before = ranked.FindLastIndex(other => other.Value.Value <= value.Value * (1 + Finalists.Rounding / 1000));
                ranked.Insert(before + 1, (plan, value));
                if (roughness == first && before + 1 < Finalists.Count)
                    log.Ranked = [.. ranked.Take(Finalists.Count).Select(at => at.Plan)];
            }

            double best = ranked[0].Value.Value;
            log.Ranked = plans =
            [
                .. ranked.Take(Math.Max(FewestInDoubt, ranked.Count / 3))
                    .Where(
                        (at, place) => place < Finalists.Count || at.Value.Value - BeyondDoubt * at.Value.StandardError <= best)
                    .Select(at => at.Plan),
            ];
        }
    }

    private static string Status(int plans) => Invariant($"trying {plans:N0} plans");
}
