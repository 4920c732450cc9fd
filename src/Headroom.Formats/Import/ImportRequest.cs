namespace Headroom.Formats;

/// <summary>What every import is told: the file, and the folder to write a table in.</summary>
internal sealed record ImportRequest(string Path, string Folder, ReadOptions Options, Action<string> Warn)
{
    /// <summary>Each is <c>COLUMN=VALUE</c> or <c>COLUMN!=VALUE</c>.</summary>
    public IReadOnlyList<string> Conditions { get; init; } = [];

    /// <summary>The unit of measure of the figures, in place of their column's.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether what the folder already holds may be replaced.</summary>
    public bool Force { get; init; }

    public CancellationToken Cancellation { get; init; }
}
