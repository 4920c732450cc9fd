namespace Headroom.Formats;

/// <summary>What the bare numbers of a column count. Of several words in a name, the later role governs.</summary>
internal enum TimeRole { None, Year, Month, Day, Stamp, Period, Hour, Minute }

/// <summary>What a column's name says of the times under it.</summary>
/// <param name="Role">None unless the whole name is made of words for times.</param>
/// <param name="IsEnd">Whether it says that they end their steps, or begin them; null if neither.</param>
/// <param name="Offset">The minutes ahead of UTC, as in <c>Time (UTC+1)</c>.</param>
/// <param name="Order">As in <c>Date (dd/mm/yyyy)</c>.</param>
/// <param name="Words">Its words in lower case.</param>
internal sealed record TimeName(TimeRole Role, bool? IsEnd, short? Offset, DateOrder? Order, string[] Words)
{
    private const string Starts = "start starting begin beginning von anfang beginn début debut";
    private const string Ends = "end ending ended he bis ende fin";
    private const string Records = "publish published publication update updated create created modified changed lastchanged";

    /// <summary>The words of each role, in the order of the roles.</summary>
    private static readonly string[] Vocabulary =
    [
        "local utc gmt settlement trading delivery operating opr market of at the and et y und number no nr id index from to "
            + "cet cest ept est edt cst pst mst prevailing standard",
        "year jahr année annee año ano anno jaar 年 년",
        "month monat mois mes mese maand 月 월",
        "day tag jour dia día giorno dag 日 일",
        "time date stamp dt mtu datum zeit uhrzeit stempel zeitpunkt horodate horodatage fecha data dato tid tijd czas snapshot "
            + $"日付 時刻 日時 日期 时间 날짜 일자 일시 기준일시 дата время {Starts} {Ends}",
        "period periode période periodo interval step sp isp ptu block",
        "hour hours hr he stunde heure heures hora ora uur godz godzina час 时 時 시",
        "minute",
    ];

    public static TimeName Of(string name)
    {
        name = name[..Math.Min(name.Length, 100)];
        int bracket = name.AsSpan().IndexOfAny('(', '['), zone = name.IndexOf("UTC", StringComparison.OrdinalIgnoreCase);
        zone = zone >= 0 ? zone : name.IndexOf("GMT", StringComparison.OrdinalIgnoreCase);
        string[] words = Split(name);
        bool Has(string any) => Array.Exists(words, word => IsIn(any, word));

        short? offset = null;
        int end = bracket > 0 ? bracket : name.Length;
        if (zone >= 0 && Has("utc gmt") && !Has("bst ist local"))
        {
            int length = name.Length - zone - name.AsSpan(zone + 3).TrimStart("+-: 0123456789").Length;
            offset = TimeText.TryParseOffset(name.AsSpan(zone, length).TrimEnd("-: "), out int minutes) ? (short)minutes : null;
            end = offset is not (null or 0) ? Math.Min(end, zone) : end;
        }

        int role = words is ["time", "h" or "hr" or "hours"] ? (int)TimeRole.Hour : 0;
        foreach (string word in Split(name[..end]))
            role = role < 0 || RoleOf(word) < 0 ? -1 : Math.Max(role, RoleOf(word));
        bool isStart = Has(Starts + " from"), isEnd = Has(Ends + " to");
        return new(
            (TimeRole)Math.Max(0, role),
            isStart == isEnd ? null : isEnd,
            offset,
            Array.Find(words, word => word is "dd" or "mm" or "yy" or "yyyy") switch
            {
                "dd" => DateOrder.DayFirst,
                "mm" when Has("dd") => DateOrder.MonthFirst,
                "yy" => DateOrder.YearFirst,
                _ => null,
            },
            words);
    }

    /// <summary>Whether the name is so short or common that it may as well be an area's, such as HE or Data.</summary>
    public bool IsWeak => Words is [{ Length: <= 3 } and not "day"] or ["data" or "hora" or "mese"];

    /// <summary>Whether it says when a figure was published or changed, rather than when it held.</summary>
    public bool IsAboutRecord =>
        Array.Exists(Words, word => IsIn(Records, word));

    private static bool IsIn(string words, string word) => $" {words} ".Contains($" {word} ", StringComparison.Ordinal);

    private static int RoleOf(string word) => Array.FindLastIndex(Vocabulary, words => IsIn(words, word));

    /// <summary>At spaces and punctuation, before a capital that follows a small letter, and around digits.</summary>
    private static string[] Split(string name)
    {
        List<string> words = [];
        for (int start = 0, end; start < name.Length; start = Math.Max(end, start + 1))
        {
            end = start;
            while (end < name.Length && char.IsLetterOrDigit(name[end]) && char.IsDigit(name[end]) == char.IsDigit(name[start])
                && !(end > start && char.IsUpper(name[end]) && char.IsLower(name[end - 1])))
            {
                end++;
            }

            if (name[start..end].ToLowerInvariant() is [_, ..] word)
                words.AddRange(Unglue(word) ?? [word]);
        }

        return [.. words];
    }

    /// <summary>The known words of which one such as <c>settlementdate</c> is made; null if there are none.</summary>
    private static string[]? Unglue(string word)
    {
        if (RoleOf(word) >= 0)
            return [word];
        for (int length = word.Length > 30 ? 0 : word.Length - 3; length >= 3; length--)
        {
            if (RoleOf(word[..length]) >= 0 && Unglue(word[length..]) is { } rest)
                return [word[..length], .. rest];
        }

        return null;
    }
}
