using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>The sums of a quantity of 0 or more and of its square. Zeros need not be added: the count comes at the end.</summary>
internal struct Moments
{
    public ExactSum Sum;
    public ExactSum Squares;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        Sum.Add(value);
        Squares.Add(value * value);
    }

    public void Add(in Moments other)
    {
        Sum.Add(other.Sum);
        Squares.Add(other.Squares);
    }

    /// <summary>The standard deviation of so many values, with the divisor count − 1.</summary>
    public readonly double StandardDeviation(long count) => Deviation(Squares.Value, Sum.Value * (Sum.Value / count), count);

    /// <summary>The mean of so many independent values.</summary>
    public readonly Estimate Mean(long count) => new(Sum.Value / count, StandardDeviation(count) / Math.Sqrt(count));

    /// <summary>The ratio of this quantity's mean to another's; <paramref name="products"/> sums the one times the other.</summary>
    public readonly Estimate? Per(in Moments other, in ExactSum products, long count) =>
        other.Dividing(Sum.Value, Squares.Value, products.Value, count);

    /// <summary>
    /// The ratio of another quantity's mean to this one's, with its error to first order (Cochran, 1977, chapter 6);
    /// null where this one is 0.
    /// </summary>
    public readonly Estimate? Dividing(double sum, double squares, double products, long count)
    {
        double total = Sum.Value;
        if (total == 0)
            return null;
        double ratio = sum / total;
        return new(ratio, Deviation(squares + ratio * ratio * Squares.Value, 2 * ratio * products, count) * Math.Sqrt(count) / total);
    }

    /// <summary>A difference as small as the rounding of its two terms means that the values are all alike.</summary>
    private static double Deviation(double squares, double explained, long count) =>
        count < 2 || squares - explained <= 1e-14 * squares ? 0 : Math.Sqrt((squares - explained) / (count - 1));
}
