namespace Headroom;

/// <summary>
/// Places each machine's <see cref="GeneratingUnit.MaintenanceWeeks"/> as one unbroken outage that starts with a week.
/// It replaces the planned outages of such units; those of other units stay as they are.
/// </summary>
public sealed record MaintenanceStudy
{
    internal const int MostTrials = 1_000_000;

    /// <summary>How the outages are placed.</summary>
    public MaintenanceSearch Search { get; init; }

    /// <summary>
    /// The index to make least, or for <c>eir</c> and <c>p_healthy</c> greatest, by its key in JSON. By default
    /// <c>lolh</c>, or <c>lole_daily_peak</c> for a load that gives only daily peaks.
    /// </summary>
    public string? Metric
    {
        get;
        init => field = value is null || IndexDefinition.Find(value) is not null
            ? value
            : throw new HeadroomException(
                $"The metric is '{value}'; expected one of {string.Join(", ", IndexDefinition.All.Select(index => index.Key))}.");
    }

    /// <summary>How each schedule is assessed.</summary>
    public AssessmentMethod Method { get; init; } = new AutomaticMethod();

    /// <summary>The weeks, from 1, in no part of which an outage may be placed.</summary>
    public IReadOnlyCollection<int> BarredWeeks { get; init => field = [.. value]; } = [];

    /// <summary>The most machines that may be out in a week, those whose outages stay included; by default any number.</summary>
    public int? MostAtOnce
    {
        get;
        init => field = value is null or >= 1
            ? value
            : throw new HeadroomException(Invariant($"The limit on machines out at once is {value}; expected 1 or more."));
    }

    /// <summary>The most assessments that the search for least risk may make; by default as many as take some seconds.</summary>
    public int? Trials
    {
        get;
        init => field = value is null or (>= 2 and <= MostTrials)
            ? value
            : throw new HeadroomException(Invariant($"The search may make {value} trials; expected 2 to {MostTrials:N0}."));
    }

    /// <summary>Finds the schedule. The same input gives the same schedule on every run.</summary>
    /// <param name="system">A system whose load is in time order.</param>
    /// <param name="progress">Told now and then how far the search has come.</param>
    /// <param name="cancellation">Stops the work, with no result.</param>
    /// <exception cref="HeadroomException">The outages do not fit, or the method cannot give the metric.</exception>
    public MaintenanceSchedule Schedule(
        PowerSystem system, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        ScheduleProblem problem = new(system, BarredWeeks, MostAtOnce);
        string key = Metric ?? (system.Load is { IsDailyPeaks: true, Cycle: null } ? "lole_daily_peak" : "lolh");
        IndexLimit metric = new(key, 0, isPerYear: false);
        List<string> warnings = [.. problem.Warnings()];
        int[] starts = new Levelling(problem, cancellation).Place(warnings);
        PowerSystem levelled = problem.Build(starts);

        // One method for all schedules, so that their figures can be compared.
        AssessmentMethod method = Method.For([metric], levelled);
        Assessment Assess(PowerSystem planned, IProgress<WorkProgress>? part) =>
            method.Assess(planned, part, cancellation) is { Interrupted: false } whole
                ? whole
                : throw new OperationCanceledException(cancellation);
        int parts = Search == MaintenanceSearch.Levelled ? 1 : 3;
        Assessment first = Assess(levelled, PartOfWork.Of(progress, 0, parts));
        double levelledRisk = method.Searching(() => metric.PlainRiskIn(first));
        MaintenanceSchedule schedule = new(levelled, key, first, first);
        if (Search == MaintenanceSearch.LeastRisk)
        {
            ScheduleTrials trials = new(problem, method, metric, first, PartOfWork.Of(progress, 1, parts), cancellation);
            (int[] best, bool isProven) = new LeastRiskSearch(problem, trials, Trials, cancellation).From(starts);
            PowerSystem found = problem.Build(best);
            Assessment last = best.SequenceEqual(starts) ? first : Assess(found, PartOfWork.Of(progress, 2, parts));
            schedule = metric.PlainRiskIn(last) < levelledRisk ? new(found, key, last, first) : schedule;
            isProven &= !trials.WereSampled && method is not CumulantMethod;
            schedule = schedule with { IsOptimal = isProven, Trials = trials.Count };
            if (first.Sampling?.ShortSamples < Assessor.LeastShortSamples)
                warnings.Add("Too few samples were short to tell schedules apart. Give more --samples, or a higher --peak.");
        }

        warnings.AddRange(StudyMethod.Bound([schedule.Assessment], "the schedule may be riskier than it shows"));
        return schedule with { Warnings = [.. warnings, .. schedule.Assessment.OwnWarnings()] };
    }
}
