namespace Headroom;

/// <summary>The assessments of a search for least risk: all by one method, and under simulation on the same samples.</summary>
internal sealed class ScheduleTrials
{
    /// <summary>The work, as <see cref="TableBudget"/> counts it, of all trials together unless their number is given.</summary>
    private const double Budget = 2e10;

    private const int Fewest = 12, Most = 4_000, FewestSamples = 1_000;

    private readonly ScheduleProblem problem;
    private readonly AssessmentMethod method;
    private readonly IndexLimit metric;
    private readonly IProgress<WorkProgress>? progress;
    private readonly CancellationToken cancellation;

    /// <summary>Settles the method, given how it assessed the <paramref name="levelled"/> schedule.</summary>
    public ScheduleTrials(
        ScheduleProblem problem,
        AssessmentMethod method,
        IndexLimit metric,
        Assessment levelled,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellation)
    {
        (this.problem, this.metric, this.progress, this.cancellation) = (problem, metric, progress, cancellation);
        string key = metric.Index.Key;
        IsEnergy = key is "edns" or "neue_ppm" or "eir" or "load_curtailed" || metric.Index.Unit == "MWh";
        Steps = key == "lole_daily_peak"
            ? problem.Load.DailyPeakSteps()
            : [.. Enumerable.Range(0, problem.Load.Timeline.StepCount)];
        bool isSum = key is "lolp" or "lolh" or "eue" or "edns" or "neue_ppm" or "eir"
            || (key == "lole_daily_peak" && problem.Load.Cycle is null);
        IsSeparable = isSum && levelled is { Steps: not null, Sampling: null, Search: null }
            && method is not (MonteCarloMethod or ExactMethod { Maintenance: not MaintenanceModel.Exact });
        this.method = method switch
        {
            ExactMethod exact => exact with { SkipsFrequency = isSum, WellBeing = exact.WellBeing && !isSum },

            // Other samples than those of the result, which would otherwise be flattered by the choice of the luckiest schedule.
            MonteCarloMethod sampler when levelled.Samples is { } samples => sampler with
            {
                Samples = sampler is { Samples: null, Precision: null } ? Math.Max(FewestSamples, samples / 4) : samples,
                Precision = null,
                FirstSample = sampler.FirstSample + Limits.Samples,
            },
            _ => method,
        };
    }

    /// <summary>Whether the metric follows the unserved power of the steps, and not their chance of being short.</summary>
    public bool IsEnergy { get; }

    /// <summary>The steps that the metric looks at, rising.</summary>
    public int[] Steps { get; }

    /// <summary>Whether the metric rises with the sum of <see cref="SlotRisks"/>, and no slot depends on another.</summary>
    public bool IsSeparable { get; }

    /// <summary>How many assessments have been made.</summary>
    public int Count { get; private set; }

    /// <summary>Whether any of them drew samples, so that another seed could rank the schedules otherwise.</summary>
    public bool WereSampled { get; private set; }

    /// <summary>How many may be made.</summary>
    public int Limit { get; set; }

    public bool AreSpent => Count >= Limit;

    /// <summary>
    /// How many assessments of such a system take some seconds. It depends on the system, never on the machine.
    /// </summary>
    public int Affordable(PowerSystem system)
    {
        double machines = system.Equipment.Sum(item => (double)item.Count), steps = problem.Load.Timeline.StepCount;
        double areas = system.Load.Areas.Length, classes = system.Uncertainty?.Classes.Length ?? 1;
        double work = method switch
        {
            ExactMethod exact => exact.Work(system) * (exact.SkipsFrequency ? 2 : 8),
            PopulationSearch => Budget / (2 * Fewest),
            MonteCarloMethod { Samples: { } samples } => samples * (1000 * machines + steps * areas),

            // The other methods have no measure of their work; at worst they visit every state in every step.
            _ => classes * TablePlan.RowWork * steps * Math.Pow(2, machines),
        };
        return (int)Math.Clamp(Budget / work, Fewest, Most);
    }

    public Assessment Assess(PowerSystem system)
    {
        cancellation.ThrowIfCancellationRequested();
        progress?.Report(new(Math.Min(1, (double)Count / Limit), Invariant($"trial {Count + 1:N0}")));
        Count++;
        Assessment assessment = method.Assess(system, progress: null, cancellation);
        WereSampled |= assessment.Sampling is not null || assessment.Search is not null;
        return assessment.Interrupted ? throw new OperationCanceledException(cancellation) : assessment;
    }

    /// <summary>The metric as a figure of which less is better; infinite if this schedule leaves it undefined.</summary>
    public double Risk(Assessment assessment) =>
        metric.Index.Key == "eir" && assessment.Indices.NormalizedUnservedEnergyPpm is { } share ? share.Value
        : metric.Index.Of(assessment.Indices) is not null ? metric.PlainRiskIn(assessment)
        : assessment.Indices.LossOfLoadProbability?.Value > 0 ? double.PositiveInfinity
        : 0;

    /// <summary>The sum of the risks of each slot's steps; null from a method that does not give them.</summary>
    public double[]? SlotRisks(Assessment assessment)
    {
        if (assessment.Steps is not { } steps)
            return null;
        ReadOnlySpan<double> figures = IsEnergy ? steps.UnservedMw : steps.Probability;
        double[] risks = new double[problem.SlotCount];
        int slot = 0;
        foreach (int step in Steps)
        {
            while (step >= problem.Cuts[slot + 1])
                slot++;
            risks[slot] += figures[step];
        }

        return risks;
    }
}
