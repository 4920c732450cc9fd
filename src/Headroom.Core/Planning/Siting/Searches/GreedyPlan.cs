namespace Headroom;

/// <summary>Builds a plan step by step, each time what lowers the objective most: under a budget, most for its cost.</summary>
internal static class GreedyPlan
{
    /// <summary>A step adds this share of what is built already, or one, so that a plan of thousands takes few.</summary>
    private const int StepShare = 16;

    /// <summary>A risk this far below that with nothing built is not worth the rest of a budget.</summary>
    private const double Negligible = 1e-12;

    /// <summary>Finds the plan, and logs it with the other choices of its last step.</summary>
    public static int[] Find(SitingProblem problem, PlanTrials trials, SearchLog log, int roughness = 0)
    {
        PlanChoices choices = problem.Choices;
        int[] plan = choices.Nothing;
        log.Ranked = [choices.Completed(plan)];
        double atFirst = trials.Value(plan, roughness).Value;
        while (true)
        {
            problem.Progress?.Report(new(
                (double?)plan.Sum() / choices.Add ?? choices.Investment(plan) / Math.Max(double.Epsilon, choices.Budget!.Value),
                Invariant($"{plan.Sum():N0} built")));
            double now = trials.Value(plan, roughness).Value;
            (int[] Plan, double Gain)[] steps =
            [
                .. Enumerable.Range(0, choices.Count).Select(place => Step(choices, plan, place)).OfType<int[]>()
                    .Select(next => (Plan: next, Gain: now - trials.Value(next, roughness).Value))
                    .OrderByDescending(step => step.Gain / Spent(choices, plan, step.Plan)).ThenByDescending(step => step.Gain),
            ];

            // The probability of a shortfall may stay level for a few builds and then fall, so only no risk at all ends it.
            bool isWorthwhile = choices.Add is not null
                || (problem.Objective == SitingObjective.Cost ? steps.Any(step => step.Gain > 0) : now > Negligible * atFirst);
            if (steps.Length == 0 || !isWorthwhile)
            {
                log.Ranked = [.. log.Ranked, .. steps.Select(step => step.Plan)];
                return plan;
            }

            plan = steps[0].Plan;
            log.Ranked = [.. steps.Select(step => choices.Completed(step.Plan))];
        }
    }

    private static int[]? Step(PlanChoices choices, int[] plan, int place)
    {
        int[] next = [.. plan];
        for (int times = Math.Max(1, plan.Sum() / StepShare); times > 0; times /= 2)
        {
            next[place] = plan[place] + times;
            if (choices.Fits(next))
                return next;
        }

        return null;
    }

    private static double Spent(PlanChoices choices, int[] plan, int[] next) =>
        choices.Add is null ? Math.Max(1e-100, choices.Investment(next) - choices.Investment(plan)) : next.Sum() - plan.Sum();
}
