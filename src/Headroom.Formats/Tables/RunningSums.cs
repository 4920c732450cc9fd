namespace Headroom.Formats;

/// <summary>The sums of a table's columns over the rows read so far, by which a row of totals is known.</summary>
internal sealed class RunningSums(IRows rows, Header header)
{
    /// <summary>A total may be rounded, or be the sum of figures that were rounded later.</summary>
    private const double Tolerance = 0.002;

    private readonly Tally[] tallies = new Tally[header.Width];
    private double copies = 1;
    private int copiesRow;

    /// <summary>The rows of data so far.</summary>
    public int Rows { get; set; }

    /// <summary>Whether the current row lacks a number that every row above has.</summary>
    public bool RowIsIncomplete =>
        Array.Exists(tallies, tally => Rows > 0 && tally.Count == Rows && !Numbers.IsNumber(rows.Cell(tally.Column!.Index)));

    /// <summary>Whether the current row has several figures, as a real one has a capacity and its outage data.</summary>
    public bool RowHasFigures =>
        tallies.Count(tally => tally.Column is { } column && column != header.Roles.Count
            && Numbers.IsNumber(rows.Cell(column.Index))) > 1;

    /// <summary>Whether a number of the current row is the sum of all rows above, or of those since the last total.</summary>
    public bool RowMatches =>
        Array.Exists(tallies, tally => tally.Column is not null && (Matches(tally, '.') || Matches(tally, ',')));

    public void Add(Column column, double value)
    {
        ref Tally tally = ref tallies[column.Index];
        if (tally.Row == rows.Number)
            return;
        if (header.Roles.Count is { } count && copiesRow != rows.Number)
            (copies, copiesRow) = (Numbers.TryParse(rows.Cell(count.Index), out double given) ? given : 1, rows.Number);
        tally.Column ??= column;
        tally.Row = rows.Number;
        tally.Count++;
        tally.Sum += value;
        tally.OfCopies += value * copies;
    }

    /// <summary>Starts the sums of a new section.</summary>
    public void Restart()
    {
        foreach (ref Tally tally in tallies.AsSpan())
            (tally.SumBefore, tally.OfCopiesBefore) = (tally.Sum, tally.OfCopies);
    }

    private bool Matches(Tally tally, char mark)
    {
        Column column = tally.Column!;
        ReadOnlySpan<char> text = Numbers.Bare(rows.Cell(column.Index), out bool isPercent);
        double value = Numbers.Read(text, mark, isPercent ? -2 : column.Exponent) * column.Factor;
        double[] sums = [tally.Sum, tally.OfCopies, tally.Sum - tally.SumBefore, tally.OfCopies - tally.OfCopiesBefore];
        return value > 0 && column != header.Roles.Count && Array.Exists(sums, sum => Math.Abs(sum - value) <= Tolerance * value);
    }

    private struct Tally
    {
        public Column? Column;
        public int Row;
        public int Count;
        public double Sum;
        public double OfCopies;
        public double SumBefore;
        public double OfCopiesBefore;
    }
}
