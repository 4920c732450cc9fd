namespace Headroom.Reports;

/// <summary>The story of a piece of equipment that ages and is inspected, or of the samples of its oil.</summary>
internal static class AssetStory
{
    private const int MostStages = 4;
    private const string Rate = "Inspections (per year)";

    public static Story Tell(ResultObject result)
    {
        if (result.Entry("oil_grades") is not null)
            return Oil([.. result.Rows("oil_grades")]);
        (double own, double least) = (result.Number("cost_per_year") ?? 0, result.Number("optimum.cost_per_year") ?? 0);
        string life = result.Number("mttff_years") is { } years
            ? $" and first fails after {Words.Number(years)} years on average"
            : "";
        string among = result.Number("optimum.min_life_years") is { } asked
            ? $" for a mean life of {Words.Number(asked, 7)} years"
            : "";
        IEnumerable<string> rates = result.Rows("optimum.stages").Select(stage =>
            $"{Words.Number(stage.Number("inspections_per_year") ?? 0)} in {Words.Quoted(stage.Text("name"))}");
        ResultObject[][] sweeps = [.. result.Rows("sweep").GroupBy(row => row.Text("stage"), (_, rows) => rows.ToArray())
            .Where(rows => rows.Length > 1)];
        return new(
            "Inspection and maintenance", $"At its own inspection rates the asset costs {Words.Number(own, 4)} a year{life}.")
        {
            Remarks =
            [
                $"The least cost{among} is {Words.Number(least, 4)} a year, at these inspections a year: {Words.List(rates)}.",
                result.Items("assumed").Count > 0 ? "Some of the model's data are assumed, as listed below." : null,
                sweeps.Length > MostStages ? $"The charts show the first {MostStages} of {sweeps.Length} stages." : null,
            ],
            Charts = [.. sweeps.Take(MostStages).Select(sweep => Costs(result, sweep)), Life([.. sweeps.Take(MostStages)])],
        };
    }

    private static (double X, double Y)[] Along(ResultObject[] sweep, string key) =>
        [.. sweep.Where(row => row.Number(key) is not null)
            .Select(row => (row.Number("inspections_per_year") ?? 0, row.Number(key) ?? 0))];

    private static PlotAxis Rates(IEnumerable<ResultObject> rows) =>
        Scale.Fitting(Rate, [.. rows.Select(row => row.Number("inspections_per_year") ?? 0).Where(rate => rate > 0)]);

    private static Chart Costs(ResultObject result, ResultObject[] sweep)
    {
        string? stage = sweep[0].Text("stage");
        double? own = result.Rows("stages").First(row => row.Text("name") == stage).Number("inspections_per_year");
        (double X, double Y)[] total = Along(sweep, "cost_per_year");
        return new Chart(
                $"Cost against inspection rate in {Words.Quoted(stage)}", "The other stages keep their own rates.",
                Rates(sweep), Scale.FromZero("Cost (per year)"))
            .Line("Total", Palette.Ink, total)
            .Line("Failure", Palette.Vermilion, Along(sweep, "failure_cost_per_year"), isDashed: true)
            .Line("Maintenance", Palette.Blue, Along(sweep, "maintenance_cost_per_year"))
            .Line("Inspection", Palette.Sky, Along(sweep, "inspection_cost_per_year"), isDashed: true)
            .Dots("Own rate", Palette.Ink, total.Where(point => point.X == own), size: 5);
    }

    private static Chart? Life(ResultObject[][] sweeps)
    {
        double[] lives = [.. sweeps.SelectMany(sweep => Along(sweep, "mttff_years")).Select(point => point.Y)];
        if (lives.Length == 0)
            return null;
        Chart chart = new(
            "Life against inspection rate", "The mean time to the first failure, as the rate of one stage changes.",
            Rates(sweeps.SelectMany(sweep => sweep)), Scale.Fitting("Mean life (years)", lives));
        foreach ((int place, ResultObject[] sweep) in sweeps.Index())
            chart.Line(sweep[0].Text("stage"), Palette.Series[place], Along(sweep, "mttff_years"), isDashed: place > 1);
        return chart;
    }

    private static Story Oil(ResultObject[] samples)
    {
        int due = samples.Count(sample => sample.Text("advice") is not null);
        string answer = $"Of {Words.Count(samples.Length, "oil sample")}, "
            + $"{(due == 0 ? "none" : Words.Whole(due))} {(due > 1 ? "call" : "calls")} for action.";
        return new("Oil samples", answer)
        {
            Verdict = due > 0 ? Verdict.Missed : Verdict.Met,
            Charts =
            [
                Bars.InOrder(
                    "Gas in each sample", "Total dissolved combustible gas.", "TDCG (ppm)",
                    Bars.From(samples, sample => $"{sample.Text("name")} {sample.Text("date")}".Trim(), "tdcg_ppm")),
            ],
        };
    }
}
