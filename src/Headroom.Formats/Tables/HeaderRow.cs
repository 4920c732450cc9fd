namespace Headroom.Formats;

/// <summary>The header of a table, found below any titles.</summary>
/// <param name="Number">Its row.</param>
/// <param name="LastNumber">The row after which the data start: a later one if units of measure stand under the names.</param>
/// <param name="Names">Its cells, with those units in brackets.</param>
/// <param name="Titles">The rows above it that hold anything.</param>
internal sealed record HeaderRow(int Number, int LastNumber, string[] Names, List<(int Row, string Text)> Titles)
{
    private const int MostTitles = 60;

    /// <summary>Keys that mark a row as a header. Each table has one, and a table without is found by its shape.</summary>
    private static readonly HashSet<string> Known =
    [
        "name", "capacity", "capacitymw", "forcedoutagerate", "count", "area", "unit", "state", "from", "to", "key", "value",
            "hour",
        "time", "day", "date", "datetime", "timestamp", "load", "loadmw", "level", "hours", "days", "probability", "timefraction",
        "factor", "weight", "dischargemw", "chargemw", "energymwh", "mttfh", "mttrh", "datum", "zeit",
    ];

    public static bool IsKnown(ReadOnlySpan<char> name) => name.Length < 40 && Known.Contains(Spelling.Key(name));

    /// <summary>Null if the table is empty.</summary>
    /// <param name="entry">The table.</param>
    /// <param name="expected">Names that the header should have, which outweigh the known ones.</param>
    public static HeaderRow? Find(TableEntry entry, params string[] expected)
    {
        using IRows rows = entry.Open!();
        return Find(rows, expected);
    }

    /// <summary>Reads past the header, by as many rows as it needs.</summary>
    public static HeaderRow? Find(IRows rows, params string[] expected)
    {
        string[] keys = Array.ConvertAll(expected, name => Spelling.Key(name));
        List<Line> lines = [];
        while (lines.Count <= MostTitles && rows.Read())
        {
            if (rows.CellCount > TableLimits.Columns)
                throw new InvalidDataException(
                    Invariant($"found {rows.CellCount:N0} columns; the limit is {TableLimits.Columns:N0}."));
            if (rows.FirstFilled() >= 0)
                lines.Add(new(rows.Number, rows.Copy(), keys));
        }

        if (lines.Count == 0)
            return null;
        int best = Choose(lines);
        Line header = lines[best], last = header;
        string[] names = header.Cells;
        if (best + 1 < lines.Count && lines[best + 1] is { IsMeasures: true } measures && measures.Cells.Length <= names.Length
            && !Array.Exists(names, name => Spelling.Key(name) == "key"))
        {
            last = measures;
            for (int i = 0; i < measures.Cells.Length; i++)
            {
                if (Line.IsMeasure(measures.Cells[i]) && measures.Cells[i] != "-" && Measure.Of(names[i]) is null
                    && !IsClock(names[i]))
                    names[i] += $" ({measures.Cells[i].Trim('(', ')', '[', ']')})";
            }
        }

        return new(header.Number, last.Number, names, lines[..best].ConvertAll(line => (line.Number, Cells.Line(line.Cells))));
    }

    private static bool IsClock(string name) => Spelling.Key(name) is "hour" or "time" or "day" or "hours" or "days";

    /// <summary>
    /// The row with the most known names; then one as wide as the data below it; then the one with the most words.
    /// </summary>
    private static int Choose(List<Line> lines)
    {
        int best = 0;
        (int, bool, int) bestScore = (-1, false, 0);
        bool dataSince = false;
        for (int i = 0; i < lines.Count; i++)
        {
            Line line = lines[i];
            int below = i + 1 < lines.Count && lines[i + 1].IsMeasures ? i + 2 : i + 1;

            // The heading of a first section, such as "Thermal", may stand between the header and the data.
            below += line.Words > 2 && below < lines.Count && lines[below] is { Words: 1, Values: 0 } ? 1 : 0;
            bool fits = below < lines.Count && lines[below].Values > 0 && line.Words + line.Values > 1
                && lines[below].Cells.Length <= line.Cells.Length;
            (int, bool, int) score = (line.Known, fits, line.Words);

            // Taking a row of data for the header would make titles of the rows above it.
            bool mayBeData = i > 0 && line.Cells.Length <= lines[best].Cells.Length && (bestScore.Item1 > 0 || bestScore.Item2)
                && line.Known < 2
                && (line.Values > 0 || line.IsMeasures) && (lines[best].Values == 0 || line.Known == 0);
            bool isBetter = score.CompareTo(bestScore) is int order
                && (order > 0 || (order == 0 && fits && !dataSince && (line.Values == 0 || line.Known > 0)));
            if (isBetter && !mayBeData && !(dataSince && bestScore.Item2 && line.Known <= bestScore.Item1 && line.Values > 0))
                (best, bestScore, dataSince) = (i, score, false);
            else
                dataSince |= line.Values > 0;
        }

        return best;
    }

    private sealed class Line
    {
        public Line(int number, string[] cells, string[] expected)
        {
            (Number, Cells) = (number, cells);
            foreach (string cell in cells)
            {
                if (Formats.Cells.IsValue(cell))
                    Values++;
                else if (cell.Length > 0)
                    Words++;
                Known += expected.Length > 0 && cell.Length > 0 && expected.Contains(Spelling.Key(cell)) ? 100 : IsKnown(cell)
                    ? 1
                    : 0;
            }
        }

        public int Number { get; }

        public string[] Cells { get; }

        public int Known { get; }

        public int Words { get; }

        public int Values { get; }

        /// <summary>
        /// Whether the row holds units of measure and no data. Its first cell may be a label, or the form of a date.
        /// </summary>
        public bool IsMeasures =>
            Values == 0 && (Known == 0 || Spelling.Key(Cells[0]) == "unit")
            && (Cells.Any(cell => Find(cell)?.Kind is MeasureKind.Power or MeasureKind.Energy)
                || (Cells[0] is not ("a" or "A" or "d" or "D" or "y" or "Y")
                && Cells.All(cell => cell.Length == 0 || IsMeasure(cell) || IsCurrency(cell))));

        public static bool IsMeasure(string cell) => Find(cell) is not null;

        /// <summary>Not thousands or millions of one, which would be read as ones.</summary>
        private static bool IsCurrency(string cell) =>
            cell.Trim('(', ')', '[', ']') is "$" or "€" or "£" or "¥" or "USD" or "EUR";

        private static Measure? Find(string cell) =>
            cell.Length is > 0 and < 30 ? MeasureWords.Find(cell.Trim('(', ')', '[', ']'), isSetOff: true) : null;
    }
}
