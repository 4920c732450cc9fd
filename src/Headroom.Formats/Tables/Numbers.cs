using System.Globalization;

namespace Headroom.Formats;

/// <summary>The one place where text becomes a number. <see cref="NumberReader"/> decides which form a column has.</summary>
internal static class Numbers
{
    private const int Longest = 400;
    private const string Currencies = "$€£¥₹ \u00A0\u202F";

    /// <summary>Reads a finite number with a decimal point, an optional exponent and no separators.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        bool parsed = double.TryParse(text, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out value);
        value += 0.0; // Turns -0 into 0.
        return parsed && double.IsFinite(value);
    }

    /// <summary>Reads such a number times a power of ten. Moving the point in the text makes 7% the very number 0.07.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, int exponent, out double value)
    {
        if (ShortNumber.TryRead(text, exponent, out value, out char decimalMark))
            return decimalMark == '\0' || !text.Contains(',');
        if (exponent == 0)
            return TryParse(text, out value);
        value = double.NaN;
        short own = 0;
        int mark = text.IndexOfAny('e', 'E');
        Span<char> moved = stackalloc char[Longest];
        return (mark < 0
            || short.TryParse(text[(mark + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out own))
            && moved.TryWrite(
            CultureInfo.InvariantCulture, $"{(mark < 0 ? text : text[..mark])}e{own + exponent}", out int length)
            && TryParse(moved[..length], out value);
    }

    /// <summary>
    /// Reads a number with the given decimal mark, whose thousands may be grouped. NaN if it is no such number.
    /// </summary>
    public static double Read(ReadOnlySpan<char> text, char mark, int exponent = 0)
    {
        if (text.Length > Longest)
            return double.NaN;
        Span<char> plain = stackalloc char[text.Length];
        int length = 0, start = text is ['+' or '-' or '−', ..] ? 1 : 0;
        if (start > 0 && text[0] != '+')
            plain[length++] = '-';
        int end = text.IndexOfAny(mark, 'e', 'E') is >= 0 and int at ? at : text.Length;
        if (!IsGrouped(text[start..end], mark) || (mark == ',' && text[end..].Contains('.')))
            return double.NaN;
        for (int i = start; i < text.Length; i++)
        {
            if (i >= end || char.IsAsciiDigit(text[i]))
                plain[length++] = text[i] == mark ? '.' : text[i];
        }

        return TryParse(plain[..length], exponent, out double value) ? value : double.NaN;
    }

    /// <summary>In narrow digits, and without the signs of percent and currency or those that keep a cell as text.</summary>
    public static ReadOnlySpan<char> Bare(ReadOnlySpan<char> text, out bool isPercent)
    {
        if (text.ContainsAnyInRange('０', '９'))
            text = string.Concat(
                text.ToArray().Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter));
        text = text is ['=', '"', .. var inner, '"'] ? inner : text is ['\'', .. var rest] ? rest : text;
        isPercent = text is [.., '%'];
        return isPercent ? text[..^1].TrimEnd() : text.Trim(Currencies);
    }

    /// <summary>Whether a text is a number in any form.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text)
    {
        text = Bare(text, out _);
        return !double.IsNaN(Read(text, '.')) || !double.IsNaN(Read(text, ','));
    }

    /// <summary>Digits alone, or in threes (in India, twos before the last three) with one separator throughout.</summary>
    private static bool IsGrouped(ReadOnlySpan<char> whole, char mark)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
            return true;
        char separator = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || separator == mark || !".,'’ \u00A0\u202F\u2009".Contains(separator))
            return false;
        ReadOnlySpan<char> groups = whole[first..];
        int size = separator == ',' && first < 3 && groups is [_, _, _, ',', ..] ? 2 : 3;
        while (!groups.IsEmpty)
        {
            int digits = groups.Length == 4 ? 3 : size;
            if (groups.Length < 4 || groups[0] != separator || groups.Slice(1, digits).ContainsAnyExceptInRange('0', '9'))
                return false;
            groups = groups[(digits + 1)..];
            if (groups.IsEmpty && digits != 3)
                return false;
        }

        return true;
    }
}
