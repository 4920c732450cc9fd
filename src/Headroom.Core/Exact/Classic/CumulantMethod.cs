namespace Headroom;

/// <summary>
/// An approximation to the risk of one area (Yasmin, Samad and Haque, 2012, section 5.2). The cumulants of the load and of
/// each unit's outages are added, and a Gram-Charlier series with those cumulants stands for their sum. Its error has no
/// bound and is often large for small risks. An index for which it gives an impossible value is left out, with a warning.
/// </summary>
public sealed record CumulantMethod : AssessmentMethod
{
    internal const int FewestCumulants = 2, MostCumulants = 20;

    /// <summary>The share of the risk that the last term may add before the series counts as unsettled.</summary>
    private const double Settled = 0.1;

    /// <inheritdoc/>
    public override string Name => "cumulant";

    /// <summary>
    /// How many cumulants the series matches, from 2 (a normal distribution) to 20. More are not always better.
    /// </summary>
    public int Cumulants
    {
        get;
        init => field = value is >= FewestCumulants and <= MostCumulants
            ? value
            : throw new HeadroomException(Invariant($"cumulants is {value}; expected {FewestCumulants} to {MostCumulants}."));
    } = 5;

    private protected override SystemParts Represents => SystemParts.Maintenance;

    private protected override string? OwnRefusal(PowerSystem system) =>
        new ClassicStudy(system).Refusal(Name, _ => 2000, bound: "");

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        ClassicStudy study = new(system);
        Cumulants steady = new(Cumulants);
        steady.Subtract(study.Steady);
        bool impossible = false, negative = false, unsettled = false;
        Shortfall Risk(Stretch stretch)
        {
            Cumulants deficit = steady.Copy();
            deficit.Subtract(stretch.Machines);
            deficit.Add(stretch.Pieces, 1);
            double share = stretch.Pieces.Sum(piece => piece.Share);

            // Where the outcome is certain there is nothing to approximate, and there may be no variance to divide by.
            if (deficit.GreatestMw < Tolerance.ShortfallMw)
                return default;
            if (deficit.LeastMw >= Tolerance.ShortfallMw)
                return share * new Shortfall(1, deficit.Values[1]);
            GramCharlierSeries series = new(deficit.Values);
            Shortfall tail = series.Tail;
            impossible |= tail is not { Probability: >= 0 and <= 1, UnservedMw: >= 0 };
            negative |= series.DipsBelowZero;
            unsettled |= Math.Abs(series.LastTerm) > Settled * Math.Abs(tail.Probability);
            return share * tail;
        }

        Assessment result = study.ByEquivalentLoad(Name, Risk, progress, cancellation);
        string? fault = impossible
            ? "it gives a negative probability or energy, or a probability above 1. An impossible index is left out"
            : negative ? "it gives a negative probability to some sizes of shortfall"
            : unsettled ? Invariant($"its last term moves a probability by more than {100 * Settled}%")
            : null;
        List<string> warnings =
        [
            Invariant($"The cumulant method is an approximation, here with {Cumulants} cumulants, and its error has no bound. ")
                + "--method exact gives the true values.",
        ];
        if (fault is not null)
            warnings.Add($"The series is unreliable here: {fault}.");
        return result with { Warnings = warnings };
    }
}
