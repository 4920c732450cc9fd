namespace Headroom.Formats;

/// <summary>
/// The apostrophe that keeps a name from being taken for a formula, a row of sums or a known column. It is a mark only
/// before such a name, so that 's-Hertogenbosch is read as it stands.
/// </summary>
internal static class TextMark
{
    /// <summary>The names that are known in the tables where the user names the other columns.</summary>
    private static readonly string[] KnownColumns = ["hour", "time", "day", "level", "hours", "days", "probability", "load_mw"];

    public static bool IsMarked(ReadOnlySpan<char> text, bool isHeader = false) =>
        text is ['\'', .. var name] && (IsFormula(name.TrimStart('\'')) || IsReserved(name, isHeader));

    public static string Read(ReadOnlySpan<char> text, bool isHeader = false) =>
        Accents.Joined(IsMarked(text, isHeader) ? text[1..] : text);

    /// <summary>
    /// The text that reads back as the name. A bare formula is left to the kind of file, which may need no mark.
    /// </summary>
    public static string Write(string name, bool isHeader = false) =>
        IsReserved(name, isHeader) || IsMarked(name, isHeader) ? "'" + name : name;

    private static bool IsFormula(ReadOnlySpan<char> name) => name is ['=' or '+' or '-' or '@', ..];

    private static bool IsReserved(ReadOnlySpan<char> name, bool isHeader)
    {
        if (!isHeader)
            return Spelling.MayBeSum(name);
        string key = Spelling.Key(name);
        return Header.IsRemark(key) || Spelling.MayBeSum(name) || Measure.Of(name.ToString()) is not null
            || TimeName.Of(name.ToString()).Role != TimeRole.None || Array.Exists(KnownColumns, known =>
            known.Length > 4 ? Spelling.IsSlip(key, known) || Spelling.IsOtherMeasure(key, known) : key == known);
    }
}
