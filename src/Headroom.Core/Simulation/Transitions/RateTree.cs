using System.Numerics;
using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Rates in a binary tree of sums, so that changing one, or choosing one in proportion, takes few steps.</summary>
internal sealed class RateTree(int count)
{
    private readonly double[] sums = new double[2 * BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, count))];

    public double Total => sums[1];

    /// <summary>Each sum is formed anew, so no rounding builds up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int leaf, double rate)
    {
        int node = sums.Length / 2 + leaf;
        for (sums[node] = rate; node > 1; node >>= 1)
            sums[node >> 1] = rate += sums[node ^ 1];
    }

    /// <summary>A leaf whose rate is above 0, with a probability in proportion to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pick(double uniform)
    {
        double point = uniform * Total;
        int node = 1;
        while (2 * node < sums.Length)
        {
            node *= 2;
            if (point >= sums[node] && sums[node + 1] > 0)
                point -= sums[node++];
        }

        return node - sums.Length / 2;
    }
}
