using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// The spread of positive values in bins of four significant digits, each with the mean of its values. A percentile
/// from it is within 0.1% of the sample's own, and its memory does not grow with the samples.
/// </summary>
internal sealed class TailTally
{
    private const int Bins = 10_001;
    private const int FractionBits = 22;

    /// <summary>For each decade in use, two numbers a bin: its count, and the sum of its values' offsets within it.</summary>
    public long[]?[] Pages { get; } = new long[Decades.Count][];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        (int decade, double leading) = Decades.Split(value);
        long position = double.ConvertToIntegerNative<long>(leading * (1000L << FractionBits) + 0.5);
        long[] page = Page(decade);
        page[2 * (position >> FractionBits)]++;
        page[2 * (position >> FractionBits) + 1] += position & ((1 << FractionBits) - 1);
    }

    public void Pass(TallyStream stream)
    {
        for (int decade = 0; decade < Pages.Length; decade++)
        {
            if (stream.Has(Pages[decade] is not null))
                stream.Pass(Page(decade));
        }
    }

    /// <summary>The 95th percentile of <paramref name="count"/> values, the zeros among them, and the mean of the worst 5%.</summary>
    public (Estimate ValueAtRisk, Estimate Conditional) Worst5Percent(long count)
    {
        const double Share = 0.05;
        List<(double Value, long Count)> falling = Falling();
        double FromTop(double above)
        {
            long passed = 0;
            return falling.FirstOrDefault(bin => (passed += bin.Count) > above).Value;
        }

        // The percentile's error is read from the order statistics that bound its 95% interval.
        double rank = count / 20, reach = Estimate.Z95 * Math.Sqrt(count * Share * (1 - Share));
        double percentile = FromTop(rank);
        double error = (FromTop(rank - reach) - FromTop(Math.Min(count - 1, rank + reach))) / (2 * Estimate.Z95);

        // Rockafellar and Uryasev (2000): the tail's mean is the percentile plus the mean excess over the tail's share.
        Moments excess = default;
        foreach ((double value, long n) in falling.TakeWhile(bin => bin.Value > percentile))
        {
            excess.Sum.Add(n * (value - percentile));
            excess.Squares.Add(n * (value - percentile) * (value - percentile));
        }

        Estimate beyond = excess.Mean(count).Times(1 / Share);
        return (new(percentile, error), new(percentile + beyond.Value, Math.Max(beyond.StandardError, beyond.Value == 0 ? error : 0)));
    }

    private long[] Page(int decade) => Pages[decade] ??= new long[2 * Bins];

    private List<(double Value, long Count)> Falling()
    {
        List<(double, long)> bins = [];
        for (int decade = Pages.Length - 1; decade >= 0; decade--)
        {
            for (int bin = Bins - 1; Pages[decade] is { } page && bin >= 0; bin--)
            {
                if (page[2 * bin] is > 0 and long count)
                {
                    double offset = Math.Round(Math.ScaleB((double)page[2 * bin + 1] / count, -FractionBits), 6);
                    bins.Add((Decades.Join(bin + offset, decade + Decades.LeastPower - 3), count));
                }
            }
        }

        return bins;
    }
}
