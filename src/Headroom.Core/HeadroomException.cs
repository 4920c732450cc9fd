namespace Headroom;

/// <summary>
/// Input that is invalid, or that the chosen method cannot represent. The message is written for the person who
/// supplied the input: it names the cause and, where there is one, the remedy.
/// </summary>
public sealed class HeadroomException : Exception
{
    internal HeadroomException(string problem, Exception? cause = null)
        : base(problem, cause) => Problems = [problem];

    internal HeadroomException(IReadOnlyList<string> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    /// <summary>Each problem found; <see cref="Exception.Message"/> holds them a line each.</summary>
    public IReadOnlyList<string> Problems { get; }
}
