namespace Headroom;

/// <summary>A method whose sample is one state of the equipment with one state of the load.</summary>
internal interface IStateSampler
{
    /// <summary>How the method would sample a system that it does not refuse.</summary>
    StateRun Plan(PowerSystem system, CancellationToken cancellation);
}

/// <summary>One run of a method that samples states.</summary>
internal sealed class StateRun(MonteCarloMethod method, StateModel model, bool isStratified)
{
    private const double UsualCap = 1e8;

    public MonteCarloMethod Method => method;

    public StateModel Model => model;

    /// <summary>Whether each batch is a Latin hypercube; otherwise every sample is independent.</summary>
    public bool IsStratified => isStratified;

    /// <summary>
    /// Set where an outage drawn for any step of a day holds as well for its peak. Each sample is then tried at its
    /// day's peak too, so that all of them count towards the days short at the peak, and not one in 24.
    /// </summary>
    public (int Step, double Weight)[]? PeakOfEachStep { get; } = model.IsOneSteadyFleet ? model.Peaks.OfEachStep() : null;

    /// <summary>Roughly the nanoseconds that a sample takes. It depends on the system alone, not on the machine.</summary>
    public double Effort { get; } =
        25 + model.SolvingEffort + model.Components.Sum(item => item.Count * (20 * item.Reach + (isStratified ? 0.1 : 0.4)));

    public Assessment Assess(IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        StoppingRule rule = new(method, Effort, model.GivesEnergy, UsualCap, isStratified ? StateBlock.UsualSize(model) : 1);
        SampleRun<StateWorker> run = new(method, Effort * rule.Batches.Size, () => new(this, rule.Batches));
        bool finished = run.Finish(rule, progress, cancellation);

        StateTally tally = StateTally.Sum(model, run.Workers.Select(worker => worker.Tally));
        Assessment result = tally.ToAssessment(method.Name, run.Samples, givesEvents: false);
        if (rule.Batches.Size > 1 && result.Indices.LossOfLoadProbability is { StandardError: 0, Value: > 0 and < 1 })
        {
            double resolution = 1.0 / rule.Batches.SamplesIn(run.Samples);
            result = result with
            {
                Warnings =
                [
                    "Every batch had the same share of short samples, so its standard error is 0. That need not make it exact: "
                        + Invariant($"a probability of a few times {resolution:G2} can go unseen."),
                ],
            };
        }

        return rule.Describe(result, tally.Convergence, run.Samples, interrupted: !finished);
    }
}
