namespace Headroom.Formats;

/// <summary>
/// A table that was not made for Headroom: its columns, the rows that the user wants, and an account of the rest.
/// </summary>
internal sealed class Download : IDisposable
{
    private const int SampleRows = 200;

    private readonly TableEntry entry;
    private readonly HeaderRow header;
    private readonly NumberReader numbers;
    private readonly IRows rows;
    private readonly int width;
    private readonly List<RowFilter> filters;

    private Download(TableEntry entry, IReadOnlyList<string> named, IReadOnlyList<string> conditions, Problems problems)
    {
        (this.entry, Problems) = (entry, problems);
        header = HeaderRow.Find(entry, [.. named]) ?? throw new InvalidDataException(
            "the file is empty; expected a header and rows.");
        static string Name(string text, int index) => OneLine(text) is [_, ..] name ? name : Invariant($"{index + 1}");
        Columns = new(Label, [.. header.Names.Select((text, index) => new Column(index, Name(text, index)))]);
        filters = RowFilter.Of(conditions, Columns);
        width = TakeSample(filters);
        if (Sample.Count == 0)
            TakeSample([]);
        foreach ((int row, string _) in header.Titles)
            Skipped.Add(row, "above the header");
        numbers = new(entry, header.LastNumber, warning => problems.Warn($"{Label}: {warning}"));
        rows = entry.Open!();
        if (rows.Form.Doubt is { } doubt)
            problems.Warn($"{Label}: {doubt}");
    }

    public string Label => Problems.Plain(entry.Label);

    public Problems Problems { get; }

    public ColumnList Columns { get; }

    public SkippedRows Skipped { get; } = new();

    /// <summary>The first rows that the user wants, each up to its last cell that holds anything.</summary>
    public List<string[]> Sample { get; } = [];

    public IEnumerable<string> Titles => header.Titles.Select(title => title.Text);

    public TimeOptions Times => entry.Options.Times;

    /// <summary>The column that gives the figures' unit of measure, if one does, and the unit that every row must have.</summary>
    public (Column Column, string Symbol)? UnitColumn { get; set; }

    public int Row => rows.Number;

    /// <summary>Gives a file to its reader, and turns a file that cannot be read into a refusal.</summary>
    /// <param name="request">The file, and the conditions on its rows.</param>
    /// <param name="named">The columns that the user named, by which the header is known.</param>
    /// <param name="read">The reader.</param>
    public static T Read<T>(ImportRequest request, IEnumerable<string?> named, Func<Download, T> read)
    {
        TableEntry entry = TableFile.Of(request.Path, request.Options);
        try
        {
            // A column's number would be found among the data.
            string[] names = [.. named.OfType<string>().Where(name => name.Length > 3 || !name.All(char.IsAsciiDigit))];
            using Download download = new(entry, names, request.Conditions, new(request.Warn));
            return read(download);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new HeadroomException($"{Problems.Plain(entry.Label)}: {fault.Message}", fault);
        }
    }

    /// <summary>Text with each run of spaces, line breaks and control characters as one space.</summary>
    public static string OneLine(string text)
    {
        string spaced = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return string.Join(' ', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Trim();
    }

    /// <summary>Moves through the rows below the header that hold anything and meet the user's conditions.</summary>
    public IEnumerable<int> Rows(int most, CancellationToken cancellation)
    {
        int count = 0;
        while (rows.Read() && Problems.Count < 1_000)
        {
            cancellation.ThrowIfCancellationRequested();
            if (rows.Number <= header.LastNumber || rows.FirstFilled() < 0)
                continue;
            if (filters.Find(filter => !filter.Admits(Cell(filter.Column))) is { } failed)
                Skipped.Add(Row, failed.Reason);
            else if (++count > most)
                throw new InvalidDataException(Invariant($"row {Row:N0} is past the limit of {most:N0} rows."));
            else
                yield return Row;
        }

        filters.ForEach(filter => filter.RequireMatch(Label, Problems));
    }

    public ReadOnlySpan<char> Cell(Column? column) => column is null ? default : rows.Cell(column.Index);

    public string[] Copy() => rows.Copy();

    public IEnumerable<string> SampleOf(Column column) =>
        Sample.Where(row => column.Index < row.Length && row[column.Index].Length > 0).Select(row => row[column.Index]);

    /// <summary>
    /// NaN if the cell is no number. One that can be read in two ways, or that may have slipped sideways, is an error.
    /// </summary>
    public double Number(Column column, int exponent = 0)
    {
        if (UnitColumn is var (units, symbol) && !Cell(units).IsEmpty
            && !Cell(units).Equals(symbol, StringComparison.OrdinalIgnoreCase) && Numbers.IsNumber(Cell(column)))
        {
            Unexpected(Row, units, Problems.Quote(Cell(units)), $"{Problems.Quote(symbol)} as above. Keep one with --where");
        }

        CellNumber number = column.Wanted is null
            ? numbers.Read(rows, column.Index, exponent)
            : numbers.Read(rows, column, isShare: false);
        if (number.Doubt is { } doubt)
            Unexpected(Row, column, Problems.Quote(Cell(column)), doubt);
        return number.Value;
    }

    /// <summary>Reports a row of data with more cells than the header, whose figures may stand under the wrong names.</summary>
    public void RequireAligned()
    {
        if (rows.Form.Delimiter is not null && rows.CellCount > width && Copy().Length > width)
        {
            Problems.Add(
                Invariant($"{Label}, row {Row}: found {Copy().Length} cells; expected {width}, as in the header. ")
                + $"Text or a number that holds a {rows.Form.DelimiterName} needs quotes.",
                Label);
        }
    }

    public void Unexpected(int row, Column column, string found, string expected) => Problems.Add(
        Invariant($"{Label}, row {row}, column {Problems.Plain(column.Name)}: found {found}; expected {expected}."),
        Invariant($"{Label}/{column.Index}"));

    public ResultObject Describe() => new()
    {
        { "file", "File", entry.Label },
        { "encoding", "Encoding", rows.Form.Encoding },
        { "separator", "Separator", rows.Form.DelimiterName },
        { "sheet", "Sheet", rows.Form.Sheet },
        { "header_row", "Header in row", header.Number },
    };

    public void Dispose()
    {
        rows.Dispose();
        numbers.Dispose();
    }

    /// <summary>Returns the cells of the header's row, empty ones included.</summary>
    private int TakeSample(List<RowFilter> conditions)
    {
        using IRows first = entry.Open!();
        int cells = 0;
        while (Sample.Count < SampleRows && first.Read())
        {
            cells = first.Number == header.Number ? first.CellCount : cells;
            if (first.Number > header.LastNumber && first.FirstFilled() >= 0
                && conditions.TrueForAll(filter => filter.Admits(first.Cell(filter.Column.Index))))
                Sample.Add(first.Copy());
        }

        return cells;
    }
}
