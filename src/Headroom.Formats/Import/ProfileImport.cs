using System.Globalization;

namespace Headroom.Formats;

/// <summary>Adds the series of a download, such as the output of wind or sun, to the table <c>profiles</c>.</summary>
/// <param name="Request">The file and the folder.</param>
/// <param name="Choice">The series, each of which is a profile.</param>
internal sealed record ProfileImport(ImportRequest Request, SeriesChoice Choice)
{
    /// <summary>Meters and rounded capacities put a share this far below 0 or above 1; more is a mistake.</summary>
    private const double Slack = 0.05;

    /// <summary>What an output is divided by: a number, a column, or the word <c>peak</c>.</summary>
    public string? Capacity { get; init; }

    /// <summary>Whether the first step is laid on the load's first, whatever their dates.</summary>
    public bool IgnoresDates { get; init; }

    public ResultObject Run()
    {
        ImportFolder folder = new(Request);
        LoadDraft draft = folder.Read("load", LoadTable.Read) ?? throw new HeadroomException(
            $"'{Request.Folder}' holds no load.csv, whose steps a profile must follow. Run 'headroom import load' first.");
        LoadSeries load = (LoadSeries)draft.Build(draft.Areas.Count > 0 ? draft.Areas : [Load.OnlyArea], null);
        Require.That(
            !load.IsDailyPeaks, "The load is of daily peaks, whose hours are not known; expected a load by hour or time.");
        return Download.Read(Request, Choice.Named, download => Import(download, folder, load, draft.Time!));
    }

    private ResultObject Import(Download download, ImportFolder folder, LoadSeries load, TimeColumn loadTime)
    {
        SeriesColumns columns = SeriesColumns.Of(download, Choice, "the output", "electricity");
        bool isNumber = double.TryParse(Capacity, NumberStyles.Float, CultureInfo.InvariantCulture, out double capacity);
        Lazy<Measure?> ofTitles =
            new(() => isNumber ? ColumnMeasure.OfTitles(download, MeasureKind.Power, MeasureKind.Energy) : null);
        Dictionary<Column, Measure?> measures = columns.Values.ToDictionary(column => column, column =>
            ColumnMeasure.Of(download, column, Request.Unit, MeasureKind.Power, MeasureKind.Energy, MeasureKind.Share)
            ?? ofTitles.Value);
        Require.That(
            Capacity is not null || !measures.Values.Any(measure => measure is { Kind: not MeasureKind.Share }),
            $"{download.Label}: found outputs; expected fractions of capacity, or --capacity with the MW installed, "
            + "their column, or peak.");
        Require.That(
            !isNumber || capacity is > 0 and <= Limits.Magnitude,
            $"--capacity is '{Capacity}'; expected a number above 0, a column, or peak.");
        Column? installed = isNumber || Capacity is null or "peak" ? null : download.Columns.Find(Capacity, "--capacity");
        Measure? ofInstalled = installed is null ? null : ColumnMeasure.Of(download, installed, given: null, MeasureKind.Power);
        double Share(Column column)
        {
            int exponent = measures[column]?.Exponent ?? ofInstalled?.Exponent ?? 0;
            double mw = installed is null
                ? (isNumber ? capacity : 1)
                : download.Number(installed, ofInstalled?.Exponent ?? exponent);
            return mw > 0 ? download.Number(column, exponent) / mw : double.NaN;
        }

        ImportedSeries series = new(download, Choice, columns, Share, Request.Cancellation);
        ProfileAlignment alignment = new(download, series.Timeline, load.Timeline, IgnoresDates);
        OrderedDictionary<string, double[]> added = [];
        foreach (ImportedSeries.Series one in series.All)
        {
            double scale = Capacity == "peak"
                ? one.Values.Max()
                : measures[one.Column]?.Kind == MeasureKind.Energy ? series.Timeline.StepHours : 1;
            added[one.Name] = alignment.Apply(Shares(download, one, scale > 0 ? scale : 1));
        }

        download.Problems.ThrowIfAny();
        OrderedDictionary<string, double[]> all = Kept(folder, loadTime, added.Keys);
        foreach ((string name, double[] values) in added)
            all[name] = values;
        double[][] figures = [.. all.Values];
        string[] names = [.. all.Keys.Select(name => TextMark.Write(name, isHeader: true))];
        folder.Write(new TimeCells(load, []).Table("profiles", names, (place, step) => figures[place][step]));
        return new()
        {
            download.Describe(),
            series.Describe(),
            { "alignment", "Laid on the load", alignment.Words },
            ImportFolder.Describe(load.Timeline),
            { "profiles", "Profiles", new ResultTable(added.Select(Describe)) { IsKeyed = true } },
            download.Skipped.Describe(),
            folder.Describe(),
        };
    }

    private static ResultObject Describe(KeyValuePair<string, double[]> profile) => new()
    {
        { "name", "Profile", profile.Key },
        { "mean", "Mean", profile.Value.Average() },
        { "greatest", "Greatest", profile.Value.Max() },
    };

    private static double[] Shares(Download download, ImportedSeries.Series one, double scale)
    {
        double[] shares = Array.ConvertAll(one.Values, value => value / scale);
        int worst = Array.IndexOf(shares, shares.Max() - 1 > -shares.Min() ? shares.Max() : shares.Min());
        if (shares[worst] is not (>= -Slack and <= 1 + Slack))
        {
            string expected =
                "a fraction of capacity from 0 to 1. For an output, give --capacity the MW installed, their column, or peak";
            download.Unexpected(one.Layout.RowOf(worst), one.Column, Invariant($"a share of {shares[worst]:G6}"), expected);
        }
        else if (shares.Count(share => share is < 0 or > 1) is > 0 and int count)
        {
            download.Problems.Warn(
                Invariant($"{download.Label}: cut {count:N0} shares of {Problems.Quote(one.Name)} to the range 0 to 1, ")
                + Invariant($"the furthest from {shares[worst]:G4}."));
        }

        return Array.ConvertAll(shares, share => Math.Clamp(share, 0, 1));
    }

    /// <summary>
    /// The profiles that the folder holds. None is replaced, and nothing else of the file lost, without the user's word.
    /// </summary>
    private OrderedDictionary<string, double[]> Kept(ImportFolder folder, TimeColumn loadTime, IEnumerable<string> added)
    {
        OrderedDictionary<string, double[]> kept = [];
        try
        {
            folder.Read("profiles", table =>
            {
                TimeColumn time = new(table);
                NumberColumns columns = NumberColumns.OfProfiles(table);
                time.ReadAll(columns);
                time.RequireSameAs(loadTime);
                return kept = new(columns.TakeAll(columns.Names));
            }, warning => Require.That(Request.Force, warning));
        }
        catch (HeadroomException refusal)
        {
            if (!Request.Force)
                throw new HeadroomException([.. refusal.Problems,
                    "So the profiles cannot be added to; nothing was written. Add --force to write them anew."]);
            Request.Warn($"The profiles that were there are dropped: {refusal.Problems[0]}");
            return [];
        }

        if (added.FirstOrDefault(kept.ContainsKey) is { } taken && !Request.Force)
            throw new HeadroomException($"'{Request.Folder}' already holds a profile {Problems.Quote(taken)}; "
                + "nothing was written. Give another --name, or add --force.");
        return kept;
    }
}
