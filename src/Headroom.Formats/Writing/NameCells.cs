namespace Headroom.Formats;

/// <summary>Turns the user's text into cells that read back as that text, and notes where no cell can.</summary>
internal sealed class NameCells
{
    private readonly SortedSet<string> changed = new(NameOrder.Instance);

    public string? Loss => changed.Count == 0
        ? null
        : $"Space at the ends of {Problems.List(changed)}, or empty lines, returns and NULs within. "
            + "Equipment so renamed draws other random outages.";

    /// <summary>The text without what reading would trim or alter.</summary>
    public static string Tidy(string text) =>
        string.Join('\n', text.Replace('\0', ' ').Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)).Trim();

    public string? Cell(string? text, bool isHeader = false)
    {
        if (text is null)
            return null;
        string tidy = Tidy(text);
        if (tidy != text)
            changed.Add(Problems.Quote(text));
        return TextMark.Write(tidy, isHeader);
    }
}
