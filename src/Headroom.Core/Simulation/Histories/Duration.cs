using MathNet.Numerics;

namespace Headroom;

/// <summary>A <see cref="DurationLaw"/> with its mean. The exponential law is Weibull's with shape 1.</summary>
internal readonly struct Duration
{
    private readonly bool isLognormal;

    // A duration is scale · exp(spread · X), where X is normal, or the logarithm of an exponential.
    private readonly double scale, spread;

    public Duration(DurationLaw law, double mean)
    {
        isLognormal = law.Family == DurationFamily.Lognormal;
        spread = isLognormal ? law.Shape : law.Family == DurationFamily.Weibull ? 1 / law.Shape : 1;
        Mean = mean;
        scale = mean / Moment(1);
    }

    public double Mean { get; }

    public double Variance => scale * scale * Moment(2) - Mean * Mean;

    /// <summary>Longer stays fill less than a millionth of the time.</summary>
    public double Longest => scale * (isLognormal ? Math.Exp(spread * (spread + 5)) : Math.Pow(15 + 3 * spread, spread));

    public double Draw(ref RandomStream random) =>
        scale * (isLognormal ? Math.Exp(spread * Normal(ref random)) : Math.Pow(-Math.Log(random.NextUniform()), spread));

    /// <summary>The length of the stay that is under way at a random moment.</summary>
    public double DrawByLength(ref RandomStream random) =>
        scale * (isLognormal
            ? Math.Exp(spread * (spread + Normal(ref random)))
            : Math.Pow(Gamma(1 + spread, ref random), spread));

    /// <summary>Box and Muller (1958).</summary>
    private static double Normal(ref RandomStream random) =>
        Math.Sqrt(-2 * Math.Log(random.NextUniform())) * Math.Cos(Math.Tau * random.NextUniform());

    /// <summary>Marsaglia and Tsang (2000), for a shape of 1 or more.</summary>
    private static double Gamma(double shape, ref RandomStream random)
    {
        double centre = shape - 1.0 / 3;
        while (true)
        {
            double normal = Normal(ref random), root = 1 + normal / Math.Sqrt(9 * centre), cube = root * root * root;
            if (root > 0 && Math.Log(random.NextUniform()) < normal * normal / 2 + centre * (1 - cube + Math.Log(cube)))
                return centre * cube;
        }
    }

    private double Moment(int order) =>
        isLognormal ? Math.Exp(order * order * spread * spread / 2) : SpecialFunctions.Gamma(1 + order * spread);
}
