namespace Headroom;

/// <summary>
/// Latin hypercube sampling (Jirutitijaroen, 2007, section 2.2), for one area or many without storage. Each area's
/// outage table and the load are cut into strata of equal probability, which are paired at random. Standard errors
/// come from independent batches of up to 1,000 samples.
/// </summary>
public sealed record LatinHypercubeSampling : MonteCarloMethod, IStateSampler
{
    /// <inheritdoc/>
    public override string Name => "latin";

    private protected override SystemParts Represents => StateModel.Represents;

    StateRun IStateSampler.Plan(PowerSystem system, CancellationToken cancellation) =>
        new(this, AreaTables.Pool(new(system), cancellation), isStratified: true);

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        ((IStateSampler)this).Plan(system, cancellation).Assess(progress, cancellation);
}
