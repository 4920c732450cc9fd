namespace Headroom;

/// <summary>Chooses which of a system's <see cref="PowerSystem.Candidates"/> to build, for the least risk or cost.</summary>
public sealed record SitingStudy
{
    /// <summary>Build exactly so many times, over all candidates. A <see cref="Budget"/> holds as well.</summary>
    public int? Add
    {
        get;
        init => field = value is null or (>= 1 and <= PlanChoices.MostBuilds)
            ? value
            : throw new HeadroomException(Invariant($"The number to add is {value}; expected 1 to {PlanChoices.MostBuilds:N0}."));
    }

    /// <summary>Invest at most so much. The objective of cost needs neither this nor <see cref="Add"/>.</summary>
    public double? Budget
    {
        get;
        init => field = value is null or (>= 0 and < double.PositiveInfinity)
            ? value
            : throw new HeadroomException(Invariant($"The budget is {value}; expected a number of 0 or more."));
    }

    /// <summary>
    /// By default the cost where there is a <see cref="Damage"/>, and otherwise unserved energy, or the probability of a
    /// shortfall where only daily peaks are known.
    /// </summary>
    public SitingObjective? Objective { get; init; }

    /// <summary>What unserved load costs. With it, every plan has an outage cost, whatever the objective.</summary>
    public Damage? Damage { get; init; }

    /// <summary>How to look for the plan.</summary>
    public SitingSearch Search { get; init; } = SitingSearch.Automatic;

    /// <summary>How the plans of the result are assessed, apart from whatever guided the search.</summary>
    public AssessmentMethod Method { get; init; } = new AutomaticMethod();

    /// <summary>Finds the plan.</summary>
    /// <param name="system">The system as it is, with its candidates.</param>
    /// <param name="progress">Told now and then how far the work has come.</param>
    /// <param name="cancellation">Stops the search. The best plan so far is then assessed briefly and returned.</param>
    /// <exception cref="HeadroomException">
    /// There is no plan to choose, or the search does not fit the system or its size.
    /// </exception>
    /// <exception cref="OperationCanceledException">Cancelled before there was any plan.</exception>
    public SitingOutcome Plan(
        PowerSystem system, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        SitingProblem problem = new(this, system, progress, cancellation);
        Search.Check(problem);
        SearchLog log = new(Search.Name);
        try
        {
            problem.BoundInvestment(log);
            Search.Run(problem, log);
        }
        catch (OperationCanceledException)
        {
            // Not a filter, which would run before the search has written its last findings in a finally block.
            if (log.Ranked.Count == 0)
                throw;
            log.IsProvenBest = false;
        }

        return Finalists.Assess(problem, log);
    }
}
