namespace Headroom.Formats;

/// <summary>
/// A table read a row at a time, whose cells are checked as they are asked for. A bad cell adds a problem and gives NaN or
/// null, so that reading goes on. A column that is null reads as empty and adds nothing: the header has reported it.
/// </summary>
internal sealed class Table
{
    private const int MostProblems = 1_000;

    private readonly IRows rows;
    private readonly int problemsAtStart;
    private int problemsBeforeRow;
    private int rowsSeen;
    private bool headerIsSound;

    private Table(IRows rows, string label, Problems problems)
    {
        this.rows = rows;
        Label = label;
        Problems = problems;
        problemsAtStart = problems.Count;
        if (!NextWithText())
            throw new InvalidDataException("the file is empty; expected a header and rows.");
        if (rows.CellCount > TableLimits.Columns)
            throw new InvalidDataException(Invariant($"found {rows.CellCount:N0} columns; the limit is {TableLimits.Columns:N0}."));
        Header = new(rows, label, problems);
    }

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

    /// <summary>Gives a table to its reader. Null, with a problem added, if it cannot be read to its end.</summary>
    public static T? Read<T>(TableEntry entry, Problems problems, Func<Table, T?> reader)
        where T : class
    {
        string label = Problems.Plain(entry.Label);
        try
        {
            using IRows rows = entry.Open!();
            return reader(new(rows, label, problems));
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            problems.Add($"{label}: {fault.Message}");
            return null;
        }
    }

    /// <summary>
    /// Closes the header, once the reader has asked for its columns, and moves through the rows that hold anything.
    /// </summary>
    public IEnumerable<int> Rows(int most, bool mayBeEmpty = false)
    {
        headerIsSound = Header.Finish() && IsSound;
        int count = 0;
        while (NextWithText())
        {
            if (++count > most)
                throw new InvalidDataException(Invariant($"row {Row:N0} is past the limit of {most:N0} rows."));
            if (Problems.Count - problemsAtStart > MostProblems)
                throw new InvalidDataException(Invariant($"stopped at row {Row} after {MostProblems:N0} problems."));
            problemsBeforeRow = Problems.Count;
            if (LinesUp())
                yield return Row;
            else
                LostRows = true;
        }

        if (count == 0 && !mayBeEmpty)
            Problems.Add($"{Label}: found a header and nothing else; expected at least one row.");
    }

    public ReadOnlySpan<char> Cell(Column? column) => column is null ? default : rows.Cell(column.Index);

    public string? OptionalText(Column? column) => Cell(column) is { IsEmpty: false } text ? TextMark.Read(text) : null;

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
        else if (seen.Count > 1 && Spelling.IsSum(name) && !TextMark.IsMarked(Cell(column)))
            Unexpected(column, "no row of sums, which would be counted again. Remove the row, or rename it if it is no sum");
        return name;
    }

    public double? OptionalNumber(Column? column, NumberRange range) => Cell(column).IsEmpty ? null : Number(column, range);

    public double Number(Column? column, NumberRange range)
    {
        ReadOnlySpan<char> text = Cell(column);
        if (Numbers.TryParse(text, out double value) && range.Holds(value))
            return value;
        Unexpected(column, range.Words + Numbers.Advice(text));
        return double.NaN;
    }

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

    private bool NextWithText()
    {
        while (rows.Read())
        {
            if (++rowsSeen > 3 * Limits.Steps)
                throw new InvalidDataException(Invariant($"the file is past the limit of {3 * Limits.Steps:N0} lines, empty ones included."));
            for (int index = 0; index < rows.CellCount; index++)
            {
                if (!rows.Cell(index).IsEmpty)
                    return true;
            }
        }

        return false;
    }

    /// <summary>Even an empty cell too many is refused, since a decimal comma may have pushed it there.</summary>
    private bool LinesUp()
    {
        if (rows.CellCount != Header.Width)
        {
            string advice = rows.CellCount > Header.Width
                ? "Write numbers with a decimal point and no separators, and put text that holds a comma in quotes."
                : "Keep the commas of empty cells.";
            Error(Invariant(
                $"found {rows.CellCount} cell{(rows.CellCount > 1 ? "s" : "")}; expected {Header.Width}, as in the header. {advice}"));
            return false;
        }

        foreach (int index in Header.Unnamed)
        {
            if (!rows.Cell(index).IsEmpty)
                Unexpected(new(index, Invariant($"{index + 1}")), "an empty cell, or a name for the column in the header");
        }

        return true;
    }
}
