namespace Headroom.Reports;

/// <summary>The stories of load-carrying capability and capacity credit.</summary>
internal static class SearchStories
{
    public static Story Capability(ResultObject result)
    {
        string[] criteria = [.. result.Rows("criteria").Select(row => row.Text("criterion")!)];
        ResultEstimate peak = result.Figure("peak_mw")!, margin = result.Figure("margin_mw")!;
        double mw = margin.Estimate.Value;
        bool isSure = margin.Lower95 >= 0 || margin.Upper95 < 0;
        string answer = $"The system can carry a peak of {Cells.Text(peak)} MW{Words.Interval(peak)} "
            + $"with {RiskWords.Asks(criteria, result)}.";
        return new("Load-carrying capability", answer)
        {
            Verdict = !isSure ? Verdict.Doubtful : mw >= 0 ? Verdict.Met : Verdict.Missed,
            Remarks =
            [
                $"That is {Words.Mw(Math.Abs(mw))} {(mw >= 0 ? "above" : "below")} its given peak of "
                    + $"{Words.Mw(result.Number("given_peak_mw") ?? 0)}{(isSure ? "" : ", which is within the sampling error")}.",
            ],
            Charts = LimitedIndex.Of(criteria, result, result.Part("indices")).Select(index => Curve(result, index)),
        };
    }

    public static Story Credit(ResultObject result)
    {
        ResultEstimate load = result.Figure("elcc_mw")!;
        IndexDefinition metric = IndexDefinition.Find(result.Text("metric")!)!;
        string answer = $"With {Words.Quoted(result.Text("resource"))}, the system carries {Words.Mw(load.Estimate.Value)}"
            + $"{Words.Interval(load)} more load at the same risk: {Words.Number(result.Number("elcc_percent") ?? 0)}% "
            + $"of the resource's {Words.Mw(result.Number("power_mw") ?? 0)}.";
        IEnumerable<Bar> One(string name, string path) => Bars.One(name, result, path);
        return new("Capacity credit", answer)
        {
            Remarks =
            [
                result.Number("efc_mw") is { } firm ? $"It lowers the risk as much as {Words.Mw(firm)} that never fails." : null,
                $"Risk is measured here as {Words.Small(metric.Label)}.",
            ],
            Charts =
            [
                Bars.InOrder(
                    "Power and credit", "What the resource is rated at, and what it is worth.", "Power (MW)",
                    [.. One("Rated power", "power_mw"), .. One("Extra load", "elcc_mw"), .. One("Firm equivalent", "efc_mw")]),
                Bars.InOrder(
                    "Risk without and with it", "At the load as given, over the whole period.", RiskWords.Axis(metric),
                    [.. One("Without", $"indices_without.{metric.Key}"), .. One("With", $"indices_with.{metric.Key}")]),
            ],
        };
    }

    private static Chart? Curve(ResultObject result, LimitedIndex index)
    {
        (double Mw, Estimate Risk)[] points = [.. result.Rows("curve").Append(result)
            .Where(row => row.Figure($"indices.{index.Key}") is not null)
            .Select(row => (row.Number("peak_mw") ?? 0, row.Figure($"indices.{index.Key}")!.Estimate.Times(index.Factor)))
            .OrderBy(point => point.Item1)];
        if (points.Length < 2)
            return null;
        Chart chart = new(
            "Risk against peak", "The whole load is scaled to each peak.",
            Scale.Linear("Peak load (MW)"), index.Axis(points.Select(point => point.Risk.Value)))
        { Height = 300 };
        if (points.Any(point => point.Risk.StandardError > 0))
            chart.Band("95% interval", Palette.Pale(Palette.Blue), points.Select(point =>
                (point.Mw, point.Risk.Lower95, point.Risk.Upper95)));
        (double, double)[] line = [.. points.Select(point => (point.Mw, point.Risk.Value))];
        double greatest = result.Number("peak_mw") ?? 0;
        return index.Marked(chart.Line(null, Palette.Blue, line).Dots(null, Palette.Blue, line))
            .Rule($"Greatest peak, {Cells.Text(result.Figure("peak_mw"))} MW", Palette.Ink, greatest, isUpright: true);
    }
}
