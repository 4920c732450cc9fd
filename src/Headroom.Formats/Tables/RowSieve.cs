namespace Headroom.Formats;

/// <summary>
/// Finds the rows that are no data: totals, notes and the header again. Each is named in a warning. A row that may be either
/// is left to the table's reader, which refuses it.
/// </summary>
internal sealed class RowSieve(IRows rows, Header header)
{
    private const int MostListed = 10;

    private readonly ColumnRoles roles = header.Roles;
    private readonly bool[] holdsNames = new bool[header.Width];
    private readonly List<string> skipped = [];
    private int skippedCount;
    private int lastDataRow = header.LastRow;

    public RunningSums Sums { get; } = new(rows, header);

    /// <summary>
    /// Whether the current row is named like a sum and may well be one, though it has all that a real row needs.
    /// </summary>
    public bool MayBeSum { get; private set; }

    /// <summary>Null if nothing was skipped.</summary>
    public string? Summary => skippedCount == 0
        ? null
        : $"skipped {string.Join("; ", skipped)}"
            + (skippedCount > MostListed ? Invariant($"; and {skippedCount - MostListed:N0} more.") : ".");

    /// <summary>Notes that a column is read as names, which may be any words.</summary>
    public void HoldsNames(Column column) => holdsNames[column.Index] = true;

    /// <summary>Whether the current row, whose first filled cell is given, is to be passed over.</summary>
    public bool Skips(int first)
    {
        MayBeSum = false;
        bool isPlain = first == 0 && roles.Name is null && rows.Cell(0) is [>= '0' and <= '9', ..] cell
            && cell is [.., >= '0' and <= '9'] or [.., >= '0' and <= '9', 'Z'] or [.., ' ', 'A' or 'P', 'M'];
        string? kind = isPlain ? null : RepeatsHeader() ? "the header again" : IsSum(first) ? "a total" : IsNote(first)
            ? "a note"
            : null;
        if (kind is null)
        {
            lastDataRow = rows.Number;
            return false;
        }

        Sums.Restart();
        if (kind == "a note" && header.Notes.Count < 100)
            header.Notes.Add(Cells.Line(rows.Copy()));
        if (++skippedCount <= MostListed)
            skipped.Add(Invariant($"row {rows.Number}, {kind}: {Problems.Quote(Cells.Line(rows.Copy()))}"));
        return true;
    }

    private static bool IsStatistic(string key) =>
        key is "average" or "avg" or "mean" or "median" or "max" or "maximum" or "min" or "minimum" or "peak" or "count"
            or "mittelwert" or "moyenne";

    private static bool IsNoteWord(string key) => Header.IsRemark(key) || key
        is "sources" or "quelle" or "fuente" or "fonte" or "generated" or "exported" or "created" or "printed" or "updated"
        or "downloaded" or "copyright" or "disclaimer" or "end" or "eof" or "page" or "rows" or "records";

    private bool RepeatsHeader()
    {
        for (int index = 0; index < header.Width; index++)
        {
            if (!rows.Cell(index).SequenceEqual(header.Cells[index]))
                return false;
        }

        return true;
    }

    private bool IsName(int index) => index < holdsNames.Length && holdsNames[index];

    private bool IsSum(int first)
    {
        int at = roles.Name is { } name && !rows.Cell(name.Index).IsEmpty && !Spelling.MayBeSum(rows.Cell(first))
            ? name.Index
            : first;
        ReadOnlySpan<char> label = rows.Cell(at);
        if (Sums.Rows == 0 || TextMark.IsMarked(label))
            return false;
        bool isNameless = roles.Name is null ? first > roles.First : rows.Cell(roles.Name.Index).IsEmpty;
        if (!Spelling.MayBeSum(label))
        {
            bool isLabel = !IsName(at) && (roles.Name is null || isNameless) && at <= roles.First;
            return (isLabel && IsStatistic(Spelling.Key(label)) && (at == roles.First || Sums.RowIsIncomplete))
                || (isNameless && Sums.Rows > 1 && (roles.Name is null || roles.NamesAreRequired) && Sums.RowMatches);
        }

        // In place of a time or a number, the word can only be a label.
        if (isNameless || (!IsName(at) && at == roles.First && roles.Name?.Index != at))
            return true;
        bool isOwnName = roles.Name is null || roles.Name.Index == at, isPlain = isOwnName && Spelling.IsSum(label);
        (bool matches, bool isIncomplete) = (Sums.RowMatches, Sums.RowIsIncomplete);
        if (matches
            ? isIncomplete || (isPlain && Sums.Rows > 1 && roles.Name is not null)
            : isPlain && isIncomplete && !Sums.RowHasFigures)
            return true;
        MayBeSum = isOwnName && matches && Sums.Rows > 1;
        return false;
    }

    private bool IsNote(int first)
    {
        ReadOnlySpan<char> text = rows.Cell(first);
        int filled = 0, values = 0;
        for (int index = first; index < rows.CellCount; index++)
        {
            filled += rows.Cell(index).IsEmpty ? 0 : 1;
            values += index > first && Cells.IsValue(rows.Cell(index)) ? 1 : 0;
        }

        // In a table of keys and values, "source" is a key.
        if (roles.HasKeys && (filled > 1 || !text.Contains(' ')))
            return false;
        int wordEnd = text.IndexOfAny(' ', ':') is > 0 and int end ? end : text.Length;
        bool hasNoteWord = IsNoteWord(Spelling.Key(text[..wordEnd])) || text.EndsWith(" rows") || text.EndsWith(" records");
        bool isMarked = text[0] is '#' or '*' or '©' or '(' or '[' or '`' or '†' or '/' or '¹' or '²'
            || text is ['-' or '=', '-' or '=', ..];
        bool isApart = rows.Number > lastDataRow + 1;
        bool canBeName = IsName(first) || roles.Name?.Index == first || Sums.Rows == 0;
        if (filled > 1)
        {
            // A sentence that its commas have split, or a label with a date or a name beside it.
            bool isLabel = hasNoteWord && (text[wordEnd..].StartsWith(':') || !canBeName || filled < Math.Min(3, header.Width));
            bool isNoData = values < 2 || (!canBeName && first == roles.First);
            return (isLabel && isNoData && first <= roles.First)
                || (values == 0 && filled < header.Width && roles.Name is not null && (hasNoteWord || text.Count(' ') >= 4))
                || (text is ['#', ' ', ..] && isNoData && (values == 0 || !canBeName))
                || (values == 0 && !canBeName && first == roles.First && IsProse(text) && text.Count(' ') >= 2);
        }

        bool isSentence = text.Count(' ') >= 4 || text.Contains(':') || (rows.CellCount == 1 && text.Contains(' '));
        return hasNoteWord || isMarked || (IsProse(text) && (isApart || !canBeName || isSentence));
    }

    /// <summary>A date with the name of its month has letters too, but few.</summary>
    private static bool IsProse(ReadOnlySpan<char> text)
    {
        int letters = 0, digits = 0;
        foreach (char letter in text)
            (letters, digits) = (letters + (char.IsLetter(letter) ? 1 : 0), digits + (char.IsDigit(letter) ? 1 : 0));
        return letters > 2 * digits;
    }
}
