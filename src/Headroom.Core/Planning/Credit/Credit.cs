namespace Headroom;

/// <summary>One kind of capacity credit, or why it cannot be given.</summary>
/// <param name="Mw">The credit.</param>
/// <param name="FreeMw">The load that the side whose risk is matched could take on with no rise in that risk.</param>
internal sealed record Credit(Estimate? Mw, double FreeMw)
{
    /// <summary>Where there is no credit: a clause that gives the cause and the remedy.</summary>
    public string? Failure { get; private init; }

    /// <summary>Whether more samples could cure the failure.</summary>
    public bool NeedsSamples { get; init; }

    /// <summary>The factor by which an exact risk jumps at the credit; 1 where it is smooth or sampled.</summary>
    public double Jump { get; init; } = 1;

    public static Credit Failed(string failure) => new(null, 0) { Failure = failure };
}
