namespace Headroom.Optimization;

/// <summary>
/// Solves the program of <see cref="LShapedSearch"/> on independent batches of sampled states, and bounds its optimum
/// statistically (Jirutitijaroen, 2007, section 6.3.2). It takes systems with too many states to list.
/// </summary>
public sealed record SampleAverageSearch : SitingSearch
{
    /// <inheritdoc/>
    public override string Name => "saa";

    /// <summary>Whether to sample by Latin hypercube, the default, or by plain Monte Carlo.</summary>
    public bool LatinHypercube { get; init; } = true;

    /// <summary>The states in each batch. By default there are enough for about 2,000 to be short with nothing built.</summary>
    public long? Samples
    {
        get;
        init => field = value is null or (>= 1 and <= 100_000_000)
            ? value
            : throw new HeadroomException(Invariant($"The samples in a batch are {value}; expected 1 to 100,000,000."));
    }

    /// <summary>How many batches each bound has; 10 by default.</summary>
    public int Batches
    {
        get;
        init => field = value is >= 2 and <= 1_000
            ? value
            : throw new HeadroomException(Invariant($"The number of batches is {value}; expected 2 to 1,000."));
    } = 10;

    internal override void Check(SitingProblem problem) => TwoStageProgram.Check(this, problem);

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        using TwoStageProgram program = new(problem);
        new SampleAverageRun(this, program, log).Run();
    }
}
