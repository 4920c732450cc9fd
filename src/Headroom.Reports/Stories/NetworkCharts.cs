namespace Headroom.Reports;

/// <summary>Areas, bottlenecks and storage.</summary>
internal static class NetworkCharts
{
    public static IEnumerable<Chart?> Of(ResultObject result, Assessment assessment) =>
    [
        Areas([.. result.Rows("areas")]),
        Bars.Ranked(
            "Bottlenecks",
            "How often the ties between two areas were full and kept help from a short area.",
            "Share of the short steps (0 to 1)",
            Bars.From(result.Rows("interfaces"), row => $"{row.Text("from")} – {row.Text("to")}", "bottleneck_share")
                .Where(bar => bar.Value > 0)),
        .. assessment is { StoredEnergy.Count: > 0, Steps.Load: var load } ? Storage(assessment.StoredEnergy, load) : [],
    ];

    private static Chart? Areas(ResultObject[] areas) =>
        areas.Length > 1 && (areas[0].Figure("eue") is null ? RiskWords.Main(areas[0]) : IndexDefinition.Find("eue")) is { } index
            ? Bars.Ranked(
                "Risk by area", "Where the shortfall falls, over the whole period.", RiskWords.Axis(index),
                Bars.From(areas, row => row.Text("area"), index.Key))
            : null;

    private static IEnumerable<Chart?> Storage(IReadOnlyList<StoredEnergy> stores, LoadSeries load)
    {
        Timeline timeline = load.Timeline;
        double[] total = new double[timeline.StepCount];
        foreach (StoredEnergy store in stores)
        {
            for (int step = 0; step < total.Length; step++)
                total[step] += store.MeanMwh[step];
        }

        string held = stores is [{ Store: { } name }] ? Words.Quoted(name) : "all stores together";
        int width = SystemOutline.StepsOfSpan(timeline);
        TimeScale time = new(timeline.Start, load.PeriodHours);
        (double X, double Low, double High)[] spans = [.. total.Chunk(width).Select((span, place) =>
            (time.At((place * width + span.Length) * timeline.StepHours), span.Min(), span.Max()))];
        Chart course = new(
            "Stored energy", $"What {held} held, as a mean over the samples.", time.Axis(), Scale.FromZero("Energy (MWh)"));
        if (width > 1)
            course.Band("Range", Palette.Pale(Palette.Green), spans);
        yield return course.Line(width > 1 ? "Lowest" : null, Palette.Green, spans.Select(span => (span.X, span.Low)))
            .Dots(null, Palette.Green, spans.Length <= 48 ? spans.Select(span => (span.X, span.Low)) : []);

        if (timeline.StepHours <= 1 && load.PeriodHours >= 48)
        {
            (double, double)[] hours = [.. total.Index().GroupBy(step => timeline.ClockAt(step.Index).Hour, step => step.Item)
                .Select(hour => (hour.Key + 1.0, hour.Average())).Order()];
            PlotAxis energy = Scale.Linear("Energy (MWh)");
            energy.MinimumRange = Math.Max(1e-3, total.Max() / 100);
            Chart day = new(
                "Stored energy through the day", $"What {held} held by each hour, as a mean over the days.",
                Scale.Between("Time of day (h)", 0, 24.5, 6), energy);
            yield return day.Line(null, Palette.Green, hours).Dots(null, Palette.Green, hours);
        }
    }
}
