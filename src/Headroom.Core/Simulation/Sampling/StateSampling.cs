namespace Headroom;

/// <summary>
/// State sampling (Khan, 1998, section 2.5.1), for one area or many without storage. A sample is one state of each
/// machine and of the load, all drawn independently, so neither repair times nor the order of the load are needed.
/// </summary>
public sealed record StateSampling : MonteCarloMethod, IStateSampler
{
    /// <inheritdoc/>
    public override string Name => "sampling";

    private protected override SystemParts Represents => StateModel.Represents;

    StateRun IStateSampler.Plan(PowerSystem system, CancellationToken cancellation) =>
        new(this, new(system), isStratified: false);

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        ((IStateSampler)this).Plan(system, cancellation).Assess(progress, cancellation);
}
