namespace Headroom.Formats;

/// <summary>
/// Reads the numbers of one table in whatever form they have. Most show their form themselves. For one such as 1,234 a second
/// reader looks ahead for a number that shows it, in the same column or, failing that, in another.
/// </summary>
/// <param name="entry">The table.</param>
/// <param name="headerRow">The row after which its data start.</param>
/// <param name="warn">Told of a reading that rests on more than the column's plain evidence.</param>
internal sealed class NumberReader(TableEntry entry, int headerRow, Action<string>? warn) : IDisposable
{
    private const string Advice = "Add --decimal point or --decimal comma to say which is the decimal mark";

    private readonly List<DecimalSigns> columns = [];
    private readonly HashSet<int> unsettled = [];
    private readonly HashSet<int> converted = [];
    private IRows? scout;
    private bool scoutIsDone;

    /// <summary>A cell of the current row, times ten to the <paramref name="exponent"/> unless it has a percent sign.</summary>
    public CellNumber Read(IRows rows, int index, int exponent = 0) => Read(rows, index, rows.Cell(index), exponent);

    /// <summary>A cell of the current row, in the unit of measure that its column wants. The cell may name its own.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="column">The column.</param>
    /// <param name="isShare">Whether a percentage would make sense, if the column wants no unit.</param>
    public CellNumber Read(IRows rows, Column column, bool isShare)
    {
        ReadOnlySpan<char> text = rows.Cell(column.Index);
        if (ShortNumber.TryRead(text, column.Exponent, out double value, out char mark)
            && (mark == '\0' || Signs(column.Index).IsSettled(mark, text)))
        {
            return new(value * column.Factor);
        }

        return ReadInFull(rows, column, text, isShare);
    }

    public void Dispose() => scout?.Dispose();

    private CellNumber ReadInFull(IRows rows, Column column, ReadOnlySpan<char> text, bool isShare)
    {
        Measure? wanted = column.Wanted;
        CellNumber number = Read(rows, column.Index, text, column.Exponent);
        if (number.IsPercent)
        {
            return !(wanted is null ? isShare : wanted.Kind == MeasureKind.Share) ? new(double.NaN, Doubt: number.Doubt)
                : wanted?.Exponent is null or 0 ? number
                : Read(rows, column.Index, Numbers.Bare(text, out _), 0);
        }

        int end = number.IsNumber || wanted is null ? 0 : text.LastIndexOfAnyInRange('0', '9') + 1;
        if (end > 0 && text.Length - end < 20 && MeasureWords.Find(text[end..].ToString(), isSetOff: false) is { } own
            && own.Kind == wanted!.Kind && own.Hours == wanted.Hours)
        {
            if (own.Exponent != wanted.Exponent && converted.Add(column.Index))
                warn?.Invoke($"converted the cells of {Problems.Plain(column.Name)} that name their unit, "
                    + $"such as {Problems.Quote(text)}.");
            return Read(rows, column.Index, text[..end], own.Exponent - wanted.Exponent);
        }

        return number with { Value = number.Value * column.Factor };
    }

    private CellNumber Read(IRows rows, int index, ReadOnlySpan<char> text, int exponent)
    {
        bool isPercent = false;
        if (!(text is [>= '0' and <= '9', .., >= '0' and <= '9'] or [>= '0' and <= '9']))
            text = Numbers.Bare(text, out isPercent);
        exponent = isPercent ? -2 : exponent;
        DecimalSigns signs = Signs(index);
        if (DecimalSigns.HasTwoReadings(text) && !rows.IsStoredNumber(index))
        {
            char? mark = isPercent ? text[^4] : signs.Taken ?? Settle(rows, index, text);
            return mark is null ? new(double.NaN, Doubt: Doubt(text)) : new(Numbers.Read(text, mark.Value, exponent), isPercent);
        }

        char shown = text.LastIndexOf(',') > text.LastIndexOf('.') ? ',' : '.';
        double value = Numbers.Read(text, shown, exponent);
        if (double.IsNaN(value))
            value = Numbers.Read(text, shown = shown == '.' ? ',' : '.', exponent);
        if (signs.Taken == shown || (shown == '.' ? signs.Point : signs.Comma) is not null || double.IsNaN(value)
            || !text.ContainsAny('.', ',') || rows.IsStoredNumber(index))
        {
            return new(value, isPercent);
        }

        signs.Add(shown, text, rows.Number);
        return signs.Taken is null || entry.Options.DecimalMark is not null
            ? new(value, isPercent)
            : new(double.NaN, Doubt: $"the decimal {Word(signs.Taken.Value)} with which the rows above were read. {Advice}");
    }

