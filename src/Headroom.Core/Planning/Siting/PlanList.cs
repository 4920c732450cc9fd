namespace Headroom;

/// <summary>Lists the plans among which the best must be.</summary>
internal static class PlanList
{
    private const int MostSteps = 5_000_000;

    /// <summary>
    /// The plans by rising investment, or null if there are more than <paramref name="most"/>. Building more never raises
    /// risk, so where risk is the objective a plan that leaves room in the budget for another build is left out.
    /// </summary>
    public static List<int[]>? Of(SitingProblem problem, int most)
    {
        PlanChoices choices = problem.Choices;
        bool onlyFull = problem.Objective != SitingObjective.Cost || choices.Add is not null;

        // With the cheapest last, whatever is left of a budget goes into it, and few counts are tried in vain.
        int[] order = [.. Enumerable.Range(0, choices.Count).OrderByDescending(choices.Price)], plan = choices.Nothing;
        int[] later = [.. order.Select((_, depth) => order.Skip(depth + 1).Sum(place => choices.Most[place]))];
        List<int[]> plans = [];
        int steps = 0;

        // Of plans that are equally good, the one that builds the first names is to come first.
        return Extend(0, 0, 0, double.PositiveInfinity) ? [.. Enumerable.Reverse(plans).OrderBy(choices.Investment)] : null;

        bool Extend(int depth, double spent, int builds, double cheapestLeft)
        {
            if (depth == order.Length)
            {
                if (!onlyFull || cheapestLeft == double.PositiveInfinity || !choices.Fits(spent + cheapestLeft, builds + 1))
                    plans.Add([.. plan]);
                return plans.Count <= most;
            }

            int place = order[depth], first = Math.Max(0, (choices.Add ?? 0) - builds - later[depth]);
            double price = choices.Price(place);
            for (int count = first; count <= choices.Most[place] && choices.Fits(spent + count * price, builds + count); count++)
            {
                plan[place] = count;
                double cheapest = count < choices.Most[place] ? price : cheapestLeft;
                if (++steps > MostSteps || !Extend(depth + 1, spent + count * price, builds + count, cheapest))
                    return false;
            }

            return true;
        }
    }

    /// <summary>As <see cref="Of"/>, but too many plans are refused.</summary>
    public static List<int[]> For(SitingSearch search, SitingProblem problem, int most) =>
        Of(problem, most) ?? throw new HeadroomException(
        Invariant($"There are too many plans for the {search.Name} search, which takes {most:N0} here. ")
            + "Use --search auto or tabu, or lower --add, --budget or max_count.");
}
