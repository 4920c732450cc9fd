namespace Headroom;

/// <summary>The shape of the distribution of up or down times. The mean comes from the <see cref="OutageModel"/>.</summary>
public readonly record struct DurationLaw
{
    private DurationLaw(DurationFamily family, double shape)
    {
        Family = family;
        Shape = shape;
    }

    /// <summary>The memoryless law, and the default.</summary>
    public static DurationLaw Exponential => default;

    internal DurationFamily Family { get; }

    /// <summary>Weibull's shape, or the standard deviation of the lognormal's logarithm.</summary>
    internal double Shape { get; }

    /// <summary>A Weibull law with a shape from 0.1 to 100.</summary>
    public static DurationLaw Weibull(double shape) => shape is >= 0.1 and <= 100
        ? new(DurationFamily.Weibull, shape)
        : throw new HeadroomException(Invariant($"The Weibull shape is {shape}; expected 0.1 to 100."));

    /// <summary>A lognormal law whose logarithm has the standard deviation <paramref name="sigma"/>, above 0 and up to 4.</summary>
    public static DurationLaw Lognormal(double sigma) => sigma is > 0 and <= 4
        ? new(DurationFamily.Lognormal, sigma)
        : throw new HeadroomException(Invariant($"The lognormal sigma is {sigma}; expected above 0 and up to 4."));
}

internal enum DurationFamily
{
    Exponential,
    Weibull,
    Lognormal,
}