    private static string Word(char mark) => mark == '.' ? "point" : "comma";

    private static string Doubt(ReadOnlySpan<char> text) => Invariant(
        $"a number that is not ambiguous, but this may be ")
            + Invariant($"{Numbers.Read(text, text[^4])} or {Numbers.Read(text, text[^4], 3)}. {Advice}");

    private DecimalSigns Signs(int index)
    {
        while (columns.Count <= index)
            columns.Add(new());
        return columns[index];
    }

    /// <summary>What the column shows outweighs the user's option, which may be meant for another table.</summary>
    private char? Settle(IRows rows, int index, ReadOnlySpan<char> text)
    {
        if (unsettled.Contains(index))
            return null;
        DecimalSigns own = Signs(index);
        char? given = entry.Options.DecimalMark;
        LookAhead(own, toEnd: given is not null);

        // Where commas part the cells, and in a sheet, 1.234 is Headroom's own form.
        bool isUsual = text[^4] == '.' && rows.Form.Delimiter is (',' or null);
        string? point = columns.Find(signs => signs.Point is not null)?.Point;
        string? comma = columns.Find(signs => signs.Comma is not null)?.Comma;
        char[] implied = [.. columns.Select(signs => signs.Implied).OfType<char>().Distinct()];
        (char? mark, string? reason) = (own.Point, own.Comma, point, comma) switch
        {
            (not null, null, _, _) => ('.', null),
            (null, not null, _, _) => (',', isUsual ? $"{own.Comma} has a decimal comma" : null),
            (null, null, not null, null) when isUsual => ('.', null),
            _ when given is not null => (given, null),
            (not null, not null, _, _) => (null, null),
            _ when isUsual => (comma is null || point is not null ? '.' : null, null),
            (_, _, null, null) when own.Implied is not null => (own.Implied, "its column also has whole numbers below 1000"),
            (_, _, null, null) => (implied is [char only] ? only : null, "another column groups its thousands so"),
            (_, _, _, null) => ('.', $"{point} has a decimal point"),
            (_, _, null, _) => (',', $"{comma} has a decimal comma"),
            _ => ((char?)null, (string?)null),
        };
        if (mark is null)
            unsettled.Add(index);
        else if (reason is not null)
            warn?.Invoke(Invariant($"read {Problems.Quote(text)} in row {rows.Number} as {Numbers.Read(text, mark.Value)}, ")
                + (own.Mark is null ? $"since {reason}. If that is wrong, use --decimal." : $"since {reason}."));
        return own.Taken = mark;
    }

    /// <summary>Goes on from where it last stopped, so that a table is read twice at most.</summary>
    private void LookAhead(DecimalSigns wanted, bool toEnd)
    {
        while (!scoutIsDone && (toEnd || wanted is { Point: null, Comma: null }))
        {
            scout ??= entry.Open!();
            scoutIsDone = !scout.Read();
            int count = scoutIsDone || scout.Number <= headerRow ? 0 : Math.Min(scout.CellCount, TableLimits.Columns);
            for (int index = 0; index < count; index++)
            {
                if ((toEnd || Signs(index) is { Point: null, Comma: null }) && !scout.IsStoredNumber(index))
                    Signs(index).Add(scout.Cell(index), scout.Number);
            }
        }
    }
}
