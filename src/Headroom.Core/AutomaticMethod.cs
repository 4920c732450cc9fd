namespace Headroom;

/// <summary>
/// The exact method where it fits and is quick, otherwise chronological simulation with the same sampling options.
/// <see cref="Assessment.Method"/> says which ran.
/// </summary>
public sealed record AutomaticMethod : MonteCarloMethod
{
    /// <inheritdoc/>
    public override string Name => "auto";

    /// <summary>Every part: the chosen method refuses what it cannot represent.</summary>
    private protected override SystemParts Represents => ~SystemParts.None;

    private protected override bool GivesWellBeing => true;

    /// <summary>The method to run. It depends on the system alone, never on the machine's speed.</summary>
    internal AssessmentMethod Choose(PowerSystem system)
    {
        ExactMethod exact = new() { WellBeing = WellBeing };
        SequentialSimulation simulation = Simulation();
        bool fits = exact.Refusal(system) is null;
        return fits && (exact.IsQuick(system) || simulation.Refusal(system) is not null) ? exact : simulation;
    }

    /// <summary>The simulation with the same options.</summary>
    internal SequentialSimulation Simulation() => new()
    {
        Samples = Samples,
        Precision = Precision,
        Seed = Seed,
        Threads = Threads,
        FirstSample = FirstSample,
        WellBeing = WellBeing,
    };

    private protected override string? OwnRefusal(PowerSystem system) => Choose(system).Refusal(system);

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        Choose(system).Assess(system, progress, cancellation);
}
