namespace Headroom;

/// <summary>
/// The chances that a block works and that it fails. Both are kept, so that a very small one has all its digits.
/// </summary>
public readonly record struct BlockReliability
{
    /// <summary>The smaller chance is the more accurate, and settles the larger.</summary>
    internal BlockReliability(double reliability, double unreliability) =>
        (Reliability, Unreliability) = reliability < unreliability
            ? (reliability, 1 - reliability)
            : (1 - unreliability, unreliability);

    /// <summary>The chance that it works.</summary>
    public double Reliability { get; }

    /// <summary>The chance that it fails.</summary>
    public double Unreliability { get; }
}
