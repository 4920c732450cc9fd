namespace Headroom;

/// <summary>
/// The exact method where it fits and is quick, otherwise chronological simulation with the same sampling options, or
/// <see cref="StateSampling"/> where repair times or the order of the load are missing. A network with a load of levels is
/// decomposed where that is exact and quick, or where a simulation lacks data.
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
        if (fits && exact.IsQuick(system))
            return exact;
        DecompositionMethod decomposition = Decomposition();
        bool decomposes = system.Load is LoadLevels { Areas.Length: > 1 } && decomposition.Refusal(system) is null;
        bool simulates = simulation.Refusal(system) is null;
        if (decomposes && (!simulates || DecompositionMethod.IsExactAndQuick(system)))
            return decomposition;
        if (simulates)
            return simulation;

        // Where nothing fits, the simulation's refusal is the one that says what data to add.
        StateSampling sampling = PassOptionsTo(new StateSampling());
        return fits ? exact : sampling.Refusal(system) is null ? sampling : simulation;
    }

    /// <summary>The decomposition with the same options.</summary>
    internal DecompositionMethod Decomposition() => PassOptionsTo(new DecompositionMethod());

    /// <summary>The simulation with the same options.</summary>
    internal SequentialSimulation Simulation() => PassOptionsTo(new SequentialSimulation());

    private protected override string? OwnRefusal(PowerSystem system) => Choose(system).Refusal(system);

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        Choose(system).Assess(system, progress, cancellation);
}
