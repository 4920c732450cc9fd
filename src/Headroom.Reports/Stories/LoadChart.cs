namespace Headroom.Reports;

/// <summary>The load against the capacity of the units.</summary>
internal static class LoadChart
{
    public static Chart? Of(SystemOutline? system)
    {
        if (system is null)
            return null;
        IReadOnlyList<LoadSpan> spans = system.Spans;
        TimeScale time = new(system.Start, system.PeriodHours);
        double At(double share) => system.IsChronological ? time.At(share * system.PeriodHours) : 100 * share;

        string caption = "Expected capacity is that of the units after average outages"
            + (system.IsChronological ? ", profiles and maintenance, at the time of each highest load." : ".")
            + (system.AreaCount > 1 ? " All areas are added up." : "")
            + (system.StorageMw > 0 ? $" Storage of {Words.Mw(system.StorageMw)} is not counted." : "");
        string things = system.IsDailyPeaks ? "days" : "time";
        Chart chart = new(
            "Load against capacity",
            caption,
            system.IsChronological ? time.Axis() : Scale.FromZero($"Share of the {things} with at least this load (%)", 100),
            Scale.FromZero("Power (MW)"))
        { IsWide = system.IsChronological };

        string load = system.IsDailyPeaks ? "Daily peak load" : "Load";
        if (system.IsChronological && spans.Any(span => span.LowMw < span.HighMw))
        {
            string each = system.SpanHours == 24 ? "day" : $"{Words.Number(system.SpanHours)} h";
            each = system.SpanHours > 48 ? $"{Words.Number(system.SpanHours / 24)} days" : each;
            chart.Band($"{load}, lowest to highest of each {each}", Palette.Sky, spans.SelectMany(span =>
                new[] { span.From, span.To }.Select(share => (At(share), span.LowMw, span.HighMw))));
        }
        else
        {
            (double X, double Y)[] line =
                [.. spans.SelectMany(span => new[] { (At(span.From), span.HighMw), (At(span.To), span.LowMw) })];
            chart.Band(null, Palette.Pale(Palette.Sky), line.Select(point => (point.X, 0.0, point.Y)))
                .Line(load, Palette.Blue, line);
        }

        return chart
            .Steps("Expected capacity", Palette.Vermilion, spans.Select(span => (At(span.From), At(span.To), span.ExpectedMw)))
            .Steps("Installed capacity", Palette.Ink, [(At(0), At(1), system.InstalledMw)], isDashed: true);
    }
}
