using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// <see cref="StayDraws"/> on 512-bit vectors, lane for lane. The runtime's vector of the machine's own width stops at
/// 256 bits, and its stand-in for 512 on narrower machines is three times slower than that, so both are needed.
/// </summary>
internal static class WideStayDraws
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<uint> Bits(ulong key, int pair, int member) =>
        RandomStream.Mix(Vector512.Create(StayDraws.Counter(key, pair, member)) + Vector512.CreateSequence(0UL, RandomStream.Gamma)).AsUInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Exponential(Vector512<uint> bits)
    {
        Vector512<int> odd = (bits | Vector512<uint>.One).AsInt32();
        Vector512<int> raw = Vector512.ConvertToSingle((odd >>> 1) | Vector512<int>.One).AsInt32() - Vector512.Create(StayDraws.RootHalf);
        Vector512<int> k = Vector512.Create(31) - (raw >> 23);
        Vector512<float> f = ((raw & Vector512.Create(0x7fffff)) + Vector512.Create(StayDraws.RootHalf)).AsSingle() - Vector512<float>.One;

        Vector512<float> nearOne = Vector512.ConvertToSingle(odd) * Vector512.Create(1f / (1L << 32));
        f = Vector512.ConditionalSelect(Vector512.Equals(k, Vector512<int>.Zero).AsSingle(), nearOne, f);

        Vector512<float> s = f / (f + Vector512.Create(2f));
        Vector512<float> square = s * s;
        Vector512<float> series = square * Vector512.Create(2f / 7) + Vector512.Create(2f / 5);
        series = series * square + Vector512.Create(2f / 3);
        series = series * square + Vector512.Create(2f);
        return Vector512.ConvertToSingle(k) * Vector512.Create(0.69314718f) - s * series;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<int> Stays(Vector512<uint> bits, float scale) =>
        Vector512.ConvertToInt32Native(Vector512.MinNative(Exponential(bits) * Vector512.Create(scale), Vector512.Create(StayDraws.Longest)))
        + Vector512<int>.One;
}
