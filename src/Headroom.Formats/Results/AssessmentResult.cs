using System.Globalization;

namespace Headroom.Formats;

/// <summary>Describes an <see cref="Assessment"/>. Its warnings are left to the caller, who has others to join them to.</summary>
internal static class AssessmentResult
{
    public static ResultObject Describe(Assessment assessment) => new()
    {
        { "system", "System", assessment.SystemName },
        HowItRan(assessment),
        { "indices", "Per period", IndicesResult.Describe(assessment.Indices) },
        DescribeAreas(assessment),
        PerYear(assessment),
        NetworkResult.Describe(assessment),
        DecompositionResult.Describe(assessment.Decomposition),
        { "grid", "Capacities were rounded to a grid", assessment.Grid is { } grid ? Grid(grid) : null },
        { "distributions", "Distributions", Distributions(assessment.Distributions), Views.Detail },
        { "convergence", "Convergence", Convergence(assessment.Sampling), Views.Detail },
        { "by_hour_of_day", "By hour of day", Groups("hour", "Hour", assessment.Steps?.ByHourOfDay()), Views.Detail },
        { "by_month", "By month", Groups("month", "Month", assessment.Steps?.ByMonth()), Views.Detail },
        { "steps", "Each step", assessment.Steps is { } steps ? Steps(steps) : null, Views.Files },
        { "assessment", "", new ResultSource(assessment), Views.Charts },
    };

    public static ResultObject DescribeAreas(Assessment assessment) =>
        new() { { "areas", "Areas", Areas(assessment, IndicesResult.DescribeRow), AreaViews(assessment) } };

    /// <summary>The method, the period and the course of the sampling: what a study states beside its own figures.</summary>
    public static ResultObject HowItRan(Assessment assessment)
    {
        SamplingSummary? sampling = assessment.Sampling;
        bool hasTarget = sampling?.PrecisionTarget is not null;
        return new()
        {
            { "method", "Method", assessment.Method },
            { "period_hours", "Period", assessment.PeriodHours, "h" },
            { "samples", "Samples", (ResultNode?)sampling?.Samples ?? ResultValue.None },
            { "seed", "Seed", (ResultNode?)(sampling?.Seed ?? assessment.Search?.Seed) ?? ResultValue.None },
            { "states_visited", "States visited", assessment.Search?.States },
            { "unseen_probability", "Probability not seen", assessment.UnseenProbability },
            { "lower_bound", "The risk is a lower bound", assessment.Search is null ? null : true },
            { "short_samples", "Samples with a shortfall", sampling is { IsOfRemainder: false } ? sampling.ShortSamples : null },
            { "precision_target", "Precision target", sampling?.PrecisionTarget },
            { "precision_met", "Precision met", hasTarget ? sampling?.PrecisionMet : null },
            { "sample_cap", "Cap on samples", hasTarget ? sampling?.SampleCap : null },
            { "interrupted", "Interrupted", assessment.Interrupted, assessment.Interrupted ? Views.All : Views.Detail },
            { "shortfall_chance_upper_95", "Chance of a short sample, at most", sampling?.ShortfallChanceUpper95, Views.Detail },
            { "note", "Note", NoShortfall(sampling) ?? assessment.Note },
        };
    }

    /// <summary>The cells that place a row in time.</summary>
    public static ResultObject Step(Timeline timeline, int step) => new()
    {
        { "step", "Step", step + 1 },
        { "time", "Time", timeline.Start is null ? null : timeline.ClockAt(step).ToString("s", CultureInfo.InvariantCulture) },
    };

    private static string? NoShortfall(SamplingSummary? sampling) => sampling?.ShortfallChanceUpper95 is { } bound
        ? Invariant($"No shortfall was seen. With 95% confidence, the chance of one in a sample is below {bound:G3}.")
        : null;

    private static Views AreaViews(Assessment assessment) => assessment.Areas.Count > 1 ? Views.All : Views.Detail;

    private static ResultTable Areas(Assessment assessment, Func<Indices, ResultObject> describe) => new(
        assessment.Areas.Keys.Order(NameOrder.Instance)
            .Select(area => new ResultObject { { "area", "Area", area }, describe(assessment.Areas[area]) }))
    { IsKeyed = true };

    private static ResultObject? PerYear(Assessment assessment)
    {
        double years = assessment.PeriodHours / Load.HoursPerYear;
        return years < 2 ? null : new()
        {
            { "per_year", "Per year of 8,760 h", IndicesResult.PerYear(assessment.Indices, years) },
            {
                "areas_per_year", "Areas, per year",
                Areas(assessment, indices => IndicesResult.PerYear(indices, years, isRow: true)), AreaViews(assessment)
            },
        };
    }

    private static ResultObject Grid(CapacityGrid grid) => new()
    {
        { "step_mw", "Step", grid.StepMw, "MW" },
        { "lower", "Lower bounds", IndicesResult.Describe(grid.Lower), Views.Detail },
        { "upper", "Upper bounds", IndicesResult.Describe(grid.Upper), Views.Detail },
        {
            "bounds", "Without rounding, the indices lie between",
            new ResultTable([Bound("lower", grid.Lower), Bound("upper", grid.Upper)]), Views.Text
        },
    };

    private static ResultObject Bound(string side, Indices indices) =>
        new() { { "bound", "Bound", side }, IndicesResult.DescribeRow(indices) };

    private static ResultObject? Distributions(IReadOnlyList<Distribution> distributions)
    {
        ResultObject result = [];
        foreach (Distribution spread in distributions)
        {
            bool seen = spread.Count > 0;
            result.Add(spread.Key, spread.Label, new ResultObject
            {
                { "unit", "Unit", spread.Unit, Views.Json },
                { "count", "Count", spread.Count },
                { "mean", "Mean", seen ? spread.Mean : null, spread.Unit },
                { "std_dev", "Standard deviation", spread.Count > 1 ? spread.StandardDeviation : null, spread.Unit },
                {
                    "histogram", "Histogram", new ResultTable(spread.Bins.Select(bin => new ResultObject
                    {
                        { "from", "From", bin.From, spread.Unit },
                        { "to", "To", bin.To, spread.Unit },
                        { "count", "Count", bin.Count },
                    }))
                },
            });
        }

        return distributions.Count > 0 ? result : null;
    }

    private static ResultTable? Convergence(SamplingSummary? sampling) => sampling is not { Convergence.Count: > 0 }
        ? null
        : new(sampling.Convergence.Select(point => new ResultObject
        {
            { "samples", "Samples", point.Samples },
            { "lolp", "lolp", new ResultEstimate(point.LossOfLoadProbability, ceiling: 1) },
            { "eue", "eue", point.UnservedEnergy, "MWh" },
        }));

    private static ResultTable? Groups(string key, string label, IReadOnlyList<RiskGroup>? groups) => groups is not { Count: > 0 }
        ? null
        : new(groups.Select(group => new ResultObject
        {
            { key, label, group.Number },
            { "lolp", "lolp", group.Probability },
            { "lolh", "lolh", group.HoursShort, "h" },
            { "eue", "eue", group.UnservedMwh, "MWh" },
        }));

    private static ResultTable Steps(StepRisk risk)
    {
        Timeline timeline = risk.Load.Timeline;
        return new(Enumerable.Range(0, timeline.StepCount).Select(step => new ResultObject
        {
            Step(timeline, step),
            { "load_mw", "Load", risk.Load.TotalMw[step], "MW" },
            { "lolp", "lolp", risk.Probability[step] },
            { "unserved_mw", "Unserved power", risk.UnservedMw[step], "MW" },
        }));
    }
}
