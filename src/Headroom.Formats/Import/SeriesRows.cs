namespace Headroom.Formats;

/// <summary>Reads the times and figures of a download, as the file has them.</summary>
internal sealed class SeriesRows
{
    private readonly Download download;
    private readonly SeriesColumns columns;
    private readonly Column? by;
    private readonly TimeFields fields;
    private readonly Dictionary<string, int> groups = [];
    private readonly Dictionary<int, ColumnText> readers;
    private readonly string noFigure;
    private int doubts;

    /// <summary>The columns that gave a time in the first row with a figure.</summary>
    private List<Column>? timed;

    public SeriesRows(Download download, SeriesColumns columns, string? by)
    {
        (this.download, this.columns) = (download, columns);
        this.by = by is null ? null : download.Columns.Find(by, "--by");
        Require.That(
            by is null || columns.Periods is not null || columns.Values.Count == 1, "--by takes one --column, not several.");
        Column[] period = columns.Periods is { } periods ? [new(-1, periods.Count <= 25 ? "hour" : "period")]
            : columns.Times.Count == 0 ? [new(-1, "step")]
            : [];
        fields = new(download.Label, [.. period, .. columns.Times], download.Times, download.Problems);
        Values = [.. columns.Values.Take(columns.Periods is null ? int.MaxValue : 1).Select(_ => new List<double>())];
        readers = columns.Times.ToDictionary(column => column.Index, _ => new ColumnText());
        noFigure = columns.Values is [var only] ? $"no figure under {only.Name}" : "no figures";
    }

    /// <summary>For each column, the figure of each time; NaN where there is none.</summary>
    public List<double>[] Values { get; }

    /// <summary>With a column to split by, the place in <see cref="Groups"/> of each time.</summary>
    public List<int> GroupOf { get; } = [];

    public IReadOnlyCollection<string> Groups => groups.Keys;

    /// <param name="figure">Reads the current row's figure in a column.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="HeadroomException">Some row is bad, or none holds a figure.</exception>
    public StampRows Read(Func<Column, double> figure, CancellationToken cancellation)
    {
        double[] figures = new double[columns.Values.Count];
        int most = (int)Math.Min(Limits.Steps / (columns.Periods?.Count ?? 1), TableLimits.Values / figures.Length);
        foreach (int row in download.Rows(most, cancellation))
        {
            if (columns.Times.Count > 0 && !columns.Times.Exists(IsTime))
            {
                download.Skipped.Add(row, "no time");
                if (Numbers.IsNumber(download.Cell(columns.Values[0]))
                    && !Array.Exists(download.Copy(), cell => Spelling.MayBeSum(cell)))
                    Doubt(row, "a figure but no time");
                continue;
            }

            int problems = download.Problems.Count;
            for (int i = 0; i < figures.Length; i++)
                figures[i] = figure(columns.Values[i]);
            if (download.Problems.Count > problems)
                continue;
            bool isEmpty = Array.TrueForAll(figures, double.IsNaN);
            if (isEmpty)
                SkipEmpty(row);
            else
                download.RequireAligned();
            timed ??= isEmpty ? null : columns.Times.FindAll(IsTime);

            // A row without a figure is kept only to be named if it makes a gap, and a footer must not spoil the times.
            if (!isEmpty || timed?.TrueForAll(IsTime) == true)
                Add(row, figures);
        }

        download.Problems.ThrowIfAny();
        Require.That(
            timed is not null,
            $"{download.Label}: found no row with both a time, under {ColumnList.Names(columns.Times)}, and a figure, under "
            + $"{ColumnList.Names(columns.Values)}; expected a number beside {Stamp.Words}.");
        StampRows? stamps = fields.Finish();
        download.Problems.ThrowIfAny();
        return stamps!;
    }

    private bool IsTime(Column column) => readers[column.Index].TryParse(download.Cell(column), out _);

    private void SkipEmpty(int row)
    {
        download.Skipped.Add(row, noFigure);
        foreach (char letter in download.Cell(columns.Values[0]))
        {
            if (char.IsDigit(letter))
            {
                Doubt(row, $"{Problems.Quote(download.Cell(columns.Values[0]))}, which is no plain number");
                return;
            }
        }
    }

    /// <summary>At either end of the series such a row leaves no gap that would give it away.</summary>
    private void Doubt(int row, string content)
    {
        if (++doubts <= 5)
            download.Problems.Warn(Invariant($"{download.Label}: skipped row {row}, which has {content}."));
    }

    private void Add(int row, double[] figures)
    {
        if (columns.Periods is null)
        {
            // Counting the file's own rows makes a gap of an empty one.
            AddTime(
                row, columns.Times.Count > 0 ? null : Invariant($"{row - (fields.Rows is [int first, ..] ? first : row) + 1}"));
            for (int i = 0; i < figures.Length; i++)
                Values[i].Add(figures[i]);
            return;
        }

        for (int i = 0; i < figures.Length; i++)
        {
            // The columns of a 25th hour are filled with nothing or 0 on all days but one.
            if (figures.Length % 25 == 0 && i >= figures.Length / 25 * 24 && figures[i] is double.NaN or 0)
                continue;
            AddTime(row, columns.Periods[i]);
            Values[0].Add(figures[i]);
        }
    }

    private void AddTime(int row, string? period)
    {
        foreach (TimeField field in fields.All)
            field.Add(field.Column.Index < 0 ? period : download.Cell(field.Column));
        fields.EndRow(row);
        if (by is null)
            return;
        var lookup = groups.GetAlternateLookup<ReadOnlySpan<char>>();
        if (!lookup.TryGetValue(download.Cell(by), out int group))
            lookup[download.Cell(by)] = group = groups.Count;
        if (groups.Count > Limits.Areas)
            throw new InvalidDataException(
                Invariant($"the column of --by has more than {Limits.Areas:N0} values, which is the limit."));
        GroupOf.Add(group);
    }
}
