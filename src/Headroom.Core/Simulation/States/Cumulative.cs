using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Chooses among weighted things by the running total of their weights.</summary>
internal static class Cumulative
{
    /// <summary>The sum of the weights before each, and at the end that of all.</summary>
    public static double[] Of(IEnumerable<double> weights)
    {
        double sum = 0;
        return [0, .. weights.Select(weight => sum += weight)];
    }

    /// <summary>The thing whose stretch holds a point from 0 to the total; never one of no weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(ReadOnlySpan<double> before, double point)
    {
        if (point >= before[^1])
            point = Math.BitDecrement(before[^1]);
        int low = 0;
        for (int left = before.Length - 1; left > 1; left -= left >> 1)
            low += (left >> 1) & -(before[low + (left >> 1)] <= point ? 1 : 0);
        return low;
    }
}
