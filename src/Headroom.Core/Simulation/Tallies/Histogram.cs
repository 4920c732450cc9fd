using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Counts positive values by their first two digits, from which bins of one round width follow exactly.</summary>
internal sealed class Histogram
{
    private const int BinsOfDecade = 100;

    public long[] Counts { get; } = new long[Decades.Count * BinsOfDecade];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        (int decade, double leading) = Decades.Split(value);
        Counts[decade * BinsOfDecade + Math.Min(BinsOfDecade - 1, double.ConvertToIntegerNative<int>(leading * 10))]++;
    }

    /// <summary>At most 50 bins of equal width from 0, after one for the zeros among <paramref name="count"/> values.</summary>
    /// <param name="count">How many values there were, with the zeros that were not added.</param>
    /// <param name="resolution">The step between possible values, or 0; bins are no narrower than its leading power of ten.</param>
    public List<HistogramBin> Bins(long count, double resolution)
    {
        long zeros = count - Counts.Sum();
        List<HistogramBin> bins = zeros > 0 ? [new(0, 0, zeros)] : [];
        int last = Array.FindLastIndex(Counts, value => value > 0);
        if (last < 0)
            return bins;

        // Widths are counted in units of the second digit of the greatest value.
        (int top, int digits) = Math.DivRem(last, BinsOfDecade);
        int power = top + Decades.LeastPower - 1;
        int width = Decades.Join(10, power) <= resolution ? 10 : digits < 50 ? 1 : 2;
        long[] counts = new long[digits / width + 1];
        for (int fine = 0; fine <= last; fine++)
        {
            (int decade, int own) = Math.DivRem(fine, BinsOfDecade);
            if (Counts[fine] > 0)
                counts[(decade == top ? own : decade == top - 1 ? own / 10 : 0) / width] += Counts[fine];
        }

        bins.AddRange(counts.Select((n, bin) => new HistogramBin(Decades.Join(bin * width, power), Decades.Join((bin + 1) * width, power), n)));
        return bins;
    }
}
