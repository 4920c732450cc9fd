namespace Headroom.Formats;

/// <summary>Describes an <see cref="ExpansionPlan"/>. Its warnings are left to the caller.</summary>
internal static class ExpansionResult
{
    public static ResultObject Describe(ExpansionPlan plan, double discountPercent)
    {
        Assessment first = plan.Years[0].After;
        IndexLimit[] shown = Shown(plan);
        return new()
        {
            { "system", "System", first.SystemName },
            { "method", "Method", first.Method },
            { "period_hours", "Period", first.PeriodHours, "h" },
            { "samples", "Samples", (ResultNode?)first.Samples ?? ResultValue.None },
            { "seed", "Seed", (ResultNode?)(first.Sampling?.Seed ?? first.Search?.Seed) ?? ResultValue.None },
            { "lower_bound", "The risk is a lower bound", first.Search is null ? null : true },
            { "discount_percent", "Discount rate", plan.PresentWorth is null ? null : discountPercent, "%" },
            Plan(plan, shown),
            { "deterministic", "Deterministic plan", plan.Deterministic is { } ruled ? Plan(ruled, shown) : null },
        };
    }

    /// <summary>The indices that the text shows: those that are limited, or else the first total that is given.</summary>
    private static IndexLimit[] Shown(ExpansionPlan plan) =>
        plan.Criteria.OfType<IndexLimit>().DistinctBy(limit => limit.Index.Key).ToArray() is [_, ..] limited
            ? limited
            : [.. plan.Years[0].After.Indices.Given().Select(item => item.Index)
                .Where(index => index.GrowsWithPeriod && plan.Years.All(year => index.Of(year.After.Indices) is not null))
                .Take(1).Select(index => new IndexLimit(index.Key, 0, isPerYear: false))];

    private static ResultObject Plan(ExpansionPlan plan, IndexLimit[] shown)
    {
        string[] criteria = [.. plan.Criteria.Select(criterion => criterion.ToString())];
        double? meanReserve = plan.MeanReserveFromYear2Percent;
        return new()
        {
            { "criteria", "Criteria", string.Join(", ", criteria), Views.Text },
            { "criteria", "Criteria", new ResultList(criteria), Views.Detail },
            { "units_added", "Units added", plan.Years.Sum(year => year.UnitsAdded) },
            { "investment", "Investment", plan.PresentWorth is null ? null : plan.Years.Sum(year => year.Investment) },
            { "present_worth", "Present worth", plan.PresentWorth },
            { "mean_reserve", "Mean reserve from year 2", Fixed(meanReserve), "%", Views.Text },
            { "mean_reserve_from_year_2_percent", "Mean reserve from year 2", meanReserve, "%", Views.Detail },
            { "years", "", new ResultTable(plan.Years.Select(year => Line(year, plan, shown))), Views.Text },
            { "years", "Years", new ResultTable(plan.Years.Select(year => Row(year, plan))), Views.Detail },
        };
    }

    private static ResultObject Row(ExpansionYear year, ExpansionPlan plan)
    {
        ResultObject added = [];
        foreach (string name in year.Added.Keys.Order(NameOrder.Instance))
            added.Add(name, name, year.Added[name]);
        double years = year.After.PeriodHours / Load.HoursPerYear;
        return new()
        {
            { "year", "Year", year.Year },
            { "peak_mw", "Peak", year.PeakMw, "MW" },
            { "units_added", "Units added", year.UnitsAdded },
            { "added", "Added", added },
            { "installed_mw", "Installed", year.InstalledMw, "MW" },
            { "storage_mw", "Storage", Storage(year, plan), "MW" },
            { "reserve_percent", "Reserve", year.ReservePercent, "%" },
            { "investment", "Investment", year.Investment },
            { "within_sampling_error", "Within sampling error", year.IsWithinSamplingError },
            { "indices", "After", IndicesResult.DescribeRow(year.After.Indices) },
            { "indices_before", "Before", IndicesResult.DescribeRow(year.Before.Indices) },
            { "per_year", "After, per year", years < 2 ? null : IndicesResult.PerYear(year.After.Indices, years, isRow: true) },
            { "areas", "Areas", year.After.Areas.Count > 1 ? Areas(year.After) : null },
        };
    }

    private static ResultObject Areas(Assessment assessment)
    {
        ResultObject areas = [];
        foreach (string area in assessment.Areas.Keys.Order(NameOrder.Instance))
            areas.Add(area, area, IndicesResult.DescribeRow(assessment.Areas[area]));
        return areas;
    }

    /// <summary>A year for a person: rounded, and with only the indices that matter to the plan.</summary>
    private static ResultObject Line(ExpansionYear year, ExpansionPlan plan, IndexLimit[] shown)
    {
        IEnumerable<string> built = year.Added.Where(item => item.Value > 0).OrderBy(item => item.Key, NameOrder.Instance)
            .Select(item => Invariant($"{item.Value} {item.Key}"));
        ResultObject line = new()
        {
            { "year", "Year", year.Year },
            { "peak", "Peak", Fixed(year.PeakMw), "MW" },
            { "added", "Added", year.Added.Count > 1 ? string.Join(", ", built.DefaultIfEmpty("-")) : year.UnitsAdded },
            { "installed", "Installed", year.InstalledMw, "MW" },
            { "storage", "Storage", Storage(year, plan), "MW" },
            { "reserve", "Reserve", Fixed(year.ReservePercent), "%" },
            { "investment", "Investment", year.Investment },
        };
        foreach (IndexLimit limit in shown)
        {
            string key = limit.Index.Key, unit = limit.Unit;
            line.Add($"{key}_before", $"{key} before", limit.Measure(year.Before), unit);
            line.Add(key, "after", limit.Measure(year.After));
        }

        line.Add("doubt", "Within sampling error", plan.Years.Any(item => item.IsWithinSamplingError) ? year.IsWithinSamplingError : null);
        return line;
    }

    private static double? Storage(ExpansionYear year, ExpansionPlan plan) => plan.Years[^1].StorageMw > 0 ? year.StorageMw : null;

    private static double? Fixed(double? number) => number is { } value ? Math.Round(value, 2) : null;
}
