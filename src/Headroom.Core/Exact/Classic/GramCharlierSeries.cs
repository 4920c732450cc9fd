using MathNet.Numerics;

namespace Headroom;

/// <summary>
/// The Gram-Charlier series of type A for load less capacity: the density φ(z) Σ cₙ Heₙ(z) that has the given cumulants,
/// where φ is the normal density and He are the Hermite polynomials.
/// </summary>
internal sealed class GramCharlierSeries
{
    /// <summary>The coefficients cₙ.</summary>
    private readonly double[] terms;
    private readonly double deviationMw;

    /// <summary>Where load equals capacity, in standard deviations above the mean.</summary>
    private readonly double balance;

    public GramCharlierSeries(double[] cumulants)
    {
        deviationMw = Math.Sqrt(cumulants[2]);
        balance = -cumulants[1] / deviationMw;

        // The power series of exp(Σ gⱼ tʲ / j!) over the standardised cumulants gⱼ from the third on.
        terms = new double[cumulants.Length];
        terms[0] = 1;
        for (int n = 3; n < terms.Length; n++)
        {
            for (int j = 3; j <= n; j++)
                terms[n] += cumulants[j] / Math.Pow(deviationMw, j) / SpecialFunctions.Factorial(j - 1) * terms[n - j] / n;
        }
    }

    /// <summary>The integrals of the density, and of the shortfall times it, beyond the balance.</summary>
    public Shortfall Tail
    {
        get
        {
            double normalTail = SpecialFunctions.Erfc(balance / Constants.Sqrt2) / 2, density = Normal(balance);
            return new(
                normalTail + density * Correction(balance, integrals: 1, firstTerm: 3),
                deviationMw * (density - balance * normalTail + density * Correction(balance, integrals: 2, firstTerm: 3)));
        }
    }

    /// <summary>What the last term adds to the probability of a shortfall.</summary>
    public double LastTerm => Normal(balance) * Correction(balance, integrals: 1, firstTerm: terms.Length - 1);

    /// <summary>
    /// Whether the density is negative within a standard deviation beyond the balance, where most of the risk lies.
    /// </summary>
    public bool DipsBelowZero =>
        Enumerable.Range(0, 11).Any(tenth => 1 + Correction(balance + tenth / 10.0, integrals: 0, firstTerm: 3) < 0);

    private static double Normal(double z) => Math.Exp(-z * z / 2) / Constants.Sqrt2Pi;

    /// <summary>Each integration from z upward turns φ Heₙ into φ Heₙ₋₁.</summary>
    private double Correction(double z, int integrals, int firstTerm)
    {
        double sum = 0, before = 0, hermite = 1;
        for (int degree = 0; degree + integrals < terms.Length; degree++)
        {
            sum += degree + integrals >= firstTerm ? terms[degree + integrals] * hermite : 0;
            (before, hermite) = (hermite, z * hermite - degree * before);
        }

        return sum;
    }
}
