namespace Headroom;

/// <summary>What a <see cref="CreditStudy"/> found.</summary>
public sealed record CreditResult
{
    internal CreditResult()
    {
    }

    /// <summary>
    /// ELCC: how much more flat load the system carries with the resource than without it, at the risk that it has
    /// without it.
    /// </summary>
    public Estimate EffectiveLoadCarryingCapabilityMw { get; internal init; }

    /// <summary>
    /// EFC: the capacity that never fails which, in the resource's place, gives the risk that the system has with it.
    /// Null where it cannot be told; a warning then says why.
    /// </summary>
    public Estimate? EquivalentFirmCapacityMw { get; internal init; }

    /// <summary>The resource's nameplate power.</summary>
    public double PowerMw { get; internal init; }

    /// <summary>The key of the index that was held equal.</summary>
    public string Metric { get; internal init; } = "";

    /// <summary>The share of the load and of the firm capacity that was added in each area that had any.</summary>
    public IReadOnlyDictionary<string, double> AreaShares { get; internal init; } = null!;

    /// <summary>The system without the resource, by the method and on the samples of the search.</summary>
    public Assessment Without { get; internal init; } = null!;

    /// <summary>The same with the resource.</summary>
    public Assessment With { get; internal init; } = null!;

    /// <summary>What a reader must know before relying on the figures.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal SearchCourse Course { get; init; } = new();
}
