namespace Headroom;

/// <summary>What a <see cref="MarkovStudy"/> finds. A figure that the chain does not have is null.</summary>
public sealed class MarkovSolution
{
    internal MarkovSolution(ImmutableArray<MarkovState> states, string start, ImmutableArray<string> failed) =>
        (States, Start, Failed) = (states, start, failed);

    /// <summary>The states, in the order in which the transitions first name them.</summary>
    public ImmutableArray<MarkovState> States { get; }

    /// <summary>The state at time 0.</summary>
    public string Start { get; }

    /// <summary>The states that count as failed.</summary>
    public ImmutableArray<string> Failed { get; }

    /// <summary>The mean time from the start to the first failure.</summary>
    public double? MeanYearsToFailure { get; internal set; }

    /// <summary>The long-run cost; null without costs, or if the chain ends in a state that it never leaves.</summary>
    public double? CostPerYear { get; internal set; }

    /// <summary>The mean cost from the start up to the first failure, that failure included.</summary>
    public double? CostToFailure { get; internal set; }

    /// <summary>The long-run times in and out of the failed states, as a unit or tie takes them.</summary>
    public OutageModel? Outage { get; internal set; }

    /// <summary>The times asked for, rising.</summary>
    public ImmutableArray<double> TimesYears { get; internal set; } = [];

    /// <summary>The chance of no failure up to each time; empty without failed states.</summary>
    public ImmutableArray<double> Reliability { get; internal set; } = [];

    /// <summary>The chance of a failure up to each time, with all its digits however small it is.</summary>
    public ImmutableArray<double> Unreliability { get; internal set; } = [];

    /// <summary>The simulation's estimate of <see cref="MeanYearsToFailure"/>.</summary>
    public Estimate? SimulatedYearsToFailure { get; internal set; }

    /// <summary>The simulation's estimate of <see cref="CostPerYear"/>.</summary>
    public Estimate? SimulatedCostPerYear { get; internal set; }

    /// <summary>What to know before relying on the figures.</summary>
    public ImmutableArray<string> Warnings { get; internal set; } = [];

    internal long? SimulatedCycles { get; set; }

    internal long? SimulatedLives { get; set; }
}
