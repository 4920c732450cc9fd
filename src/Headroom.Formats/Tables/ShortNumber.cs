using System.Runtime.CompilerServices;

namespace Headroom.Formats;

/// <summary>
/// The quick way to read nearly every cell of a long table. Up to 15 digits and a power of ten up to 22 are each exact as a
/// double, so their product or quotient is rounded once, and correctly (Clinger, 1990).
/// </summary>
internal static class ShortNumber
{
    private static ReadOnlySpan<double> Powers =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>
    /// Reads digits with at most one decimal point or comma among them, times a power of ten. Before that mark the other may
    /// group thousands. False for anything else.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="exponent">The power of ten.</param>
    /// <param name="value">The number.</param>
    /// <param name="mark">What was taken for the decimal mark; NUL in a whole number.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRead(ReadOnlySpan<char> text, int exponent, out double value, out char mark)
    {
        (value, mark) = (0, '\0');
        if (text.Length is 0 or > 15)
            return false;
        long digits = 0;
        int markAt = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
                digits = 10 * digits + (text[i] - '0');
            else if (text[i] is ('.' or ',') && mark == '\0' && i > 0)
                (mark, markAt) = (text[i], i);
            else if (text[i] is ('.' or ',') && i == markAt + 4 && IsNextGroup(text, markAt, i))
                (mark, markAt) = (text[i], i);
            else
                return false;
        }

        exponent -= mark == '\0' ? 0 : text.Length - 1 - markAt;
        if (Math.Abs(exponent) >= Powers.Length)
            return false;
        value = exponent < 0 ? digits / Powers[-exponent] : digits * Powers[exponent];
        return true;
    }

    /// <summary>Whether the mark before this one only grouped thousands, as the points of 1.234.567,8 do.</summary>
    private static bool IsNextGroup(ReadOnlySpan<char> text, int before, int at) =>
        text[0] != '0' && (before <= 3 || text[before - 4] == text[before])
        && (text[at] != text[before] || (at + 4 < text.Length && text[at + 4] is '.' or ','));
}
