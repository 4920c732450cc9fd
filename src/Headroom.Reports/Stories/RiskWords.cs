namespace Headroom.Reports;

/// <summary>Risk and criteria in plain words.</summary>
internal static class RiskWords
{
    /// <summary>The indices that best stand for the risk, the first that is given.</summary>
    private static readonly string[] Leading = ["lolh", "lole_daily_peak", "lolp"];

    /// <summary>How often and by how much supply falls short, by the indices at a path; null if there are none.</summary>
    public static string? Sentence(ResultObject result, string path, string lead = "Supply")
    {
        if (result.Part(path) is not { } indices || Main(indices) is not { } index)
            return null;
        double hours = result.Number("period_hours") ?? 0;
        bool isLong = hours >= 2 * Load.HoursPerYear;
        (double factor, string span) = isLong ? (Load.HoursPerYear / hours, "a year") : (1, Span(hours));
        ResultEstimate figure = indices.Figure(index.Key)!;
        if (figure.Estimate is { Value: 0, StandardError: 0 })
        {
            return result.Number("samples") is > 0 and var samples
                ? $"{lead} never fell short in {Words.Count(samples, "sample")}."
                : $"{lead} is not expected to fall short of the load at any time.";
        }

        string amount = Words.Number(factor * figure.Estimate.Value), plural = amount == "1" ? "" : "s";
        string often = index.Key switch
        {
            "lolh" => $"for {amount} hour{plural} {span}{Words.Interval(figure, factor)}",
            "lole_daily_peak" => $"of the daily peak on {amount} day{plural} {span}{Words.Interval(figure, factor)}",
            _ => $"{Words.Percent(figure.Estimate.Value)} of the time{Words.Interval(figure, 100)}",
        };
        string energy = indices.Number("eue") is { } mwh ? $", leaving {Words.Number(factor * mwh)} MWh unserved" : "";
        return $"{lead} is expected to fall short {often}{energy}.";
    }

    public static IndexDefinition? Main(ResultObject? indices) =>
        Leading.Where(key => indices?.Figure(key) is not null).Select(IndexDefinition.Find).FirstOrDefault();

    /// <summary>"a year" for 52 weeks up to a leap year, and otherwise the period.</summary>
    public static string Span(double periodHours) => periodHours switch
    {
        >= 8736 and <= 8784 => "a year",
        0 => "in the period",
        _ => $"in the period of {Words.Number(periodHours, 5)} h",
    };

    /// <summary>A criterion as what it asks for, such as "at most 2.4 hours short a year".</summary>
    public static string Asks(Criterion criterion, double periodHours) => criterion switch
    {
        IndexLimit limit =>
            $"{(limit.IsFloor ? "at least" : "at most")} {Amount(limit, Words.Number(limit.Value, 12), periodHours)}",
        ReserveLimit { Rule: { CoversLargestUnit: true, Percent: 0 } } => "a reserve that covers the largest unit",
        ReserveLimit { Rule: { CoversLargestUnit: true } rule } =>
            Invariant($"a reserve of the largest unit plus {rule.Percent}% of the peak"),
        _ => $"a reserve of {((ReserveLimit)criterion).Rule.Label}",
    };

    public static string Asks(IEnumerable<string> criteria, ResultObject result) =>
        Words.List(criteria.Select(text => Asks(Criterion.Parse(text), result.Number("period_hours") ?? 0)));

    /// <summary>The title of an axis of an index.</summary>
    public static string Axis(IndexDefinition index, bool isPerYear = false) =>
        Words.WithUnit(index.Label, index.Unit == "" ? "0 to 1" : isPerYear ? $"{index.Unit}/year" : index.Unit);

    private static string Amount(IndexLimit limit, string number, double periodHours)
    {
        string span = limit.IsPerYear ? "a year" : Span(periodHours), plural = number == "1" ? "" : "s";
        return limit.Index switch
        {
            { Key: "lolh" } => $"{number} hour{plural} short {span}",
            { Key: "lole_daily_peak" } => $"{number} day{plural} short at the peak {span}",
            { Key: "lold" } => $"{number} day{plural} with a shortfall {span}",
            { Key: "lolf" } => $"{number} event{plural} {span}",
            { Key: "eue" } => $"{number} MWh unserved {span}",
            var index => $"{$"{number} {index.Unit}".TrimEnd()} for the {Words.Small(index.Label)}",
        };
    }
}
