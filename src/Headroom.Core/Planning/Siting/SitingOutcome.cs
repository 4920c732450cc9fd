namespace Headroom;

/// <summary>The result of a <see cref="SitingStudy"/>. Its plans were assessed apart from the search.</summary>
public sealed record SitingOutcome
{
    internal SitingOutcome(SitingProblem problem, SearchLog log, SitingPlan best, SitingPlan baseCase)
    {
        (Objective, Damage, Log, Best, BaseCase) = (problem.Objective, problem.Damage, log, best, baseCase);
        Offered = [.. problem.Choices.Candidates.Select(candidate => candidate.Name)];
    }

    /// <summary>The name of the search that ran.</summary>
    public string Search => Log.Search;

    /// <summary>What was made least.</summary>
    public SitingObjective Objective { get; }

    /// <summary>The plan that the search chose.</summary>
    public SitingPlan Best { get; }

    /// <summary>The system with nothing built.</summary>
    public SitingPlan BaseCase { get; }

    /// <summary>Up to three plans that the search ranked next, in the order of their objective.</summary>
    public IReadOnlyList<SitingPlan> RunnersUp { get; internal init; } = [];

    /// <summary>Whether exact figures or hard bounds show that no plan is better. Samples never do.</summary>
    public bool IsProvenBest => Log.IsProvenBest;

    /// <summary>Whether the work was cancelled, so that this is the best plan so far.</summary>
    public bool Interrupted { get; internal init; }

    /// <summary>What a reader must know before relying on the plan.</summary>
    public IReadOnlyList<string> Warnings => Log.Warnings;

    internal Damage? Damage { get; }

    internal SearchLog Log { get; }

    /// <summary>The candidates to which the counts in <see cref="Log"/> refer.</summary>
    internal IReadOnlyList<string> Offered { get; }
}
