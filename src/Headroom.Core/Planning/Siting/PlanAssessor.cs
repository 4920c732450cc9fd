namespace Headroom;

/// <summary>Assesses the plans that a siting study reports, all by one method and on samples that no search has seen.</summary>
internal sealed class PlanAssessor
{
    /// <summary>
    /// By default a plan gets up to this many times the samples of the base case, so that a safe one does not run long.
    /// </summary>
    private const int MostOverBase = 4;

    /// <summary>The samples of a brief assessment: periods, states, and states that a decomposition left.</summary>
    private const int BriefPeriods = 1_000, BriefStates = 200_000, BriefRemainder = 16_000;

    private readonly SitingProblem problem;
    private SitingPlan? baseCase;
    private DurationCost? durations;

    public PlanAssessor(SitingProblem problem)
    {
        this.problem = problem;
        PowerSystem system = problem.EveryKind;
        Method = problem.Study.Method;
        if (Method is AutomaticMethod automatic)
        {
            // Levels have no order for a simulation to follow, and decomposition needs the fewest samples for them.
            // A short series on a small network is decomposed too: exact trials can prove a plan best.
            DecompositionMethod decomposition = automatic.Decomposition();
            bool decomposes = system.Load.Areas.Length > 1 && decomposition.Refusal(system) is null
                && (system.Load is LoadLevels || (automatic.Samples is null && DecompositionMethod.IsExactAndQuick(system)));
            Method = decomposes ? decomposition : automatic.Choose(system);
        }

        if (Method.Refusal(system) is { } reason)
            throw new HeadroomException(reason);
    }

    /// <summary>The study's method, never automatic.</summary>
    public AssessmentMethod Method { get; }

    /// <summary>What a reader must know of the last outage cost by duration.</summary>
    public string? DamageWarning { get; private set; }

    /// <summary>Whether no outage cost by duration was sampled.</summary>
    public bool IsDamageExact => durations?.IsExact ?? true;

    /// <summary>Whether the system's indices in a result of <see cref="Method"/> are neither sampled nor approximated.</summary>
    public bool IsExact(Assessment result) =>
        Method is ExactMethod or DecompositionMethod or EnumerationMethod or SegmentationMethod
        && result is { Grid: null, Indices.LossOfLoadProbability.StandardError: 0 }
        && result.Indices.ExpectedDemandNotServed is null or { StandardError: 0 };

    /// <summary>The system with nothing built.</summary>
    public SitingPlan BaseCase(CancellationToken cancellation) =>
        baseCase ??= Assess(problem.Choices.Nothing, Method, cancellation);

    /// <summary>A plan to the precision that was asked for, or on the same samples as another.</summary>
    public SitingPlan Assess(int[] plan, SitingPlan? like, CancellationToken cancellation)
    {
        AssessmentMethod method = Method;
        if (method is MonteCarloMethod sampler)
        {
            if (like?.Assessment.Samples is { } same)
                method = sampler with { Samples = same, Precision = null };
            else if (sampler is { Samples: null, Precision: null } and not DecompositionMethod)
                method = sampler with { Samples = MostOverBase * BaseCase(cancellation).Assessment.Samples, Precision = 0.01 };
        }

        return Assess(plan, method, cancellation);
    }

    /// <summary>After an interruption: a plan on few samples, or the base case as it was already found.</summary>
    public SitingPlan Briefly(int[] plan)
    {
        if (baseCase is not null && plan.Sum() == 0)
            return baseCase;
        long brief = Method is DecompositionMethod ? BriefRemainder : Method is IStateSampler ? BriefStates : BriefPeriods;
        return Assess(
            plan,
            Method is MonteCarloMethod sampler
                ? sampler with { Samples = Math.Min(brief, sampler.Samples ?? brief), Precision = null }
                : Method,
            CancellationToken.None);
    }

    private SitingPlan Assess(int[] plan, AssessmentMethod method, CancellationToken cancellation)
    {
        PlanChoices choices = problem.Choices;
        Assessment assessment = method.Assess(choices.Build(plan), problem.Progress, cancellation);
        cancellation.ThrowIfCancellationRequested();
        Estimate? cost = problem.Damage?.PerMwh is { } value ? assessment.Indices.ExpectedUnservedEnergy?.Times(value) : null;
        if (problem.Damage is { PerMwh: null })
        {
            durations ??= new(problem, firstSample: 0, cancellation);
            cost = durations.Of(plan, roughness: 0, cancellation);
            DamageWarning = durations.Warning;
        }

        // Rounding to 15 digits gives the 0.3 that a person expects of three times 0.1.
        double investment = choices.Investment(plan) is > 1e-6 and < 1e20 and var sum
            ? (double)(decimal)sum
            : choices.Investment(plan);
        return new(choices.Named(plan), choices.HasCosts ? investment : null, assessment, cost);
    }
}
