namespace Headroom.Formats;

/// <summary>What the numbers of one column show of its decimal mark.</summary>
internal sealed class DecimalSigns
{
    private bool hasBareHundreds;
    private char? paddedSeparator;

    /// <summary>The first number that can only have a decimal point, with its row.</summary>
    public string? Point { get; private set; }

    public string? Comma { get; private set; }

    /// <summary>The mark that the column's numbers in doubt were read with.</summary>
    public char? Taken { get; set; }

    /// <summary>The mark, if there is a sign of one and none of the other.</summary>
    public char? Mark => (Point is null) == (Comma is null) ? null : Point is null ? ',' : '.';

    /// <summary>
    /// The mark that 2,850 beside 950 implies: a format that padded the one with a zero would have given the other decimals too.
    /// </summary>
    public char? Implied => hasBareHundreds && paddedSeparator is { } separator ? (separator == ',' ? '.' : ',') : null;

    public static bool HasTwoReadings(ReadOnlySpan<char> number) =>
        number is [.., '.' or ',', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9']
        && number[..^4].TrimStart("+-−") is { Length: >= 1 and <= 3 } whole
        && whole[0] != '0' && !whole.ContainsAnyExceptInRange('0', '9');

    /// <summary>Whether a number with this mark is to be read with it, and shows nothing new.</summary>
    public bool IsSettled(char mark, ReadOnlySpan<char> number) =>
        Taken == mark || ((mark == '.' ? Point : Comma) is not null && !HasTwoReadings(number));

    /// <summary>Notes a number that can be read only with this mark.</summary>
    public void Add(char mark, ReadOnlySpan<char> number, int row)
    {
        if (mark == '.')
            Point ??= Invariant($"{Problems.Quote(number)} in row {row}");
        else
            Comma ??= Invariant($"{Problems.Quote(number)} in row {row}");
    }

    /// <summary>Notes whatever a cell shows.</summary>
    public void Add(ReadOnlySpan<char> cell, int row)
    {
        ReadOnlySpan<char> number = Numbers.Bare(cell, out _);
        if (!number.ContainsAny('.', ','))
            hasBareHundreds |= number.Length == 3 && !number.ContainsAnyExceptInRange('0', '9');
        else if (HasTwoReadings(number))
            paddedSeparator ??= number[^1] == '0' ? number[^4] : null;
        else if (!double.IsNaN(Numbers.Read(number, '.')))
            Add('.', number, row);
        else if (!double.IsNaN(Numbers.Read(number, ',')))
            Add(',', number, row);
    }
}
