using System.Numerics;
using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Draws how many steps a chain stays in a state, a vector of stays at a time. The logarithm uses only operations that
/// IEEE 754 defines to the last bit, and no fused ones, so every processor gives the same stays.
/// </summary>
/// <remarks>
/// Draws come in pairs, such as a time up and a time down. Each run of sixteen pairs takes sixteen words of the stream:
/// the halves of eight for the first of each pair, and of the next eight for the second. That holds at any width.
/// </remarks>
internal static class StayDraws
{
    /// <summary>Longer than any period, and short enough that 32 stays add up within an integer.</summary>
    public const float Longest = 1 << 24;

    /// <summary>The bits of √½ as a float.</summary>
    public const int RootHalf = 0x3f3504f3;

    /// <summary>The scale of a geometric stay, 1 + ⌊scale · exponential⌋, that ends with this chance each step.</summary>
    public static float Scale(double chance)
    {
        double hazard = chance < 1e-5 ? chance * (1 + chance / 2) : -Math.Log(1 - Math.Min(1, chance));
        return (float)Math.Min(1e30, 1 / hazard);
    }

    /// <summary>The counter of the word that holds one member (0 or 1) of an even-numbered pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Counter(ulong key, int pair, int member) =>
        key + (ulong)((pair & ~15) + 8 * member + ((pair & 15) >> 1) + 1) * RandomStream.Gamma;

    /// <summary>The bits for one member of as many pairs as a vector holds, from a multiple of that number on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Bits(ulong key, int pair, int member) =>
        RandomStream.Mix(Vector.Create(Counter(key, pair, member)) + Vector.CreateSequence(0UL, RandomStream.Gamma)).As<ulong, uint>();

    /// <summary>−ln(u) for u = (bits | 1) / 2³², within a few parts in ten million.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Exponential(Vector<uint> bits)
    {
        // u = 2^−k · (1 + f) with 1 + f between √½ and √2, split by the exponent field of the float.
        Vector<int> odd = (bits | Vector<uint>.One).As<uint, int>();
        Vector<int> raw = Vector.ConvertToSingle((odd >>> 1) | Vector<int>.One).As<float, int>() - Vector.Create(RootHalf);
        Vector<int> k = Vector.Create(31) - (raw >> 23);
        Vector<float> f = ((raw & Vector.Create(0x7fffff)) + Vector.Create(RootHalf)).As<int, float>() - Vector<float>.One;

        // Near 1, a float would lose the digits of 1 − u, on which the failures of very reliable equipment hang.
        Vector<float> nearOne = Vector.ConvertToSingle(odd) * Vector.Create(1f / (1L << 32));
        f = Vector.ConditionalSelect(Vector.Equals(k, Vector<int>.Zero).As<int, float>(), nearOne, f);

        // ln(1 + f) = 2 artanh(s) with s = f / (2 + f), and |s| < 0.172.
        Vector<float> s = f / (f + Vector.Create(2f));
        Vector<float> square = s * s;
        Vector<float> series = square * Vector.Create(2f / 7) + Vector.Create(2f / 5);
        series = series * square + Vector.Create(2f / 3);
        series = series * square + Vector.Create(2f);
        return Vector.ConvertToSingle(k) * Vector.Create(0.69314718f) - s * series;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> Stays(Vector<uint> bits, float scale) =>
        Vector.ConvertToInt32Native(Vector.MinNative(Exponential(bits) * Vector.Create(scale), Vector.Create(Longest)))
        + Vector<int>.One;
}
