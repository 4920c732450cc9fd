namespace Headroom;

/// <summary>
/// Chronological simulation by state-duration sampling. A sample is one period of the load. Each machine starts in its
/// steady state and is observed at the start of each step, so hours short and unserved energy have no bias.
/// </summary>
public sealed record SequentialSimulation : MonteCarloMethod, IResumable
{
    /// <inheritdoc/>
    public override string Name => "sequential";

    private protected override SystemParts Represents => ~SystemParts.None;

    private protected override bool GivesWellBeing => true;

    private protected override string? OwnRefusal(PowerSystem system) => Chronology.Lacking(system);

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        ((IResumable)this).PlanSamples(system, cancellation).Assess(progress, cancellation);

    SamplePlan IResumable.PlanSamples(PowerSystem system, CancellationToken cancellation)
    {
        SimulationModel model = new(system, Seed);
        ResultFrame frame = PeriodFrame.Of(model);
        return new(this, frame, new(this, model.Effort, frame.GivesEnergy), model.Effort, () =>
        {
            PeriodSimulator worker = new(model, FirstSample, WellBeing);
            return new(worker, worker.Tally);
        });
    }
}
