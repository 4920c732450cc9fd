namespace Headroom.Formats;

/// <summary>Finds what separates the cells of a text.</summary>
internal static class Delimiters
{
    private const int MostLines = 300;

    /// <summary>Null for text of one column. A first line such as <c>sep=;</c> declares it.</summary>
    /// <param name="text">The start of the text.</param>
    /// <param name="isWhole">Whether that is all of it, so that its last line is complete.</param>
    public static (char? Delimiter, bool IsDeclared) Detect(ReadOnlySpan<char> text, bool isWhole)
    {
        int lastEnd = text.LastIndexOfAny('\r', '\n');
        if (!isWhole && lastEnd > 0)
            text = text[..lastEnd];
        ReadOnlySpan<char> first = text[..(text.IndexOfAny('\r', '\n') is >= 0 and int end ? end : text.Length)].Trim('"');
        if (first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && first[4..] is [var declared, .. var rest]
            && "\t ,;|:~^!".Contains(declared) && !rest.ContainsAnyExcept(declared))
        {
            return (declared, true);
        }

        (char? Delimiter, int Known, double Score) best = default;
        foreach (char candidate in "\t;,|")
        {
            if (!text.Contains(candidate))
                continue;
            (int known, double score) = Judge(text, candidate);
            if (known > best.Known || (known == best.Known && score > best.Score))
                best = (candidate, known, score);
        }

        return (best.Delimiter, false);
    }

    /// <summary>
    /// The most known names in a line, if two or more; and the cells in lines of the commonest width. Decimal commas can make
    /// a line one cell wider than its semicolons or tabs do, so those get a start of more than one.
    /// </summary>
    private static (int Known, double Score) Judge(ReadOnlySpan<char> text, char delimiter)
    {
        Dictionary<int, int> linesOfWidth = [];
        HashSet<int> widthsWithWords = [];
        int mostKnown = 0;
        for (int line = 0; line < MostLines && !text.IsEmpty; line++)
        {
            int width = 0, known = 0;
            bool hasWords = false;
            for (bool goesOn = true; goesOn; width++)
            {
                int end = EndOfCell(text, delimiter);
                ReadOnlySpan<char> cell = Cells.Trim(text[..end]).Trim('"');
                if (!cell.IsEmpty && !Cells.IsValue(cell))
                    (hasWords, known) = (true, known + (HeaderRow.IsKnown(cell) ? 1 : 0));
                goesOn = end < text.Length && text[end] == delimiter;
                text = goesOn ? text[(end + 1)..] : text[end..].TrimStart("\r\n");
            }

            linesOfWidth[width] = linesOfWidth.GetValueOrDefault(width) + 1;
            mostKnown = Math.Max(mostKnown, known);
            if (hasWords)
                widthsWithWords.Add(width);
        }

        double score = 0;
        foreach ((int width, int lines) in linesOfWidth)
        {
            // A width that no header has comes of decimal commas, or of a delimiter at the end of each row.
            if (width > 1 && (widthsWithWords.Contains(width) || (width > 2 && widthsWithWords.Contains(width - 1))))
                score = Math.Max(score, lines * (width + (delimiter is '\t' or ';' ? 1.5 : 0)));
        }

        return (mostKnown > 1 ? mostKnown : 0, score);
    }

    private static int EndOfCell(ReadOnlySpan<char> text, char delimiter)
    {
        int from = 0;
        while (from < text.Length && text[from] == '"' && text[(from + 1)..].IndexOf('"') is >= 0 and int inside)
            from += inside + 2;
        return text[from..].IndexOfAny(delimiter, '\r', '\n') is >= 0 and int end ? from + end : text.Length;
    }
}
