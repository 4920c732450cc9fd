namespace Headroom.Reports;

/// <summary>What a page says of a result beyond its figures and tables.</summary>
/// <param name="Kind">The name of the study.</param>
/// <param name="Answer">The answer in a sentence.</param>
internal sealed record Story(string Kind, string Answer)
{
    public Verdict Verdict { get; init; }

    /// <summary>Sentences to follow the answer; null for one that does not apply.</summary>
    public IEnumerable<string?> Remarks { get; init; } = [];

    /// <summary>The charts; null for one that has nothing to show.</summary>
    public IEnumerable<Chart?> Charts { get; init; } = [];
}

/// <summary>How an answer stands against a criterion. It sets a colour, and the answer says the same in words.</summary>
internal enum Verdict
{
    Plain,
    Met,
    Missed,
    Doubtful,
}
