namespace Headroom.Formats;

/// <summary>
/// A table read a row at a time, whose cells are checked as they are asked for. A bad cell adds a problem and gives NaN or
/// null, so that reading goes on. A column that is null reads as empty and adds nothing: the header has reported it.
/// </summary>
internal sealed class Table
{
    private const int MostProblems = 1_000;

    private readonly IRows rows;
    private readonly NumberReader numbers;
    private readonly RowSieve sieve;
    private readonly RowShape shape;
    private readonly int problemsAtStart;
    private int problemsBeforeRow;
    private bool headerIsSound;
    private (int Row, string Name)? firstSum;

    private Table(TableEntry entry, HeaderRow header, IRows rows, NumberReader numbers, Problems problems)
    {
        (Entry, Label, Problems) = (entry, Problems.Plain(entry.Label), problems);
        (this.rows, this.numbers, problemsAtStart) = (rows, numbers, problems.Count);
        int width = 0;
        while (rows.Number < header.LastNumber && rows.Read())
            width = rows.Number == header.Number ? rows.CellCount : width;
        if (rows.Form.Doubt is { } doubt)
            problems.Warn($"{Label}: {doubt}");
        if (header.Titles.Count > 0)
        {
            string titles = Problems.List(header.Titles.ConvertAll(title => $"'{title.Text}'"));
            problems.Warn(Invariant($"{Label}: the header is row {header.Number}; skipped the title {titles}."));
        }

        Header = new(header, Label, problems);
        (sieve, shape) = (new(rows, Header), new(this, rows, width));
    }

    public TableEntry Entry { get; }

    public ReadOptions Options => Entry.Options;

    public string Label { get; }

    public Header Header { get; }

    public Problems Problems { get; }

    /// <summary>The current row's number in a spreadsheet.</summary>
    public int Row => rows.Number;

    /// <summary>Whether no problem has been found in the table so far.</summary>
    public bool IsSound => Problems.Count == problemsAtStart;

    /// <summary>Whether no problem has been found in the header or the current row.</summary>
    public bool RowIsSound => headerIsSound && Problems.Count == problemsBeforeRow;

    /// <summary>Whether a row was passed over because its cells do not line up with the header.</summary>
    public bool LostRows { get; private set; }

    /// <summary>Run after the last row, for checks of the table as a whole.</summary>
    public Action? Closing { get; set; }

    /// <summary>Gives a table to its reader. Null, with a problem added, if it cannot be read to its end.</summary>
    public static T? Read<T>(TableEntry entry, Problems problems, Func<Table, T?> reader)
        where T : class
    {
        string label = Problems.Plain(entry.Label);
        try
        {
            HeaderRow header = HeaderRow.Find(entry)
                ?? throw new InvalidDataException("the file is empty; expected a header and rows.");
            using IRows rows = entry.Open!();
            using NumberReader numbers = new(entry, header.LastNumber, warning => problems.Warn($"{label}: {warning}"));
            return reader(new(entry, header, rows, numbers, problems));
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            problems.Add($"{label}: {fault.Message}");
            return null;
        }
    }

    /// <summary>
    /// Closes the header, once the reader has asked for its columns, and moves through the rows of data.
    /// </summary>
    public IEnumerable<int> Rows(int most, bool mayBeEmpty = false)
    {
        headerIsSound = Header.Finish() && IsSound;
        int count = 0;
        while (rows.Read())
        {
            if (rows.FirstFilled() is not (>= 0 and int first) || sieve.Skips(first))
                continue;
            if (++count > most)
                throw new InvalidDataException(Invariant($"row {Row:N0} is past the limit of {most:N0} rows."));
            if (Problems.Count - problemsAtStart > MostProblems)
                throw new InvalidDataException(Invariant($"stopped at row {Row} after {MostProblems:N0} problems."));
            problemsBeforeRow = Problems.Count;
            if (shape.LinesUp())
                yield return Row;
            else
                LostRows = true;
            sieve.Sums.Rows++;
        }

        if (sieve.Summary is { } summary)
            Problems.Warn($"{Label}: {summary}");
        Closing?.Invoke();
        if (count == 0 && !mayBeEmpty)
            Problems.Add($"{Label}: found a header and nothing else; expected at least one row.");
    }

    public ReadOnlySpan<char> Cell(Column? column) => column is null ? default : rows.Cell(column.Index);

    public string? OptionalText(Column? column)
    {
        if (column is not null)
            sieve.HoldsNames(column);
        return Cell(column) is { IsEmpty: false } text ? TextMark.Read(text) : null;
    }

    public string? Text(Column? column)
    {
        if (Cell(column).IsEmpty)
            Unexpected(column, "a name");
        return OptionalText(column);
    }

    /// <summary>A name that no earlier row has and that marks no sum; <paramref name="seen"/> keeps the row of each.</summary>
    public string? UniqueText(Column? column, Dictionary<string, int> seen)
    {
        string? name = Text(column);
        if (name is not null && !seen.TryAdd(name, Row))
            Unexpected(column, Invariant($"a name of its own, but this is a duplicate of row {seen[name]}"));
        else if (sieve.MayBeSum || (Spelling.IsSum(name) && !TextMark.IsMarked(Cell(column))))
            firstSum ??= (Row, Problems.Quote(name));
        else if (name is ['#', ..] && name.AsSpan(1).TrimStart() is [> '9', ..])
            Problems.Warn(
                $"{Place(Row)}: {Problems.Quote(name)} counts, although it starts with #. Delete the row to leave it out.");
        if (firstSum is var (row, found) && seen.Count > 1)
        {
            Unexpected(row, column, found,
                "no row of sums, which would be counted again. Remove it or, if it is no sum, put ' before its name");
            firstSum = null;
        }

        return name;
    }

    public double? OptionalNumber(Column? column, NumberRange range) => Cell(column).IsEmpty ? null : Number(column, range);

    /// <summary>The cell's number, in the unit of measure that the column's known name states.</summary>
    public double Number(Column? column, NumberRange range)
    {
        if (column is null)
            return double.NaN;
        CellNumber number = numbers.Read(rows, column, isShare: range.Most <= 10);
        if (!range.Holds(number.Value))
        {
            bool mayBePercent = range.Most <= 1 && number.Value is > 1 and <= 100 && !number.IsPercent && column.Exponent == 0;
            Unexpected(
                column, number.Doubt ?? range.Words + (mayBePercent ? ". For percentages, put (%) after the column's name" : ""));
            return double.NaN;
        }

        sieve.Sums.Add(column, number.Value);
        return number.Value;
    }

    /// <summary>Whether the cell holds a number in any form, without reporting it if not.</summary>
    public bool TryNumber(Column? column, out double value) =>
        !double.IsNaN(value = column is null ? double.NaN : numbers.Read(rows, column, isShare: false).Value);

    /// <summary>Reports a cell of the current row.</summary>
    public void Unexpected(Column? column, string expected) =>
        Unexpected(Row, column, Cell(column).IsEmpty ? "an empty cell" : Problems.Quote(Cell(column)), expected);

    /// <summary>Reports a cell of any row, even after the table is closed.</summary>
    public void Unexpected(int row, Column? column, string found, string expected)
    {
        if (column is not null)
            Problems.Add($"{Place(row, column)}: found {found}; expected {expected}.", Invariant($"{Label}/{column.Index}"));
    }

    /// <summary>Reports the current row as a whole.</summary>
    public void Error(string problem) => Problems.Add($"{Place(Row)}: {problem}", Label);

    public string Place(int row, Column? column = null) =>
        Invariant($"{Label}, row {row}") + (column is null ? "" : $", column {Problems.Plain(column.Name)}");
}
