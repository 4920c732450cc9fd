namespace Headroom;

/// <summary>Solves a continuous-time Markov chain: the long run, the first failure, given times, and cost.</summary>
public sealed record MarkovStudy
{
    internal const int MostTimes = 200;

    /// <summary>The state at time 0; by default the first one named that is not failed.</summary>
    public string? Start { get; init; }

    /// <summary>The states that count as failed; by default the one that is never left, if there is one.</summary>
    public IReadOnlyList<string> Failed { get; init; } = [];

    /// <summary>The times at which to give probabilities.</summary>
    public IReadOnlyList<double> TimesYears { get; init; } = [];

    /// <summary>Whether to check the solution by simulating competing transition times.</summary>
    public bool Simulate { get; init; }

    /// <summary>The cycles, and the lives, to simulate; by default 100,000, or as many as take about a second.</summary>
    public long? Samples { get; init; }

    /// <summary>Selects the simulation's random numbers.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Solves the chain that the transitions make up.</summary>
    /// <exception cref="HeadroomException">The chain is invalid, has two closed classes, or may never fail.</exception>
    public MarkovSolution Solve(
        IEnumerable<MarkovTransition> transitions, IProgress<WorkProgress>? progress =
            null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(transitions);
        Require.That(TimesYears.Count <= MostTimes, Invariant($"There are {TimesYears.Count} times; the limit is {MostTimes}."));
        foreach (double time in TimesYears)
            Require.Amount(time, "A time in years");
        Require.That(Samples is null or >= 2, Invariant($"The number of samples is {Samples}; expected 2 or more."));

        MarkovSolver solver = new(new(transitions), this, cancellation);
        MarkovSolution solution = solver.Solution;
        if (Simulate)
            new ChainSimulation(solver, this, progress, cancellation).Run();
        if (TimesYears.Count > 0)
            solver.AddTimes([.. TimesYears.Distinct().Order()], progress);
        return solution;
    }
}
