namespace Headroom;

/// <summary>
/// A genetic search for the most probable failure states (Yasmin, Samad and Haque, 2012, section 3.6), for one area or
/// many without storage. The states found are set against the whole load, so each index of risk is a lower bound, and
/// <see cref="Assessment.UnseenProbability"/> says how much was not seen. <see cref="MonteCarloMethod.Samples"/> is the most
/// states to visit; the search stops sooner once the loss-of-load probability is certain to within the share
/// <see cref="MonteCarloMethod.Precision"/>, by default a millionth.
/// </summary>
public sealed record PopulationSearch : MonteCarloMethod
{
    /// <summary>The most states, and the most machines that are out in all of them, which keep a search within 200 MB.</summary>
    private const int MostStates = 1_000_000, MostGenes = 10_000_000;

    private const int UsualStates = 200_000, TriesForEachState = 30;
    private const double UsualEffort = 3e9, UsualPrecision = 1e-6;

    /// <summary>An unseen probability below this is lost in the rounding of the sum.</summary>
    internal const double Rounding = 1e-13;

    /// <inheritdoc/>
    public override string Name => "population";

    private protected override SystemParts Represents => StateModel.Represents;

    /// <summary>Roughly the nanoseconds that a state takes to find and to set against the load.</summary>
    internal static double Effort(StateModel model) => 5000
        + (model.IsOneSteadyFleet ? 0 : model.Loads.Ranked.Length * model.Classes.Length * (10 + model.SolvingEffort));

    /// <summary>A study makes dozens of searches, so unless it is told otherwise each visits a tenth of the usual states.</summary>
    internal PopulationSearch ForStudyOf(PowerSystem system) =>
        Samples is null && Precision is null ? this with { Samples = Math.Max(2, UsualCap(new(system)) / 10) } : this;

    private protected override string? OwnRefusal(PowerSystem system)
    {
        StateModel model = new(system);
        string Refuse(string reason) => $"The population method {reason}. Use --method {system.Parts.MethodThatFits(system)}.";
        if (model.Components.FirstOrDefault(component => component.DownByStep is not null) is { } drifting)
            return Refuse($"cannot represent the {drifting.Kind} '{drifting.Name}', whose chance of failure changes with time");
        int most = MostOf(model);
        return Math.Exp(new Genes(model).LogOfMostProbable()) * most < 0.5
            ? Refuse(Invariant($"visits at most {most:N0} states of this system, and those cannot hold half its probability"))
            : null;
    }

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        StateModel model = new(system);
        Genes genes = new(model);
        SeenStates seen = new(model, genes);
        Breeder breeder = new(genes, Seed, seen.Add);
        long cap = Math.Min(MostOf(model), Samples ?? UsualCap(model));
        bool Stop() => breeder.Visited >= cap || cancellation.IsCancellationRequested;
        bool IsPrecise() =>
            seen.Unseen <= (Precision ?? UsualPrecision) * seen.ToAssessment(Name).Indices.LossOfLoadProbability!.Value.Value;

        breeder.Found(Stop);
        long tries = 0, look = 1000;
        while (!Stop() && seen.Unseen > Rounding && tries < TriesForEachState * (breeder.Visited + 1000L))
        {
            tries += breeder.Breed(Stop);
            progress?.Report(new((double)breeder.Visited / cap, Invariant($"{breeder.Visited:N0} states")));
            if (breeder.Visited < look)
                continue;
            if (IsPrecise())
                break;
            look += look / 2;
        }

        Assessment result = seen.ToAssessment(Name);
        double unseen = seen.Unseen > Rounding ? seen.Unseen : 0, found = result.Indices.LossOfLoadProbability!.Value.Value;
        List<string> warnings =
        [
            Invariant($"These are lower bounds of the risk, from {breeder.Visited:N0} states. ")
                + "Those not seen have a probability of "
                + (unseen > 0 ? Invariant($"{unseen:G3}") : Invariant($"less than {Rounding:G1}"))
                + Invariant($", so lolp lies between {found:G4} and {Math.Min(1, found + unseen):G4}."),
        ];
        if (cancellation.IsCancellationRequested)
            warnings.Add(Invariant($"Interrupted after {breeder.Visited:N0} states."));
        else if (Precision is { } target && unseen > target * found)
            warnings.Add(Invariant($"The precision of {target * 100:G3}% was not met within the cap of {cap:N0} states."));
        return result with
        {
            Search = new(breeder.Visited, Seed, unseen),
            Interrupted = cancellation.IsCancellationRequested,
            Warnings = warnings,
        };
    }

    private static long UsualCap(StateModel model) => (long)Math.Clamp(UsualEffort / Effort(model), 2, UsualStates);

    private static int MostOf(StateModel model) =>
        (int)Math.Min(MostStates, MostGenes / (1 + 2 * model.Components.Sum(component => component.Count * component.Reach)));
}
