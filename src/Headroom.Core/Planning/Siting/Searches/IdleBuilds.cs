namespace Headroom;

/// <summary>A search for the least risk uses up the budget, although some of what it buys may lower no risk.</summary>
internal static class IdleBuilds
{
    /// <summary>A sampled risk this precise rests on 400 shortfalls or more. A build that eased none can do little.</summary>
    private const double TellingError = 0.05;

    /// <summary>
    /// Takes out of the first plan what its trial does not miss, the dearest first. Where samples are too few to tell, or
    /// would undo a proof, the plan stays and a warning names those builds.
    /// </summary>
    public static void Drop(SitingProblem problem, PlanTrials trials, SearchLog log)
    {
        PlanChoices choices = problem.Choices;
        if (choices.Add is not null || problem.Objective == SitingObjective.Cost)
            return;
        int[] whole = log.Ranked[0], plan = [.. whole];
        Estimate risk = trials.Value(whole);
        double limit = risk.Value * (1 + Finalists.Rounding / 1000);
        foreach (int place in Enumerable.Range(0, choices.Count).OrderByDescending(choices.Price))
        {
            (int low, int high) = (0, plan[place]);
            for (plan[place] = high - 1; low < high; plan[place] = (low + high) / 2)
                (low, high) = trials.Value(plan).Value <= limit ? (low, plan[place]) : (plan[place] + 1, high);
            plan[place] = high;
        }

        if (plan.SequenceEqual(whole))
            return;
        if (trials.IsExact || (!log.IsProvenBest && risk.StandardError < TellingError * risk.Value))
        {
            log.Ranked = [plan, .. log.Ranked];
            return;
        }

        IEnumerable<string> idle = Enumerable.Range(0, choices.Count).Where(place => plan[place] < whole[place])
            .Select(place => Invariant($"{whole[place] - plan[place]} of '{choices.Candidates[place].Name}'"));
        log.Warnings.Add($"The trials found no more risk without {string.Join(", ", idle)}, but they are not exact. "
            + "A lower --budget may do as well.");
    }
}
