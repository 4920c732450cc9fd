namespace Headroom.Reports;

/// <summary>How the samples of a simulation spread, and how its estimate settled.</summary>
internal static class SamplingCharts
{
    public static IEnumerable<Chart?> Of(Assessment assessment)
    {
        string period = RiskWords.Span(assessment.PeriodHours) == "a year" ? "year" : "period";
        Chart? Spread(string key, string title, string axis, string thing) =>
            Histogram(assessment.Distributions.FirstOrDefault(spread => spread.Key == key), title, axis, thing);
        return
        [
            Spread("period_hours", $"Hours short in a {period}", "Hours short", period),
            Spread("period_energy", $"Unserved energy in a {period}", "Unserved energy", period),
            Spread("event_duration", "Duration of an event", "Duration", "event"),
            Spread("event_energy", "Unserved energy in an event", "Unserved energy", "event"),
            Convergence(assessment.Sampling?.Convergence ?? []),
        ];
    }

    /// <summary>The shares are on a logarithmic axis where the rare, severe cases would otherwise not show.</summary>
    private static Chart? Histogram(Distribution? spread, string title, string axis, string thing)
    {
        HistogramBin[] bins = [.. spread?.Bins.Where(bin => bin is { To: > 0, Count: > 0 }) ?? []];
        if (spread is null || bins.Length == 0)
            return null;
        double Percent(HistogramBin bin) => 100.0 * bin.Count / spread.Count;
        long zeros = spread.Count - bins.Sum(bin => bin.Count);
        string caption = $"Of {Words.Count(spread.Count, $"simulated {thing}")}"
            + (zeros > 0 ? $", {Words.Percent((double)zeros / spread.Count)} had no shortfall and are not drawn." : ".");
        PlotAxis shares = Scale.Fitting($"Share of {thing}s (%)", [.. bins.Select(Percent)]);
        return new Chart(title, caption, Scale.FromZero(Words.WithUnit(axis, spread.Unit)), shares)
            .Boxes(null, Palette.Sky, bins.Select(bin =>
                (bin.From, bin.To - 0.1 * (bin.To - bin.From), shares.Minimum, Percent(bin))))
            .Rule($"Mean, {Words.Number(spread.Mean)} {spread.Unit}", Palette.Ink, spread.Mean, isUpright: true);
    }

    private static Chart? Convergence(IReadOnlyList<ConvergencePoint> course)
    {
        if (course.Count < 2 || course[^1].LossOfLoadProbability.Value == 0)
            return null;
        bool hasEnergy = course.All(point => point.UnservedEnergy is not null);
        (double Samples, Estimate Figure)[] points =
            [.. course.Select(point =>
                ((double)point.Samples, hasEnergy ? point.UnservedEnergy!.Value : point.LossOfLoadProbability))];
        PlotAxis samples = Scale.Logarithmic("Samples (count)", points.Select(point => point.Samples));
        samples.Maximum = Math.Max(10 * samples.Minimum, points[^1].Samples);
        return new Chart(
                "Convergence",
                "How the estimate settled as samples were added.",
                samples,
                Scale.FromZero(RiskWords.Axis(IndexDefinition.Find(hasEnergy ? "eue" : "lolp")!)))
            .Band("95% interval", Palette.Pale(Palette.Blue), points.Select(point =>
                (point.Samples, point.Figure.Lower95, point.Figure.Upper95)))
            .Line("Estimate", Palette.Blue, points.Select(point => (point.Samples, point.Figure.Value)));
    }
}
