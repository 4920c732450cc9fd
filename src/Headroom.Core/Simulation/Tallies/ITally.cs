namespace Headroom;

/// <summary>
/// Everything that a run counts. Every sum is exact, so tallies of parts of a run add up, in any order, to the tally of the whole.
/// </summary>
internal interface ITally
{
    ConvergenceTally Convergence { get; }

    /// <summary>Passes each sum, in an order that is part of the checkpoint format.</summary>
    void Pass(TallyStream stream);

    /// <summary>The result after so many samples or batches.</summary>
    Assessment ToAssessment(string method, long count);
}
