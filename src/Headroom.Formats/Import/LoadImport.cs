namespace Headroom.Formats;

/// <summary>Turns a download into the table <c>load</c>.</summary>
/// <param name="Request">The file and the folder.</param>
/// <param name="Choice">The series, each of which is an area.</param>
internal sealed record LoadImport(ImportRequest Request, SeriesChoice Choice)
{
    /// <summary>Whether the series are added up into one area.</summary>
    public bool IsSummed { get; init; }

    /// <summary>Whether the user says that each figure is the peak of a day.</summary>
    public bool IsDailyPeaks { get; init; }

    public ResultObject Run()
    {
        ImportFolder folder = new(Request);
        folder.RequireFree("Add --force to replace it", "load", "load_levels", "load_curve");
        return Download.Read(Request, Choice.Named, download => Import(download, folder));
    }

    private ResultObject Import(Download download, ImportFolder folder)
    {
        SeriesColumns columns = SeriesColumns.Of(
            download, Choice, "the load", "load", "demand", "netzlast", "consommation", "consumption", "verbrauch");
        MeasureKind[] kinds = [MeasureKind.Power, MeasureKind.Energy];
        Lazy<Measure?> ofTitles = new(() => ColumnMeasure.OfTitles(download, kinds));
        Dictionary<Column, Measure?> measures = columns.Values.ToDictionary(
            column => column, column => ColumnMeasure.Of(download, column, Request.Unit, kinds) ?? ofTitles.Value);
        ImportedSeries series = new(
            download, Choice, columns, column => download.Number(column, measures[column]?.Exponent ?? 0), Request.Cancellation);
        Timeline timeline = series.Timeline;
        bool isEnergy = measures.Values.Any(measure => measure?.Kind == MeasureKind.Energy);
        bool isDailyPeaks = IsDailyPeaks || series.AreDays;
        Require.That(!isDailyPeaks || !isEnergy, $"{download.Label}: found energies; expected powers as the peaks of days.");
        Require.That(
            timeline.StepHours < 24 || isDailyPeaks,
            $"{download.Label}: found {ImportedSeries.Span(timeline)}, which hide the peaks that cause shortfall; "
            + "expected steps shorter than a day, or the peak of each day with --daily-peaks.");
        foreach (ImportedSeries.Series one in series.All)
        {
            for (int step = 0; step < one.Values.Length && measures[one.Column]?.Kind == MeasureKind.Energy; step++)
                one.Values[step] /= timeline.StepHours;
            Check(download, one);
        }

        download.Problems.ThrowIfAny();
        WarnOfTotal(download, series.All);
        LoadSeries load = new(timeline, Areas(series.All), isDailyPeaks, cycle: null);
        List<string> lost = [];
        folder.Write(LoadCells.Series(load, new(load, lost), new()), "load_levels", "load_curve");
        lost.ForEach(loss => Request.Warn($"Not held by the table: {loss}"));
        string[] units = [.. measures.Values.Select(measure => ColumnMeasure.Words(measure)).Distinct()];
        int peakStep = load.TotalMw.IndexOf(load.PeakMw);
        return new()
        {
            download.Describe(),
            series.Describe(),
            { "unit", "Figures in", string.Join(", ", units) },
            { "area_count", "Areas", load.Areas.Length },
            ImportFolder.Describe(timeline),
            { "peak_mw", "Peak load", load.PeakMw, "MW" },
            { "peak_time", "Peak at", timeline.Start is null ? null : Stamp.Of(timeline, peakStep).ToString() },
            { "energy_mwh", "Energy demanded", isDailyPeaks ? null : load.EnergyMwh, "MWh" },
            download.Skipped.Describe(),
            folder.Describe(),
        };
    }

    private Dictionary<string, double[]> Areas(List<ImportedSeries.Series> all)
    {
        if (!IsSummed && (all.Count > 1 || Choice.Names.Count > 0))
            return all.ToDictionary(one => one.Name, one => one.Values);
        return new() { [Load.OnlyArea] = [.. all[0].Values.Select((_, step) => all.Sum(one => one.Values[step]))] };
    }

    /// <summary>Publishers write 0 for a missing figure, and meters throw spikes that would decide the whole result.</summary>
    private static void Check(Download download, ImportedSeries.Series one)
    {
        double[] values = one.Values;
        foreach (int step in Enumerable.Range(0, values.Length).Where(step => !NumberRange.Amount.Holds(values[step])).Take(100))
            download.Unexpected(one.Layout.RowOf(step), one.Column, Invariant($"{values[step]} MW"), "a load from 0 to 1e13");
        double[] sorted = [.. values];
        Array.Sort(sorted);
        double high = sorted[(int)(0.99 * (sorted.Length - 1))];
        string Place(double value) => Invariant($"{download.Label}, row {one.Layout.RowOf(Array.IndexOf(values, value))}");
        if (sorted.Length >= 100 && sorted[^1] > 2 * high && high > 0)
            download.Problems.Warn(Invariant(
                $"{Place(sorted[^1])}: {sorted[^1]:G7} MW is over twice the load of 99% of the steps. Check that it is real."));
        if (high > 2e6)
            download.Problems.Warn(
                Invariant($"{Place(high)}: {high:N0} MW is more than any grid carries. If the figures are kW, add --unit kW."));
        if (sorted[0] == 0 && sorted[sorted.Length / 2] > 0 && download.Times.Gaps != GapFill.Zero)
            download.Problems.Warn(Invariant(
                $"{Place(0)}: the load is 0, in {values.Count(0.0):N0} steps in all. Check that no figure is missing."));
    }

    private static void WarnOfTotal(Download download, List<ImportedSeries.Series> all)
    {
        double[] sums = [.. all.Select(one => one.Values.Sum())];
        int top = Array.IndexOf(sums, sums.Max());
        if (all.Count > 2 && Math.Abs(sums.Sum() - 2 * sums[top]) < 0.002 * sums[top])
            download.Problems.Warn($"{download.Label}: {Problems.Quote(all[top].Name)} is the sum of the other series, "
                + "so the load counts twice. Leave it out.");
    }
}
