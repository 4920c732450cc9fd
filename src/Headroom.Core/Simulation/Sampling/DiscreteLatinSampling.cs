namespace Headroom;

/// <summary>
/// Discrete Latin hypercube sampling (Jirutitijaroen, 2007, section 2.3), for one area or many without storage. Within
/// a batch each machine is in each state as often as its probability says, so no outage table is needed. Standard
/// errors come from independent batches of up to 1,000 samples.
/// </summary>
public sealed record DiscreteLatinSampling : MonteCarloMethod, IStateSampler
{
    /// <inheritdoc/>
    public override string Name => "discrete-latin";

    private protected override SystemParts Represents => StateModel.Represents;

    StateRun IStateSampler.Plan(PowerSystem system, CancellationToken cancellation) =>
        new(this, new(system), isStratified: true);

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        ((IStateSampler)this).Plan(system, cancellation).Assess(progress, cancellation);
}
