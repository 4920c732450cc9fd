namespace Headroom;

/// <summary>Chronological simulation by state-duration sampling. A sample is one period of the load.</summary>
public sealed record SequentialSimulation : MonteCarloMethod
{
    /// <inheritdoc/>
    public override string Name => "sequential";

    private protected override SystemParts Represents => SystemParts.None;

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        throw new NotImplementedException();
}
