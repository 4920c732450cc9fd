using System.Numerics;
using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// The inner loop of a convolution. Its products are not fused, so the digits are the same for any width of vector.
/// </summary>
internal static class ScaledSum
{
    /// <summary>Smaller sums become 0, since subnormal numbers are a hundred times slower.</summary>
    private const double Floor = 1e-200;

    /// <summary>Adds <paramref name="factor"/> times each term, none negative, to the total in the same place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<double> totals, ReadOnlySpan<double> terms, double factor)
    {
        int place = 0;
        for (; Vector.IsHardwareAccelerated && place <= terms.Length - Vector<double>.Count; place += Vector<double>.Count)
        {
            Vector<double> sum = new Vector<double>(totals[place..]) + factor * new Vector<double>(terms[place..]);
            (sum & Vector.GreaterThanOrEqual<double>(sum, new(Floor))).CopyTo(totals[place..]);
        }

        for (; place < terms.Length; place++)
        {
            double sum = totals[place] + factor * terms[place];
            totals[place] = sum >= Floor ? sum : 0;
        }
    }
}
