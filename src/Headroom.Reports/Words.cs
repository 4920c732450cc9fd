using System.Globalization;

namespace Headroom.Reports;

/// <summary>Numbers and names as they stand in a sentence or on an axis.</summary>
internal static class Words
{
    /// <summary>A number to so many digits, or to its whole part if that has more.</summary>
    public static string Number(double value, int digits = 3)
    {
        double size = Math.Abs(value);
        if (size is > 0 and < 1e-4 or >= 1e15)
            return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        int decimals = size == 0 ? 0 : Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size)));
        return (value + 0.0).ToString($"#,0.{new string('#', decimals)}", CultureInfo.InvariantCulture);
    }

    /// <summary>A number with the digits that it takes to tell it from another.</summary>
    public static string Beside(double value, double other) =>
        Number(value, Enumerable.Range(3, 9).FirstOrDefault(digits => Number(value, digits) != Number(other, digits), 7));

    /// <summary>A share of 1 in percent, which is 100 only if the share is whole.</summary>
    public static string Percent(double share) => $"{Beside(100 * share, 100)}%";

    public static string Whole(double count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Mw(double mw) => $"{Number(mw, 4)} MW";

    public static string Count(double count, string thing) => $"{Whole(count)} {thing}{(count == 1 ? "" : "s")}";

    /// <summary>The 95% interval in brackets, to follow a figure; nothing for one that is exact.</summary>
    public static string Interval(ResultEstimate figure, double factor = 1)
    {
        (double lower, double upper) = (factor * figure.Lower95, factor * figure.Upper95);
        return figure.Estimate.StandardError > 0 ? $" (95% interval {Beside(lower, upper)} to {Beside(upper, lower)})" : "";
    }

    /// <summary>Such as "a, b and c"; of many, the first few and how many more there are.</summary>
    public static string List(IEnumerable<string> items)
    {
        const int Most = 6;
        string[] all = [.. items];
        if (all.Length > Most)
            all = [.. all[..(Most - 1)], $"{Whole(all.Length - Most + 1)} more"];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>A user's name within a sentence.</summary>
    public static string Quoted(string? name) => $"“{Shortened(name ?? "", 80)}”";

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Small(string text) => text.Length == 0 ? text : char.ToLowerInvariant(text[0]) + text[1..];

    public static string WithUnit(string label, string unit) => unit == "" ? label : $"{label} ({unit})";

    /// <summary>Printable text of at most so many characters. The middle goes, since like names differ at their ends.</summary>
    public static string Shortened(string text, int most)
    {
        string printable = PlainText.Printable(text);
        string kept = printable.Length <= most ? printable : $"{printable[..(most * 2 / 3)]}…{printable[^((most - 1) / 3)..]}";
        // Half of a surrogate pair, which the cut may leave, comes out as the replacement character. XML bars the last two.
        return string.Concat(kept.EnumerateRunes().Select(rune => rune.Value is 0xFFFE or 0xFFFF ? "\uFFFD" : rune.ToString()));
    }
}
