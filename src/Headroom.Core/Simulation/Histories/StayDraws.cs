using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// Draws how many steps a chain stays in a state, sixteen stays at a time. The logarithm uses only operations that
/// IEEE 754 defines to the last bit, and no fused ones, so every processor gives the same stays.
/// </summary>
internal static class StayDraws
{
    /// <summary>Longer than any period, and short enough that 32 stays add up within an integer.</summary>
    public const float Longest = 1 << 24;

    /// <summary>The scale of a geometric stay, 1 + ⌊scale · exponential⌋, that ends with this chance each step.</summary>
    public static float Scale(double chance)
    {
        double hazard = chance < 1e-5 ? chance * (1 + chance / 2) : -Math.Log(1 - Math.Min(1, chance));
        return (float)Math.Min(1e30, 1 / hazard);
    }

    /// <summary>The words 8 · group + 1 to 8 · group + 8 of a stream, as sixteen lanes of 32 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<uint> Bits(ulong key, int group)
    {
        const ulong G = RandomStream.Gamma;
        Vector512<ulong> offsets = unchecked(Vector512.Create(G, 2 * G, 3 * G, 4 * G, 5 * G, 6 * G, 7 * G, 8 * G));
        return RandomStream.Mix(Vector512.Create(key + (ulong)group * unchecked(8 * G)) + offsets).AsUInt32();
    }

    /// <summary>−ln(u) for u = (bits | 1) / 2³², within a few parts in ten million.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Exponential(Vector512<uint> bits)
    {
        // u = 2^−k · (1 + f) with 1 + f between √½ and √2, split by the exponent field of the float.
        const int RootHalf = 0x3f3504f3;
        Vector512<int> odd = (bits | Vector512<uint>.One).AsInt32();
        Vector512<int> raw = Vector512.ConvertToSingle((odd >>> 1) | Vector512<int>.One).AsInt32() - Vector512.Create(RootHalf);
        Vector512<int> k = Vector512.Create(31) - (raw >> 23);
        Vector512<float> f = ((raw & Vector512.Create(0x7fffff)) + Vector512.Create(RootHalf)).AsSingle() - Vector512<float>.One;

        // Near 1, a float would lose the digits of 1 − u, on which the failures of very reliable equipment hang.
        Vector512<float> nearOne = Vector512.ConvertToSingle(odd) * Vector512.Create(1f / (1L << 32));
        f = Vector512.ConditionalSelect(Vector512.Equals(k, Vector512<int>.Zero).AsSingle(), nearOne, f);

        // ln(1 + f) = 2 artanh(s) with s = f / (2 + f), and |s| < 0.172.
        Vector512<float> s = f / (f + Vector512.Create(2f));
        Vector512<float> square = s * s;
        Vector512<float> series = square * Vector512.Create(2f / 7) + Vector512.Create(2f / 5);
        series = series * square + Vector512.Create(2f / 3);
        series = series * square + Vector512.Create(2f);
        return Vector512.ConvertToSingle(k) * Vector512.Create(0.69314718f) - s * series;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<int> Stays(Vector512<uint> bits, float scale) =>
        Vector512.ConvertToInt32Native(Vector512.MinNative(Exponential(bits) * Vector512.Create(scale), Vector512.Create(Longest)))
        + Vector512<int>.One;
}
