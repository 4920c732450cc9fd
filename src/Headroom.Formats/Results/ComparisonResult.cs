using System.Globalization;

namespace Headroom.Formats;

/// <summary>Describes a <see cref="MethodComparison"/>: in the text for its two main indices, and elsewhere for all.</summary>
internal static class ComparisonResult
{
    private static readonly IndexDefinition[] Main = [IndexDefinition.Find("lolp")!, IndexDefinition.Find("eue")!];

    public static ResultObject Describe(PowerSystem system, MethodComparison comparison)
    {
        Assessment? reference = comparison.Reference;
        Trial[] ran = [.. comparison.Trials.Where(trial => trial.Result is not null)];
        return new()
        {
            { "system", "System", system.Name },
            { "period_hours", "Period", system.Load.PeriodHours, "h" },
            { "reference", "Errors are against", (ResultNode?)reference?.Method ?? ResultValue.None },
            { "note", "Note", reference is null ? "No exact method gave a result, so there are no errors to show." : null },
            { "fit_intervals", "Intervals of the fit", comparison.Fit?.Intervals },
            { "methods", "Methods", new ResultTable(ran.Select(trial => Detail(trial, reference))), Views.Detail },
            { "methods", "Methods", new ResultTable(ran.Select(trial => Summary(trial, reference))), Views.Text },
            {
                "samplers", "Samplers: variance after one second, and fit (lower is better)",
                new ResultTable(ran.Where(trial => trial.Result!.Sampling is not null).Select(Sampler)), Views.Text
            },
            { "refused", "No result", new ResultTable(comparison.Trials.Where(trial => trial.Result is null).Select(Refusal)) },
        };
    }

    private static ResultObject Refusal(Trial trial) =>
        new() { { "method", "Method", trial.Method }, { "reason", "Why", trial.Reason } };

    private static ResultObject Detail(Trial trial, Assessment? reference) => new()
    {
        AssessmentResult.HowItRan(trial.Result!),
        { "seconds", "Time", trial.Seconds, "s" },
        { "fit", "Fit", trial.Fit },
        { "indices", "Indices", IndicesResult.Describe(trial.Result!.Indices) },
        { "error_percent", "Error", Each(index => trial.ErrorPercent(index, reference)) },
        { "variance_after_one_second", "Variance after one second", Each(trial.VarianceAfterOneSecond) },
    };

    private static ResultObject? Each(Func<IndexDefinition, double?> figure)
    {
        ResultObject figures = [];
        foreach (IndexDefinition index in IndexDefinition.All)
            figures.Add(index.Key, index.Label, figure(index));
        return figures.Any() ? figures : null;
    }

    private static ResultObject Summary(Trial trial, Assessment? reference)
    {
        ResultObject row = new() { { "method", "Method", trial.Method } };
        foreach (IndexDefinition index in Main)
        {
            double? error = trial.ErrorPercent(index, reference);
            row.Add(index.Key, index.Key, index.Of(trial.Result!.Indices), index.Unit);
            row.Add($"{index.Key}_error", "Error", Rounded(error is null ? null : Math.Round(error.Value, 4)), "%");
        }

        row.Add("time", "Time", Rounded(1000 * trial.Seconds), "ms");
        return row;
    }

    private static ResultObject Sampler(Trial trial)
    {
        ResultObject row = new() { { "method", "Method", trial.Method }, { "samples", "Samples", trial.Result!.Samples } };
        foreach (IndexDefinition index in Main)
        {
            string unit = index.Unit == "" ? "" : $"{index.Unit}^2";
            row.Add(index.Key, index.Key, Rounded(trial.VarianceAfterOneSecond(index)), unit);
        }

        row.Add("fit", "Fit", Rounded(trial.Fit));
        return row;
    }

    /// <summary>To three digits, which is more than a time or a variance can claim.</summary>
    private static double? Rounded(double? figure) => figure is { } value
        ? double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : null;
}
