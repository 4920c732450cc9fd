namespace Headroom.Formats;

/// <summary>Compares the names of tables, columns and settings as people spell them.</summary>
internal static class Spelling
{
    /// <summary>The endings that only state a unit of measure, as keys.</summary>
    private static readonly string[] Measures =
    [
        "", "%", "pct", "percent", "pu", "w", "kw", "mw", "gw", "kwh", "mwh", "gwh", "perkwh", "permwh", "h", "hr", "hrs", "hour",
        "hours", "d", "day", "days", "week", "weeks", "year", "years", "min", "minutes", "perh", "perhr", "perhour", "perday",
        "perweek", "permonth", "peryr", "peryear",
    ];

    /// <summary>Words in their own right that lie one letter from a known name.</summary>
    private static readonly string[] OtherWords = ["county", "date", "status", "same", "tier", "tiers"];

    /// <summary>What is left of a name without case, spacing and punctuation. Names with one key are the same name.</summary>
    public static string Key(ReadOnlySpan<char> name)
    {
        char[] key = new char[name.Length];
        int length = 0;
        foreach (char letter in name)
        {
            if (char.IsLetterOrDigit(letter) || letter == '%')
                key[length++] = char.ToLowerInvariant(letter);
        }

        return new(key, 0, length);
    }

    /// <summary>The one column's name that differs from a name in case and spacing alone; otherwise the name itself.</summary>
    public static string AsAmong(string name, ICollection<string> columns)
    {
        static string Fold(string text) =>
            string.Concat(text.Where(letter => !char.IsWhiteSpace(letter) && letter != '_')).ToUpperInvariant();
        if (columns.Contains(name))
            return name;
        string folded = Fold(name);
        return columns.Where(column => Fold(column) == folded).Take(2).ToArray() is [string only] ? only : name;
    }

    /// <summary>Whether a name is one that people give to a sum of other rows or columns, such as "Total (coal)".</summary>
    public static bool IsSum(ReadOnlySpan<char> name) =>
        IsSumKey(Key(name.IndexOfAny("(:") is > 0 and int end ? name[..end] : name));

    /// <summary>Whether a name has such a word in it, as "Coal total" has, but also a plant of the company Total.</summary>
    public static bool MayBeSum(ReadOnlySpan<char> name)
    {
        foreach (Range word in name.SplitAny(" _-:,()[]/"))
        {
            if (IsSumKey(Key(name[word])))
                return true;
        }

        return IsSum(name);
    }

    /// <summary>Whether a key is one slip of the hand from a known name, or two from a long one.</summary>
    public static bool IsSlip(string key, string known)
    {
        known = Key(known);
        int allowed = known.Length >= 8 ? 2 : known.Length >= 3 ? 1 : 0;
        return Array.IndexOf(OtherWords, key) < 0 && Within(key, known, allowed);
    }

    /// <summary>Whether a key is a known name in another unit of measure or in none, as <c>mttr</c> is <c>mttr_h</c>.</summary>
    public static bool IsOtherMeasure(string key, string known)
    {
        int cut = known.IndexOf("_per_", StringComparison.Ordinal) is >= 0 and int per ? per : known.LastIndexOf('_');
        string stem = Key(cut >= 0 && Array.IndexOf(Measures, Key(known.AsSpan(cut))) >= 0 ? known.AsSpan(0, cut) : known);
        return key.StartsWith(stem, StringComparison.Ordinal) && Array.IndexOf(Measures, key[stem.Length..]) >= 0;
    }

    private static bool IsSumKey(string key) => key
        is "total" or "totals" or "sum" or "subtotal" or "grandtotal" or "totalmw" or "totalcapacity" or "systemtotal" or "summe"
        or "gesamt" or "insgesamt" or "gesamtergebnis" or "zwischensumme" or "somme" or "totaux" or "soustotal" or "totalgénéral"
        or "totalgeneral" or "totale" or "totales" or "totaal" or "totalt" or "summa" or "suma" or "razem" or "ogółem" or "celkem"
        or "összesen" or "yhteensä" or "toplam" or "итого" or "всего" or "合计" or "总计" or "合計" or "합계";

    /// <summary>Whether so many letters added, dropped, changed or swapped with the next turn one text into the other.</summary>
    private static bool Within(ReadOnlySpan<char> left, ReadOnlySpan<char> right, int edits)
    {
        int common = left.CommonPrefixLength(right);
        left = left[common..];
        right = right[common..];
        if (left.IsEmpty || right.IsEmpty)
            return left.Length + right.Length <= edits;
        bool swapped = left.Length > 1 && right.Length > 1 && left[0] == right[1] && left[1] == right[0];
        return edits-- > 0
            && (Within(left[1..], right, edits) || Within(left, right[1..], edits) || Within(left[1..], right[1..], edits)
                || (swapped && Within(left[2..], right[2..], edits)));
    }
}
