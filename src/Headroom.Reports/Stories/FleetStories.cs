namespace Headroom.Reports;

/// <summary>The stories of the studies that describe a system: its summary, outage table, cost and load levels.</summary>
internal static class FleetStories
{
    private const int MostPoints = 400;

    public static Story Check(ResultObject result, SystemOutline? system)
    {
        double installed = result.Number("installed_mw") ?? 0, peak = result.Number("peak_mw") ?? 0;
        string reserve = result.Number("reserve_percent") is { } percent ? $", a reserve of {Words.Number(percent)}%" : "";
        ResultObject[] rules = [.. result.Rows("criteria")];
        return new("System summary", $"The system has {Words.Mw(installed)} installed for a peak of {Words.Mw(peak)}{reserve}.")
        {
            Remarks =
            [
                $"It meets {rules.Count(rule => rule.Flag("met"))} of the {rules.Length} deterministic criteria.",
                RiskWords.Sentence(result, "indices"),
            ],
            Charts =
            [
                LoadChart.Of(system),
                Bars.InOrder(
                    "The peak that each criterion allows", "By the reserve that it asks for.", "Peak load (MW)",
                    [
                        .. Bars.From(rules, rule => rule.Text("description"), "allowed_peak_mw"),
                        .. Bars.One("actual peak", result, "peak_mw"),
                    ]),
            ],
        };
    }

    public static Story Table(ResultObject result)
    {
        (double Mw, double Chance, double Cumulative)[] states = [.. result.Rows("states")
            .Select(row => (row.Number("outage_mw") ?? 0, row.Number("probability") ?? 0, row.Number("cumulative") ?? 0))];
        string installed = Words.Mw(result.Number("installed_mw") ?? 0);
        var rare = states.LastOrDefault(state => state.Cumulative >= 0.01);
        string answer = rare.Mw > 0
            ? $"Of {installed}, {Words.Mw(rare.Mw)} or more is out of service {Words.Percent(rare.Cumulative)} of the time."
            : $"The table of {installed} has {Words.Count(states.Length, "state")}.";

        states = [.. states.Where((state, place) => place == 0 || state.Cumulative >= 1e-12)];
        var drawn = states.Chunk(states.Length / MostPoints + 1).Select(chunk => chunk[^1]).ToArray();
        Chart chart = new(
            "Chance of an outage", "The probability that at least so much capacity is out, down to 1e-12.",
            Scale.FromZero("Capacity out (MW)"),
            Scale.Logarithmic("Probability (0 to 1)", drawn.Select(state => state.Cumulative)));
        chart.Steps(null, Palette.Blue, drawn.Select((state, place) =>
            (place == 0 ? 0 : drawn[place - 1].Mw, state.Mw, state.Cumulative)));
        return new("Capacity outage table", answer)
        {
            Remarks = states is [{ Mw: 0 } whole, ..] ? [$"All is available {Words.Percent(whole.Chance)} of the time."] : [],
            Charts = [drawn.Length > 1 ? chart : null],
        };
    }

    public static Story Cost(ResultObject result)
    {
        ResultObject[] units = [.. result.Rows("units")];
        string span = RiskWords.Span(result.Number("period_hours") ?? 0);
        string energy = $"{Words.Number(units.Sum(unit => unit.Number("energy_mwh") ?? 0))} MWh {span}";
        string answer = result.Figure("total_cost") is { } cost
            ? $"The units are expected to generate {energy}, "
                + $"at a running cost of {Words.Number(cost.Estimate.Value)}{Words.Interval(cost)}."
            : $"The units are expected to generate {energy}.";
        IEnumerable<Bar> Each(string key) => Bars.From(units, unit => unit.Text("name"), key);
        return new("Production cost", answer)
        {
            Remarks = [RiskWords.Sentence(result, "indices")],
            Charts =
            [
                Bars.InOrder(
                    "Energy by unit", "In merit order, the cheapest first.", "Expected energy (MWh)", Each("energy_mwh")),
                Bars.InOrder(
                    "Cost by unit", "In merit order, the cheapest first.", "Running cost (currency of the input)", Each("cost")),
            ],
        };
    }

    public static Story Cluster(ResultObject result)
    {
        const string Kind = "Load levels";
        if (result.Number("level_count") is not { } count)
            return new(Kind, "The load is already in levels, so only the areas and ties were modelled.");
        double share = 0;
        (double From, double To, double Mw)[] levels = [.. result.Rows("levels")
            .OrderByDescending(level => level.Number("total_mw"))
            .Select(level => (share, share += 100 * level.Number("probability") ?? 0, level.Number("total_mw") ?? 0))];
        string answer = $"{Words.Count(result.Number("steps") ?? 0, "step")} of load fall into {Words.Count(count, "level")}, "
            + $"with a typical (RMS) error of {Words.Number(result.Number("rms_error_mw") ?? 0)} MW.";
        Chart chart = new(
            "The levels", "The load of all areas together at each level, the highest first.",
            Scale.FromZero("Share of the time with at least this load (%)", 100), Scale.FromZero("Load (MW)"));
        return new(Kind, answer) { Charts = [chart.Steps(null, Palette.Blue, levels)] };
    }
}
