namespace Headroom.Formats;

/// <summary>Checks that the cells of each row stand under the names of the header.</summary>
/// <param name="table">The table, for messages.</param>
/// <param name="rows">Its rows.</param>
/// <param name="width">The cells of the header's row, empty ones included.</param>
internal sealed class RowShape(Table table, IRows rows, int width)
{
    private readonly HashSet<int> unnamed = [];
    private int? usualCount;
    private bool toldOfShortRow;

    private bool HasCommas => rows.Form.Delimiter == ',';

    /// <summary>False, with a problem added, if a delimiter within a cell may have pushed the others along.</summary>
    public bool LinesUp()
    {
        Header header = table.Header;
        usualCount ??= rows.CellCount;
        if (rows.CellCount > width && IsPushed())
        {
            table.Error(Invariant($"found {rows.CellCount} cells; expected {width}, as in the header. ")
                + $"Put quotes around any text or number that holds a {rows.Form.DelimiterName}.");
            return false;
        }

        if (rows.CellCount <= header.Roles.Last && !toldOfShortRow)
        {
            toldOfShortRow = true;
            table.Problems.Warn(Invariant(
                $"{table.Place(rows.Number)}: found {rows.CellCount} of {header.Width} cells; ")
                    + "the last ones count as empty in such rows.");
        }

        if (header.Roles.Name is not null)
            CheckQuotes();
        foreach (int index in header.Unnamed)
            CheckUnnamed(index);
        for (int index = header.Width; index < rows.CellCount; index++)
            CheckUnnamed(index);
        return true;
    }

    /// <summary>Many programs end each row with a delimiter, but a decimal comma also pushes an empty last cell out.</summary>
    private bool IsPushed()
    {
        bool isUsual = rows.CellCount == usualCount && table.Header.Roles.Last == width - 1;
        for (int index = 1; index < rows.CellCount; index++)
        {
            if (index >= width
                ? !rows.Cell(index).IsEmpty
                : MayBeDecimals(index) && (!isUsual || rows.Cell(index) is ['0', _, ..]))
                return true;
        }

        return false;
    }

    /// <summary>Two stray quotes, such as ditto marks, make one cell of the rows between them.</summary>
    private void CheckQuotes()
    {
        for (int index = 0; rows.Form.Delimiter is { } delimiter && index < rows.CellCount; index++)
        {
            if (rows.Cell(index) is var cell && cell.Count(delimiter) >= Math.Max(2, width - 1) && rows.SpansLines)
            {
                table.Problems.Warn($"{table.Place(rows.Number)}: the cell {Problems.Quote(cell)} looks like a row of its own, "
                    + "which is not read. Look for a stray quote.");
            }
        }
    }

    private bool MayBeDecimals(int index) => HasCommas && index > 0 && IsDigits(index) && IsDigits(index - 1);

    private bool IsDigits(int index) => rows.Cell(index) is { IsEmpty: false } cell && !cell.ContainsAnyExceptInRange('0', '9');

    private void CheckUnnamed(int index)
    {
        if (rows.Cell(index).IsEmpty)
            return;
        if (MayBeDecimals(index))
            table.Unexpected(new(index, Invariant($"{index + 1}")), "an empty cell, or a name for the column in the header");
        else if (unnamed.Add(index) && unnamed.Count <= 10)
            table.Problems.Warn(Invariant($"{table.Label}: ignoring column {index + 1}, which has no name."));
    }
}
