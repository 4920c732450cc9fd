namespace Headroom;

/// <summary>
/// Production cost by chronological simulation (Khan, 1998, section 3.7). The assessment runs first and settles the number
/// of samples; the same histories are then drawn again and dispatched in every step, which an assessment never needs.
/// </summary>
internal static class SimulatedCost
{
    public static ProductionCost Run(
        PowerSystem system, SequentialSimulation method, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        if (method.Refusal(system) is { } reason)
            throw new HeadroomException(reason);
        SimulationModel model = new(system, method.Seed);
        double effort = model.Effort + system.Units.Length * (30 + 3.0 * model.Timeline.StepCount);
        StoppingRule rule = new(method, effort, givesEnergy: true);
        Assessment assessment = (method with { Samples = rule.Cap, Precision = rule.Target }).Assess(system, null, cancellation);
        cancellation.ThrowIfCancellationRequested();

        long samples = assessment.Samples!.Value;
        SampleRun<CostSimulator> run = new(method, effort, () => new(model, method.FirstSample));
        StoppingRule sameSamples = new(method with { Samples = samples, Precision = null }, effort, givesEnergy: true);
        if (!run.Finish(sameSamples, progress, cancellation))
            throw new OperationCanceledException(cancellation);
        CostTally tally = new(system);
        foreach (CostSimulator worker in run.Workers)
            tally.Add(worker.Tally);
        return new(system, assessment, tally.EnergiesMwh(samples), tally.TotalCost(samples));
    }
}
