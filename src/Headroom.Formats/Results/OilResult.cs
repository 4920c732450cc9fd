using System.Globalization;

namespace Headroom.Formats;

/// <summary>Describes the grades of oil samples, and the limits behind them.</summary>
internal static class OilResult
{
    public static ResultObject Describe(List<OilGrade> grades, OilLimits limits) => new()
    {
        { "standards", "Limits from", new ResultList([.. limits.All.GroupBy(limit => limit.Source).Select(Standard)]) },
        { "oil_grades", "Samples", new ResultTable(grades.Select(Describe)) },
        { "oil_tests", "Tests", new ResultTable(grades.SelectMany(Tests)), Views.Detail },
        { "oil_limits", "Limits", new ResultTable(limits.All.Select(Describe)), Views.Detail },
        { "findings", "Findings", new ResultList([.. Findings(grades)]), Views.Text },
    };

    private static string Standard(IGrouping<string, OilLimit> limits)
    {
        string[] tests = [.. limits.Select(limit => limit.Test).Distinct()];
        string Kind(string test) =>
            OilLimits.Physical.Contains(test) ? "physical tests" : OilLimits.Gases.Contains(test) ? "gases" : "sampling";
        return $"{limits.Key}: {string.Join(", ", tests.Length <= 3 ? tests : tests.Select(Kind).Distinct())}";
    }

    private static ResultObject Describe(OilGrade grade) => new()
    {
        Identity(grade.Sample),
        { "gas_condition", "Gas condition", grade.GasCondition },
        { "oil_group", "Oil group", grade.OilGroup },
        { "tdcg_ppm", "TDCG", grade.Sample.Results.TryGetValue(OilLimits.Total, out double total) ? total : null, "ppm" },
        { "tdcg_condition", "", grade.Conditions.TryGetValue(OilLimits.Total, out int level) ? level : null, Views.Detail },
        { "interval_days", "Next in", grade.IntervalDays, "days" },
        { "next_date", "Next sample", Text(NextDate(grade)) },
        { "tdcg_ppm_per_day", "TDCG rate", grade.TotalPerDay, "ppm/day" },
        { "advice", "Advice", Advice(grade) is { Length: > 0 } advice ? advice : null, Views.Detail },
        { "past_limit", "Past the limit", new ResultList(PastLimit(grade)), Views.Detail },
    };

    private static IEnumerable<string> Findings(List<OilGrade> grades)
    {
        foreach (OilGrade grade in grades.Where(grade => Advice(grade) != ""))
        {
            string tests = PastLimit(grade) is { Length: > 0 } past ? $" Past the limit: {string.Join(", ", past)}." : "";
            yield return $"{grade.Sample.Equipment} {Text(grade.Sample.Date)} {Advice(grade)}{tests}".Trim();
        }

        if (grades.Exists(grade => grade is { IntervalDays: not null, TotalPerDay: null }))
            yield return "Without an earlier sample there is no rate, and the interval is the longest that can apply.";
    }

    private static string[] PastLimit(OilGrade grade) =>
        [.. grade.Conditions.Where(test => test.Value > 1).Select(test => test.Key)];

    private static string Advice(OilGrade grade) => $"{grade.GasAdvice} {grade.OilAdvice}".Trim();

    private static DateTime? NextDate(OilGrade grade) =>
        grade is { Sample.Date: { Year: < 9_900 } date, IntervalDays: { } days } ? date.AddDays(days).Date : null;

    private static string? Text(DateTime? date) =>
        date?.ToString(date.Value.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    private static ResultObject Identity(OilSample sample) => new()
    {
        { "name", "Name", sample.Equipment },
        { "date", "Date", Text(sample.Date) },
    };

    private static IEnumerable<ResultObject> Tests(OilGrade grade) => grade.Conditions.Select(test => new ResultObject
    {
        Identity(grade.Sample),
        { "test", "Test", test.Key },
        { "result", "Result", grade.Sample.Results[test.Key] },
        { "condition", "Condition", test.Value },
    });

    private static ResultObject Describe(OilLimit limit) => new()
    {
        { "test", "Test", limit.Test },
        { "condition", "Condition", limit.Condition },
        { "limit", "Limit", limit.Limit },
        { "source", "Source", limit.Source },
        { "up_to_kv", "Up to", limit.UpToKv, "kV" },
    };
}
