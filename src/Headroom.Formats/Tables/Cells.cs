namespace Headroom.Formats;

/// <summary>What can be told of cells and rows without knowing their table.</summary>
internal static class Cells
{
    /// <summary>Without space, and without the unseen marks that come with pasted text and joined files.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell)
    {
        while (!cell.IsEmpty && IsUnseen(cell[0]))
            cell = cell[1..];
        while (!cell.IsEmpty && IsUnseen(cell[^1]))
            cell = cell[..^1];
        return cell;
    }

    /// <summary>Whether a cell starts as a number, date or time does.</summary>
    public static bool IsValue(ReadOnlySpan<char> cell) => cell.TrimStart("+-−.,") is [>= '0' and <= '9', ..];

    /// <summary>The place of the first cell that holds anything; -1 in an empty row.</summary>
    public static int FirstFilled(this IRows rows)
    {
        for (int index = 0; index < rows.CellCount; index++)
        {
            if (!rows.Cell(index).IsEmpty)
                return index;
        }

        return -1;
    }

    /// <summary>The current row, up to its last cell that holds anything.</summary>
    public static string[] Copy(this IRows rows)
    {
        int count = rows.CellCount;
        while (count > 0 && rows.Cell(count - 1).IsEmpty)
            count--;
        string[] cells = new string[count];
        for (int index = 0; index < count; index++)
            cells[index] = rows.Cell(index).ToString();
        return cells;
    }

    /// <summary>A row as one line of a message.</summary>
    public static string Line(string[] cells) => string.Join(", ", Array.FindAll(cells, cell => cell.Length > 0));

    private static bool IsUnseen(char letter) =>
        letter is <= ' ' or > '~'
        && (char.IsWhiteSpace(letter) || letter is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u001A' or '\0');
}
