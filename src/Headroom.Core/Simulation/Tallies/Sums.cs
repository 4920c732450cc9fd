using System.Numerics;

namespace Headroom;

/// <summary>Adds up the arrays of two tallies.</summary>
internal static class Sums
{
    public static void Add<T>(T[] totals, T[] terms)
        where T : IBinaryInteger<T>
    {
        for (int i = 0; i < totals.Length; i++)
            totals[i] += terms[i];
    }
}
