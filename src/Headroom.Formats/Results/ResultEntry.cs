namespace Headroom.Formats;

/// <summary>A named part of a result.</summary>
/// <param name="Key">Its name in JSON and CSV, which never changes once released.</param>
/// <param name="Label">Its name for a person.</param>
/// <param name="Node">What it holds.</param>
/// <param name="Unit">Its unit, if it has one.</param>
/// <param name="Views">Where it is shown.</param>
internal sealed record ResultEntry(string Key, string Label, ResultNode Node, string Unit, Views Views);

/// <summary>The views of a result.</summary>
[Flags]
internal enum Views
{
    Text = 1,
    Json = 2,
    Files = 4,

    /// <summary>For what only the charts of a report read. Its figures and tables are those of the text.</summary>
    Charts = 8,

    /// <summary>Everywhere but in the text, which stays short.</summary>
    Detail = Json | Files,
    All = Text | Detail,
}
