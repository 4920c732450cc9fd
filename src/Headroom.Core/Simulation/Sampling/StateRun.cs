namespace Headroom;

/// <summary>A method whose sample is one state of the equipment with one state of the load.</summary>
internal interface IStateSampler : IResumable
{
    /// <summary>How the method would sample a system that it does not refuse.</summary>
    StateRun Plan(PowerSystem system, CancellationToken cancellation);

    SamplePlan IResumable.PlanSamples(PowerSystem system, CancellationToken cancellation) => Plan(system, cancellation).PlanSamples();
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

    public Assessment Assess(IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        PlanSamples().Assess(progress, cancellation);

    public SamplePlan PlanSamples()
    {
        StoppingRule rule = new(method, Effort, model.GivesEnergy, UsualCap, isStratified ? StateBlock.UsualSize(model) : 1);
        return new(method, model.Frame, rule, Effort * rule.Batches.Size, () =>
        {
            StateWorker worker = new(this, rule.Batches);
            return new(worker, worker.Tally);
        });
    }
}
