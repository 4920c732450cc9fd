namespace Headroom.Formats;

/// <summary>The series of a download on one even time line.</summary>
internal sealed class ImportedSeries
{
    private readonly Download download;
    private readonly SeriesChoice choice;
    private readonly SeriesColumns columns;
    private StampRows stamps;

    /// <param name="download">The file.</param>
    /// <param name="choice">What the user named.</param>
    /// <param name="columns">The columns.</param>
    /// <param name="figure">Reads the current row's figure in a column; NaN if it has none.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="HeadroomException">The rows make no such series.</exception>
    public ImportedSeries(
        Download download,
        SeriesChoice choice,
        SeriesColumns columns,
        Func<Column, double> figure,
        CancellationToken cancellation)
    {
        (this.download, this.choice, this.columns) = (download, choice, columns);
        SeriesRows rows = new(download, columns, choice.By);
        stamps = rows.Read(figure, cancellation);

        // Meters stamp a step a few seconds late, or its end as 00:59:59.
        foreach (ref long clock in stamps.Clocks.AsSpan())
            clock = (clock + 30) / 60 * 60;
        TakeForEnds();
        ILookup<int, int> wanted = Enumerable.Range(0, stamps.Clocks.Length).Where(IsWithinDays)
            .ToLookup(index => choice.By is null ? 0 : rows.GroupOf[index]);
        string[] names = choice.By is null ? [.. columns.Values.Take(rows.Values.Length).Select(NameOf)] : [.. rows.Groups];
        Require.That(
            choice.Names.Count == 0 || choice.Names.Count == names.Length,
            Invariant($"--name is given {choice.Names.Count} times; expected it once for each series, in order: ")
            + Invariant($"{Problems.List(names)}."));
        for (int i = 0; i < names.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            int place = choice.By is null ? i : 0;
            double[] values = [.. rows.Values[place]];
            StepLayout layout = LayOut(wanted[choice.By is null ? 0 : i], values, names[i]);
            string name = Download.OneLine(choice.Names.ElementAtOrDefault(i) ?? names[i]);
            Require.That(
                name.Length > 0 && !All.Exists(other => other.Name == name),
                $"{download.Label}: a series would be called {Problems.Quote(name)}; expected a name of its own for each, "
                + "from --name.");
            All.Add(new(name, columns.Values[place], layout.Arrange(values), layout));
            Require.That(
                Span(layout.Timeline) == Span(Timeline),
                $"{download.Label}: {Problems.Quote(name)} has {Span(layout.Timeline)}, but {Problems.Quote(All[0].Name)} has "
                + $"{Span(Timeline)}; expected the same steps. Choose the days with --from and --to.");
        }
    }

    public List<Series> All { get; } = [];

    public Timeline Timeline => All[0].Layout.Timeline;

    /// <summary>Whether the time column is called <c>day</c>.</summary>
    public bool AreDays => stamps.AreDays;

    public static string Span(Timeline timeline) =>
        Invariant($"{timeline.StepCount:N0} steps of {timeline.Step.TotalMinutes} minutes")
        + (timeline.Start is null ? "" : $" from {Stamp.Of(timeline, 0)} to {Stamp.Of(timeline, timeline.StepCount)}");

    public ResultObject Describe()
    {
        IEnumerable<string> times = stamps.Columns.Where(column => column.Index >= 0).Select(column => column.Name);
        string figures = columns.Periods is null
            ? string.Join(", ", columns.Values.Select(column => column.Name))
            : $"{columns.Values[0].Name} to {columns.Values[^1].Name}, a day in each row";
        return new()
        {
            { "time_columns", "Time from", string.Join(", ", times.DefaultIfEmpty("the order of the rows")) },
            { "time_reading", "Time read as", string.Join("; ", All[0].Layout.Readings()) },
            { "columns", "Figures from", figures },
        };
    }

    private static string NameOf(Column column) =>
        column.Stated is { Kind: <= MeasureKind.Share, Stem: [_, ..] stem } ? stem : column.Name;

    private void TakeForEnds()
    {
        if (!stamps.LookLikeEnds())
            return;
        stamps = stamps with { AreEnds = true };
        download.Problems.Warn(
            $"{download.Label}: the times run from one step after midnight to midnight, so each is taken as the end of its step. "
            + "If they are the starts, add --stamps start.");
    }

    private bool IsWithinDays(int index)
    {
        if (choice.From is null && choice.To is null)
            return true;
        Require.That(stamps.IsDated, $"{download.Label}: the steps have no dates; leave out --from and --to.");
        long clock = stamps.Clocks[index] - (stamps.AreEnds == true ? 1 : 0);
        if (download.Times.Zone is { } zone && stamps.Offsets is { } offsets)
            clock = LocalClock.Shown(zone, clock - 60L * offsets[index]);
        DateOnly day = DateOnly.FromDateTime(StampRows.TimeOf(clock));
        if (day < choice.From || day > choice.To)
            download.Skipped.Add(stamps.Rows[index], day < choice.From ? "before --from" : "after --to");
        return !(day < choice.From || day > choice.To);
    }

    private StepLayout LayOut(IEnumerable<int> indices, double[] values, string name)
    {
        int[] filled = [.. indices.Where(index => !double.IsNaN(values[index]))];
        List<int> blanks = [.. indices.Where(index => double.IsNaN(values[index]))];
        Require.That(
            filled.Length > 0, $"{download.Label}: found no figure for {Problems.Quote(name)} in the rows and days chosen.");
        StepOrder order = new(stamps, filled, download.Times);

        // Quarter hours that are filled every half hour are half-hourly; hours that are filled every other hour have gaps.
        if (order.Step > TimeParts.Hour && blanks.Count > 0)
            order = new(stamps.WithStepOf(indices, download.Times), [.. filled.Order()], download.Times);
        if (download.Times.Duplicates is null && choice.By is null && 4 * order.Instants.Distinct().Count() <= 3 * filled.Length)
            RefuseMixedSeries();
        StepLayout? layout = StepLayout.Of(stamps, order, blanks, download.Times, download.Problems);
        download.Problems.ThrowIfAny();
        return layout!;
    }

    /// <summary>Most times come more than once: the file lists several zones or the like, one below another.</summary>
    private void RefuseMixedSeries()
    {
        var kinds = download.Columns.All.Except(columns.Values).Except(columns.Times)
            .Select(column => (column.Name, Values: download.SampleOf(column).Distinct().ToList()))
            .Where(column => column.Values.Exists(value => !Numbers.IsNumber(value))).ToList();
        if (kinds.Count == 0)
            return;
        IEnumerable<string> examples = kinds.OrderByDescending(kind => kind.Values.Count).Take(4)
            .Select(kind => $"{Problems.Quote(kind.Name)} has {Problems.List(kind.Values)}");
        download.Problems.Add(
            $"{download.Label}: many times come more than once, as where a file holds several series. "
            + $"Keep one with --where COLUMN=VALUE, or each with --by COLUMN. In the first rows, {string.Join("; ", examples)}.");
    }

    /// <summary>A figure for each step, with the column that it came from.</summary>
    internal sealed record Series(string Name, Column Column, double[] Values, StepLayout Layout);
}
