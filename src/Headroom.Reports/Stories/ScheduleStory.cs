namespace Headroom.Reports;

/// <summary>The story of a schedule of maintenance.</summary>
internal static class ScheduleStory
{
    private const int MostNames = 48, MostRows = 400, MostColumns = 160;

    public static Story Tell(ResultObject result, SystemOutline? system)
    {
        ResultObject[] outages = [.. result.Rows("outages")], weeks = [.. result.Rows("weeks")];
        string lead = $"With {Words.Count(outages.Length, "planned outage")} placed as shown, supply";
        IndexDefinition? metric = IndexDefinition.Find(result.Text("metric") ?? "");
        (double? found, double? levelled) = (result.Number($"indices.{metric?.Key}"), result.Number($"levelled.{metric?.Key}"));
        double end = weeks.Max(week => week.Number("week")) + 1 ?? 2;
        PlotAxis Time() => Scale.Between("Time (week of the period)", 1, end);

        // Of too many weeks to draw, a column stands for several.
        (double From, double To, ResultObject[] Weeks)[] columns = [.. weeks.Chunk(weeks.Length / MostColumns + 1)
            .Select(run => (run[0].Number("week") + 0.08 ?? 0, run[^1].Number("week") + 0.92 ?? 0, run))];
        var tightest = columns.Select(column => (column.From, column.To, Week: column.Weeks.MaxBy(Claimed)!)).ToArray();
        Chart reserve = new(
            "Load and maintenance", "The gap between a column and the line is the reserve of that week.",
            Time(), Scale.FromZero("Power (MW)"));
        reserve.Boxes("Peak load", Palette.Sky, tightest.Select(at => (at.From, at.To, 0.0, Peak(at.Week))))
            .Boxes("On maintenance", Palette.Orange, tightest.Select(at => (at.From, at.To, Peak(at.Week), Claimed(at.Week))));
        if (system is not null)
            reserve.Steps("Installed", Palette.Ink, [(1, end, system.InstalledMw)], isDashed: true);
        Chart risk = new(
            "Risk by week", "The mean chance of a shortfall under this schedule.", Time(),
            Scale.FromZero("Chance of shortfall (%)"));
        risk.Boxes(null, Palette.Vermilion, columns.Select(at =>
            (at.From, at.To, 0.0, 100 * at.Weeks.Average(week => week.Number("lolp") ?? 0))));

        return new("Maintenance schedule", RiskWords.Sentence(result, "indices", lead) ?? $"{lead} was not assessed.")
        {
            Remarks = metric is not null && (found, levelled) is ({ } own, { } plain)
                ? [$"Levelling the reserve would give {Words.Beside(plain, own)} for the {Words.Small(metric.Label)}, "
                    + $"against {Words.Beside(own, plain)} here."]
                : [],
            Charts = [Calendar(outages, Time()), reserve, weeks.Any(week => week.Number("lolp") > 0) ? risk : null],
        };
    }

    private static double Peak(ResultObject week) => week.Number("peak_mw") ?? 0;

    private static double Claimed(ResultObject week) => Peak(week) + (week.Number("maintenance_mw") ?? 0);

    private static Chart? Calendar(ResultObject[] outages, PlotAxis time)
    {
        if (outages.Length == 0)
            return null;
        HashSet<string?> several = [.. outages.Where(row => row.Number("copy") > 1).Select(row => row.Text("unit"))];
        string Name(ResultObject row) =>
            several.Contains(row.Text("unit")) ? $"{row.Text("unit")} #{row.Text("copy")}" : row.Text("unit")!;
        int every = outages.Length / MostRows + 1;
        ResultObject[] rows = [.. outages.OrderBy(row => row.Number("start_week")).Where((_, place) => place % every == 0)];
        bool isNamed = outages.Length <= MostNames;
        PlotAxis up = isNamed
            ? Scale.Names([.. rows.Select(Name)])
            : Scale.Counted("Outage (by its start)", 0, outages.Length - 1);
        (up.StartPosition, up.EndPosition, up.MajorGridlineStyle) = (1, 0, OxyPlot.LineStyle.Solid);
        string caption = $"When each machine is out.{(every > 1 ? $" One outage in {every} is drawn." : "")}";
        Chart chart = new("Maintenance calendar", caption, time, up)
        { IsWide = true, Height = isNamed ? Chart.HeightOfRows(rows.Length) : 480 };
        return chart.Boxes(null, Palette.Orange, rows.Select((row, place) => (
            row.Number("start_week") ?? 0, row.Number("start_week") + row.Number("weeks") ?? 0, (place - 0.38) * every,
            (place + 0.38) * every)));
    }
}
