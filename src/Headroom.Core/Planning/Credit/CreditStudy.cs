namespace Headroom;

/// <summary>The capacity credit of a resource: the flat load that it lets a system carry, and the firm capacity it equals.</summary>
public sealed record CreditStudy
{
    /// <summary>An index that jumps by more than this factor cannot be said to be held equal.</summary>
    private const double LargeJump = 1.5;

    /// <summary>The indices that rise with load and that firm capacity lowers.</summary>
    internal static ImmutableArray<string> Metrics { get; } =
        ["eue", "edns", "neue_ppm", "eir", "lolp", "lolh", "lole_daily_peak", "lold", "lolf", "eue_var95", "eue_cvar95"];

    /// <summary>
    /// Assesses every system of the search. A simulation that is given neither samples nor a precision goes on until the
    /// standard error is 2% of the resource's power. A precision refers to the unserved energy without the resource.
    /// </summary>
    public AssessmentMethod Method { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        new AutomaticMethod();

    /// <summary>
    /// The key of the index of the whole system that is held equal. By default it is <c>eue</c>, or <c>lole_daily_peak</c>
    /// where the load gives only daily peaks.
    /// </summary>
    public string? Metric
    {
        get;
        init => field = value is null || Metrics.Contains(value)
            ? value
            : throw new HeadroomException($"The metric is '{value}'; expected one of {string.Join(", ", Metrics)}.");
    }

    /// <summary>
    /// The areas where load and firm capacity are added, in proportion to their weights. By default they are the
    /// resource's own, weighted by its power in each; a tie counts half at each end.
    /// </summary>
    public IReadOnlyDictionary<string, double>? AreaWeights { get; init => field = value?.ToImmutableSortedDictionary(NameOrder.Instance); }

    /// <summary>Finds both credits of a resource in a system.</summary>
    /// <param name="system">The system, which holds the resource or offers it as a candidate.</param>
    /// <param name="resource">The resource.</param>
    /// <param name="progress">Told of each assessment.</param>
    /// <param name="cancellation">Stops the work. A simulation that has a rougher answer by then returns it.</param>
    /// <exception cref="HeadroomException">The credit cannot be told; the message says why, and what to change.</exception>
    /// <exception cref="OperationCanceledException">Cancelled with nothing to report.</exception>
    public CreditResult Run(
        PowerSystem system,
        CreditResource resource,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ArgumentNullException.ThrowIfNull(resource);
        (PowerSystem without, PowerSystem with, double[] powerByArea) = resource.In(system);
        double powerMw = powerByArea.Sum();
        Placement placement = new(system, AreaWeights, powerByArea);
        IndexLimit metric = new(Metric ?? (system.Load.EnergyMwh is null ? "lole_daily_peak" : "eue"), 0, isPerYear: false);
        AssessmentMethod method = Method.For([metric], with, without);

        HeadroomException Refusal(CreditRound round) => new($"The credit of '{resource.Name}' cannot be given: {round.Load.Failure}.");
        CreditRound Search(Assessor assessor, CreditRound? before)
        {
            CreditRound round = new(without, with, placement, metric, powerMw, assessor, before);
            return round.Load is { Mw: null, NeedsSamples: false } ? throw Refusal(round) : round;
        }

        (CreditRound round, SearchCourse course) =
            method.Searching(() => new Rounds(method, progress, cancellation).Run<CreditRound>(with, Search));
        return new()
        {
            EffectiveLoadCarryingCapabilityMw = round.Load.Mw ?? throw Refusal(round),
            EquivalentFirmCapacityMw = round.Firm.Mw,
            PowerMw = powerMw,
            Metric = metric.Index.Key,
            AreaShares = placement.Shares,
            Without = round.Without.Assessment with { Interrupted = course.Interrupted },
            With = round.With.Assessment with { Interrupted = course.Interrupted },
            Course = course,
            Warnings = [.. course.Warnings, .. Warnings(round, metric.Index.Key, powerMw)],
        };
    }

    private static IEnumerable<string> Warnings(CreditRound round, string key, double powerMw)
    {
        IReadOnlyList<string> without = round.Without.Assessment.OwnWarnings(), with = round.With.Assessment.OwnWarnings();
        foreach (string bound in StudyMethod.Bound([round.Without.Assessment, round.With.Assessment], "the credits may err either way"))
            yield return bound;
        foreach (string warning in without.Union(with))
        {
            yield return !with.Contains(warning) ? $"Without the resource: {warning}"
                : !without.Contains(warning) ? $"With the resource: {warning}"
                : warning;
        }

        if (round.Firm.Failure is { } failure)
            yield return $"The equivalent firm capacity is left out: {failure}.";
        if (Math.Abs(round.With.Risk - round.Without.Risk) <= RiskCurve.Equal * round.Without.Risk)
            yield return $"The resource does not change {key} at the present load.";
        else if (round.Load.Jump > LargeJump || round.Firm.Jump > LargeJump)
            yield return $"{key} moves in large steps on this load, so a credit marks a step and not an equal risk.";
        foreach ((string side, Credit credit) in new[] { ("Without", round.Load), ("With", round.Firm) })
        {
            if (credit.FreeMw > powerMw / 100)
            {
                yield return Invariant($"{side} the resource, {key} stays level until {credit.FreeMw:G6} MW of load is added. ")
                    + "Each credit compares the ends of such level stretches.";
            }
        }
    }
}
