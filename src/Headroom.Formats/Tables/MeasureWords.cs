using static Headroom.Formats.MeasureKind;

namespace Headroom.Formats;

/// <summary>The spellings of units of measure. Case is ignored, since no planner's mW is a milliwatt.</summary>
internal static class MeasureWords
{
    private static readonly (string Word, int Exponent)[] Multiples =
    [
        ("1000000", 6), ("10000", 4), ("1000", 3), ("000", 3), ("10^3", 3), ("10^4", 4), ("10^6", 6), ("10³", 3),
            ("thousandsof", 3),
        ("thousands", 3), ("thousand", 3), ("millions", 6), ("million", 6), ("mln", 6), ("mio", 6), ("tsd", 3), ("тыс", 3),
        ("млн", 6), ("百万", 6), ("万", 4), ("亿", 8), ("千", 3),
    ];

    private static readonly (string Word, int Exponent)[] Watts =
    [
        ("kilowatt", -3), ("megawatt", 0), ("mégawatt", 0), ("gigawatt", 3), ("terawatt", 6), ("kilovatio", -3), ("megavatio", 0),
        ("gigavatio", 3), ("kw", -3), ("mw", 0), ("gw", 3), ("квт", -3), ("мвт", 0), ("гвт", 3), ("千瓦", -3), ("兆瓦", 0), ("吉瓦", 3),
    ];

    /// <summary>Too short to be told from a word of the name, as in "Zone W", unless brackets set them off.</summary>
    private static readonly (string Word, int Exponent)[] ShortWatts = [("watt", -6), ("w", -6), ("вт", -6), ("tw", 6)];

    /// <summary>Null if the text is no unit of measure.</summary>
    public static Measure? Find(string symbol, bool isSetOff)
    {
        if (isSetOff && symbol == "-")
            return new(Share);
        string key = string.Concat(symbol.ToLowerInvariant().Split(" _.,·⋅*-'\n\u00A0".ToCharArray()));
        if (isSetOff && key is ['i' or 'e', 'n', _, ..])
            key = key[2..];
        if (key is "%" or "pct" or "percent" or "percentage" or "prozent")
            return new(Share, -2);
        if (key is "pu" or "perunit" or "fraction")
            return new(Share);
        if (key is "mva" or "kva" or "gva" or "mvar" or "kvar")
            return new(Unusable);
        if (isSetOff && key is ("°c" or "°f" or "degc" or "hz" or "kv" or "m/s"))
            return new(Other);
        if (HoursIn(key, isSetOff) is { } hours)
            return new(Time, Hours: hours);
        return Electrical(key, isSetOff) ?? Ratio(key, isSetOff) ?? (IsUnusable(symbol, key, isSetOff) ? new(Unusable) : null);
    }

    private static Measure? Electrical(string key, bool isSetOff)
    {
        int exponent = 0;
        if (Array.Find(Multiples, multiple => key.StartsWith(multiple.Word, StringComparison.Ordinal)) is ({ } word, int power)
            && !key.StartsWith("千瓦", StringComparison.Ordinal) && (isSetOff || !char.IsAsciiDigit(word[0]) || word == "1000"))
        {
            (key, exponent) = (key[word.Length..], power);
        }

        if (key == "twh" || (isSetOff && key == "mu"))
            return new(Energy, exponent + (key == "mu" ? 3 : 6));
        foreach ((string watt, int scale) in isSetOff ? [.. Watts, .. ShortWatts] : Watts)
        {
            if (!key.StartsWith(watt, StringComparison.Ordinal))
                continue;
            string rest = key[watt.Length..];
            if (rest is "" or "s" or "e" or "el" or "ac" or "p" or "net" or "med" or "médio" or "avg" or "h/h")
                return new(Power, exponent + scale);
            if (rest is "h" or "hr" or "hrs" or "hour" or "hours" or "stunden" or "heures" or "ч" or "час" or "时" or "時")
                return new(Energy, exponent + scale);
        }

        return null;
    }

    /// <summary>Such as 1/yr, per day or $/MWh.</summary>
    private static Measure? Ratio(string key, bool isSetOff)
    {
        if (key.Replace("per", "/", StringComparison.Ordinal).Split('/') is not [string above, string below])
            return null;
        if (above is ("" or "1" or "occ" or "f" or "failures" or "repairs") && HoursIn(below, isSetOff: true) is { } hours)
            return new(Rate, Hours: hours);
        bool isCents = above is "c" or "ct" or "¢" or "cent" or "cents";
        bool isMoney = above is "" or "$" or "€" or "£" or "¥" or "₹" or "us$" or "usd" or "eur" or "gbp"
            || (isSetOff && above.Length == 3);
        return (isCents || isMoney) && Electrical(above, isSetOff) is null
            && Electrical(below, isSetOff) is { Kind: Energy } energy
            ? new(Price, (isCents ? -2 : 0) - energy.Exponent)
            : null;
    }

    /// <summary>A form such as "100 kW", "kWh/day" or "x1000" must not pass for MW.</summary>
    private static bool IsUnusable(string symbol, string key, bool isSetOff)
    {
        string[] words = string.Concat(symbol.Select(letter => char.IsLetter(letter) ? char.ToLowerInvariant(letter) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Measure?[] measures = Array.ConvertAll(words, word => Electrical(word, isSetOff: false));
        if (!isSetOff)
            return measures is [not null, _, ..] && (key.Contains('/') || words[1] == "per");
        key = key.TrimStart('x', '×');
        return Array.Exists(Multiples, multiple => multiple.Word == key.TrimEnd('s'))
            || Array.Exists(measures, measure => measure is not null && (measure != new Measure(Power) || Cells.IsValue(key)));
    }

    private static double? HoursIn(string key, bool isSetOff) => key switch
    {
        "min" or "minutes" => 1 / 60.0,
        "h" or "hr" or "hrs" or "hour" or "hours" => 1,
        "d" or "day" or "days" => 24,
        "wk" or "week" or "weeks" => 168,
        "yr" or "yrs" or "year" or "years" => Load.HoursPerYear,
        "a" or "y" when isSetOff => Load.HoursPerYear,
        _ => null,
    };
}
