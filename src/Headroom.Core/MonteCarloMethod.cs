namespace Headroom;

/// <summary>A method that draws random samples. One seed gives the same digits for any number of threads.</summary>
public abstract record MonteCarloMethod : AssessmentMethod
{
    /// <summary>The target when neither <see cref="Samples"/> nor <see cref="Precision"/> is given.</summary>
    internal const double DefaultPrecision = 0.01;

    private protected MonteCarloMethod()
    {
    }

    /// <summary>Alone, exactly how many samples to draw; with <see cref="Precision"/>, the most.</summary>
    public long? Samples
    {
        get;
        init => field = value is null or (>= 2 and <= Limits.Samples)
            ? value
            : throw new HeadroomException(
                Invariant($"samples is {value}; expected 2 (the fewest that give a standard error) to {Limits.Samples:N0}."));
    }

    /// <summary>
    /// The standard error of unserved energy, as a fraction of its value, at which to stop. It is 0.01 when
    /// <see cref="Samples"/> is not given either.
    /// </summary>
    public double? Precision
    {
        get;
        init => field = value is null or (> 0 and < 1)
            ? value
            : throw new HeadroomException(Invariant($"precision is {value}; expected a fraction between 0 and 1, such as 0.01."));
    }

    /// <summary>Selects the random histories.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How many threads to use; by default one a core.</summary>
    public int? Threads
    {
        get;
        init => field = value is null or (>= 1 and <= Limits.Threads)
            ? value
            : throw new HeadroomException(Invariant($"threads is {value}; expected 1 to {Limits.Threads}."));
    }

    /// <summary>The number of the first sample. Runs over ranges that do not overlap are independent.</summary>
    internal long FirstSample { get; init; }

    /// <summary>Another method with this one's options, as far as it has them.</summary>
    internal T PassOptionsTo<T>(T other)
        where T : AssessmentMethod
    {
        AssessmentMethod method = other is MonteCarloMethod sampler
            ? sampler with { Samples = Samples, Precision = Precision, Seed = Seed, Threads = Threads, FirstSample = FirstSample }
            : other;
        return (T)(method with { WellBeing = WellBeing });
    }
}
