namespace Headroom.Formats;

internal enum MeasureKind
{
    Power,
    Energy,
    Share,
    Time,
    Rate,
    Price,

    /// <summary>One that looks like a power and cannot be turned into one, such as MVA.</summary>
    Unusable,

    /// <summary>One that no table holds, such as a temperature.</summary>
    Other,
}

/// <summary>The unit of measure that a column's name states.</summary>
/// <param name="Kind">What it measures.</param>
/// <param name="Exponent">The power of ten that gives MW, MWh, a fraction or a price per MWh.</param>
/// <param name="Hours">The length of a time, or of the time that a rate counts in.</param>
internal sealed record Measure(MeasureKind Kind, int Exponent = 0, double Hours = 1)
{
    private const int LongestName = 300;

    private static readonly char[] Closers = [')', ']', '}', '）'];
    private static readonly char[] Separators = [' ', '_', ',', '/', '-', '.', ':', '\n', '\u00A0'];

    /// <summary>As the user wrote it.</summary>
    public string Symbol { get; private init; } = "";

    /// <summary>The name without it.</summary>
    public string Stem { get; private init; } = "";

    /// <summary>Whether brackets or a percent sign set it off, so that it is surely no word of the name.</summary>
    public bool IsSetOff { get; private init; }

    /// <summary>
    /// From brackets anywhere in the name, or else its last words, or else a word that is a power or an energy.
    /// </summary>
    public static Measure? Of(string name)
    {
        if (name.Length > LongestName)
            return null;
        for (int open = name.Length - 1; open >= 0; open--)
        {
            if (name[open] is ('(' or '[' or '{' or '（') && name.IndexOfAny(Closers, open) - open is > 0 and int length
                && At(name, open, open + length + 1, isSetOff: true) is { } bracketed)
            {
                return bracketed;
            }
        }

        for (int start = Math.Max(0, name.Length - 30); start < name.Length; start++)
        {
            if (StartsWord(name, start) && At(name, start, name.Length, isSetOff: name[start] == '%') is { } last)
                return last;
        }

        for (int start = 0; start < name.Length; start++)
        {
            if (StartsWord(name, start) && name.IndexOfAny(Separators, start) - start is > 0 and int length
                && At(name, start, start + length, isSetOff: false) is { Kind: MeasureKind.Power or MeasureKind.Energy } inner)
            {
                return inner;
            }
        }

        return null;
    }

    private static bool StartsWord(string name, int at) =>
        at == 0 || name[at] is '%' or '/'
        || (!Separators.Contains(name[at]) && Separators.Contains(name[at - 1]))
        || (at > 1 && char.IsUpper(name[at]) && char.IsLower(name[at - 1]) && char.IsLower(name[at - 2]));

    private static Measure? At(string name, int start, int end, bool isSetOff)
    {
        string symbol = name[start..end].Trim("()[]{}（） ".ToCharArray());
        if (MeasureWords.Find(symbol, isSetOff) is not { } measure)
            return null;
        string before = name[..start].TrimEnd(Separators), after = name[end..].TrimStart(Separators);
        if (before is [.., ' ' or '_', 'i' or 'e', 'n'])
            before = before[..^3].TrimEnd(Separators);
        return measure with { Symbol = symbol, Stem = $"{before} {after}".Trim(), IsSetOff = isSetOff };
    }
}
