namespace Headroom.Formats;

/// <summary>Which series of a download the user wants.</summary>
internal sealed record SeriesChoice
{
    /// <summary>The columns of figures; none leaves them to be found.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The columns that give the time; none leaves them to be found.</summary>
    public IReadOnlyList<string> Times { get; init; } = [];

    /// <summary>A column each of whose values has a series of its own.</summary>
    public string? By { get; init; }

    /// <summary>What to call each series, in order.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The first day to keep.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day to keep.</summary>
    public DateOnly? To { get; init; }

    /// <summary>The names by which the header can be known.</summary>
    public IEnumerable<string?> Named => [.. Columns, .. Times, By];
}
