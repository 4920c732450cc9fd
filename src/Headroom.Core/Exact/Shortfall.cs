namespace Headroom;

/// <summary>The risk at one load, or its mean over several.</summary>
/// <param name="Probability">The probability that some load goes unserved.</param>
/// <param name="UnservedMw">The expected unserved power.</param>
internal readonly record struct Shortfall(double Probability, double UnservedMw)
{
    public static Shortfall operator +(Shortfall left, Shortfall right) =>
        new(left.Probability + right.Probability, left.UnservedMw + right.UnservedMw);

    public static Shortfall operator *(double weight, Shortfall risk) => new(weight * risk.Probability, weight * risk.UnservedMw);
}
