namespace Headroom;

/// <summary>What a reader must know before relying on a plan.</summary>
internal static class ExpansionWarnings
{
    public static IEnumerable<string> Of(ExpansionPlan plan, Offers offers)
    {
        if (!offers.Idle.IsEmpty)
            yield return $"Building {Offers.Names(offers.Idle)} never helps, since it gives no power. It is left out.";
        if (offers is { Count: > 1, HasCosts: false })
            yield return "The candidates have no cost, so the plan is that of the fewest machines. Add the column cost to weigh them.";
        foreach (int kind in offers.Kinds.Where(kind => offers.All[kind].MaxCount != offers.Most(kind)))
        {
            string name = offers.All[kind].Name;
            if (plan.Years.Sum(year => year.Added[name]) == offers.Most(kind))
                yield return Invariant($"The plan builds '{name}' {offers.Most(kind):N0} times, the most that is tried.");
        }

        if (Years(plan.Years.Where(year => year.IsWithinSamplingError)) is { } doubtful)
        {
            yield return $"The decision in {doubtful} lies within sampling error: another seed may give another plan. "
                + Invariant($"Raise --samples above {plan.Years[0].After.Samples:N0}.");
        }

        if (plan.Criteria.OfType<IndexLimit>().FirstOrDefault(limit => !limit.IsMonotone) is { } weak
            && Years(plan.Years.Where(year => year.After.Indices.LossOfLoadProbability?.Value > 0.5)) is { } mostlyShort)
        {
            yield return $"In {mostlyShort} the system is short most of the time, and meets {weak} all the same. Add a limit on lolp.";
        }

        foreach (string bound in StudyMethod.Bound(plan.Years.Select(year => year.After), "the plan may build too little"))
            yield return bound;
        foreach (var same in from year in plan.Years from warning in year.After.OwnWarnings() group year by warning)
            yield return same.Count() == plan.Years.Count ? same.Key : $"In {Years(same)}: {same.Key}";
    }

    private static string? Years(IEnumerable<ExpansionYear> years) => years.Select(year => Invariant($"{year.Year}")).ToList() switch
    {
        [] => null,
        [string only] => $"year {only}",
        var several => $"years {string.Join(", ", several)}",
    };
}
