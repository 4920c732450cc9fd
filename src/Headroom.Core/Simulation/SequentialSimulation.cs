namespace Headroom;

/// <summary>
/// Chronological simulation by state-duration sampling. A sample is one period of the load. Each machine starts in its
/// steady state and is observed at the start of each step, so hours short and unserved energy have no bias.
/// </summary>
public sealed record SequentialSimulation : MonteCarloMethod
{
    /// <inheritdoc/>
    public override string Name => "sequential";

    private protected override SystemParts Represents => ~SystemParts.None;

    private protected override bool GivesWellBeing => true;

    private protected override string? OwnRefusal(PowerSystem system) => Chronology.Lacking(system);

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        SimulationModel model = new(system, Seed);
        StoppingRule rule = new(this, model.Effort, givesEnergy: !system.Load.IsDailyPeaks);
        SampleRun<PeriodSimulator> run = new(this, model.Effort, () => new(model, FirstSample, WellBeing));
        bool finished = run.Finish(rule, progress, cancellation);

        SimulationTally tally = run.Workers.First().Tally;
        foreach (PeriodSimulator worker in run.Workers.Skip(1))
            tally.Add(worker.Tally);
        return rule.Describe(tally.ToAssessment(Name, run.Samples), tally.Convergence, run.Samples, interrupted: !finished);
    }
}
