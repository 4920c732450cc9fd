namespace Headroom.Reports;

/// <summary>The story of a plan of expansion.</summary>
internal static class ExpandStory
{
    public static Story Tell(ResultObject result)
    {
        ResultObject[] years = [.. result.Rows("years")], ruled = [.. result.Rows("deterministic.years")];
        IReadOnlyList<string> criteria = result.Items("criteria");
        ResultObject? first = years.FirstOrDefault(year => year.Number("units_added") > 0);
        string goal = $"{RiskWords.Asks(criteria, result)} through year {years.Length}";
        string answer = first is null
            ? $"Nothing need be built to keep to {goal}."
            : $"Keeping to {goal} takes {Words.Count(result.Number("units_added") ?? 0, "new unit")}, "
                + $"starting in year {first.Text("year")}.";
        IEnumerable<string> built = years.SelectMany(year => year.Part("added") ?? [])
            .GroupBy(entry => entry.Key, entry => entry.Node is ResultValue { Content: long count } ? count : 0)
            .Where(kind => kind.Sum() > 0).Select(kind => $"{Words.Whole(kind.Sum())} × {Words.Quoted(kind.Key)}");
        string worth = result.Number("present_worth") is { } sum ? $", at a present worth of {Words.Number(sum, 4)}" : "";
        return new("Expansion plan", answer)
        {
            Remarks =
            [
                first is null ? null : $"The plan builds {Words.List(built)}{worth}.",
                ruled.Length == 0 ? null :
                    $"The deterministic rule, {RiskWords.Asks(result.Items("deterministic.criteria"), result)}, "
                    + $"would build {Words.Count(result.Number("deterministic.units_added") ?? 0, "unit")}.",
            ],
            Charts = [Staircase(years, ruled), .. Risks(result, years, ruled)],
        };
    }

    private static Chart Staircase(ResultObject[] years, ResultObject[] ruled)
    {
        static IEnumerable<(double, double, double)> Stairs(ResultObject[] plan) =>
            Course(plan, "installed_mw").Select(year => (year.X - 0.5, year.X + 0.5, year.Y));
        Chart chart = new(
            "Capacity and peak load", "The capacity of the units after each year's additions.", Years(years),
            Scale.FromZero("Power (MW)"));
        chart.Columns("Peak load", Palette.Pale(Palette.Sky), Course(years, "peak_mw"))
            .Steps("This plan", Palette.Blue, Stairs(years));
        return ruled.Length == 0 ? chart : chart.Steps("Deterministic rule", Palette.Green, Stairs(ruled), isDashed: true);
    }

    private static IEnumerable<Chart> Risks(ResultObject result, ResultObject[] years, ResultObject[] ruled)
    {
        foreach (LimitedIndex index in LimitedIndex.Of(result.Items("criteria"), result, years[0].Part("indices")))
        {
            (double X, double Y)[] Scaled(ResultObject[] plan, string part) =>
                [.. Course(plan, $"{part}.{index.Key}").Select(year => (year.X, index.Factor * year.Y))];
            (double X, double Y)[] before = Scaled(years, "indices_before"), after = Scaled(years, "indices"),
                rule = Scaled(ruled, "indices");
            Chart chart = new(
                "Risk in each year", "Before and after that year's additions.",
                Years(years), index.Axis(before.Concat(after).Concat(rule).Select(year => year.Y)));
            if (rule.Length > 0)
                chart.Line("Deterministic rule", Palette.Green, rule, isDashed: true);
            yield return index.Marked(
                chart.Dots("Before", Palette.Grey, before).Line("This plan", Palette.Blue, after)
                    .Dots(null, Palette.Blue, after));
        }
    }

    private static PlotAxis Years(ResultObject[] years) => Scale.Counted("Year of the plan", 1, years.Length);

    private static IEnumerable<(double X, double Y)> Course(ResultObject[] years, string path) =>
        years.Where(year => year.Number(path) is not null).Select(year => (year.Number("year") ?? 0, year.Number(path) ?? 0));
}
