namespace Headroom;

/// <summary>The figures of one state of a chain. One that does not exist for this state is null.</summary>
public sealed class MarkovState
{
    internal MarkovState(string name) => Name = name;

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>The share of time spent in it in the long run.</summary>
    public double Probability { get; internal set; }

    /// <summary>How often it is entered in the long run.</summary>
    public double FrequencyPerYear { get; internal set; }

    /// <summary>The mean length of a stay; null if it is never left.</summary>
    public double? MeanDurationYears { get; internal set; }

    /// <summary>The mean time from it to the first failure; null for a failed state, or where failure is not certain.</summary>
    public double? MeanYearsToFailure { get; internal set; }

    /// <summary>The mean time spent in it between the start and the first failure.</summary>
    public double? YearsBeforeFailure { get; internal set; }

    /// <summary>Its probability at each of <see cref="MarkovSolution.TimesYears"/>.</summary>
    public ImmutableArray<double> ProbabilityOverTime { get; internal set; } = [];

    /// <summary>The simulation's estimate of <see cref="Probability"/>, if it visited the state.</summary>
    public Estimate? SimulatedProbability { get; internal set; }
}
