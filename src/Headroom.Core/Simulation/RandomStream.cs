using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// A counter-based stream of random bits: word n is the SplitMix64 mix (Steele, Lea and Flood, 2014) of key + n · γ.
/// Any word can be had without those before it, so nothing depends on threads or on the width of a vector.
/// </summary>
internal struct RandomStream(ulong key)
{
    public const ulong Gamma = 0x9e3779b97f4a7c15;
    private const ulong FirstMultiplier = 0xbf58476d1ce4e5b9;
    private const ulong SecondMultiplier = 0x94d049bb133111eb;

    private ulong position = key;

    /// <summary>The key of one machine under one seed. It depends on no other machine.</summary>
    public static ulong KeyOf(long seed, string kind, string name, int copy)
    {
        ulong key = Mix((ulong)seed + Gamma);
        foreach (string text in (ReadOnlySpan<string>)[kind, name])
        {
            key = Mix(key + Gamma + (ulong)text.Length);
            foreach (char letter in text)
                key = Mix(key + Gamma + letter);
        }

        return Mix(key + Gamma + (ulong)copy);
    }

    /// <summary>The key of a machine's stream in one sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong KeyOf(ulong machineKey, long sample) => Mix(machineKey + (ulong)sample * Gamma);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> Mix(Vector<ulong> bits)
    {
        bits = (bits ^ (bits >>> 30)) * Vector.Create(FirstMultiplier);
        bits = (bits ^ (bits >>> 27)) * Vector.Create(SecondMultiplier);
        return bits ^ (bits >>> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<ulong> Mix(Vector512<ulong> bits)
    {
        bits = (bits ^ (bits >>> 30)) * Vector512.Create(FirstMultiplier);
        bits = (bits ^ (bits >>> 27)) * Vector512.Create(SecondMultiplier);
        return bits ^ (bits >>> 31);
    }

    /// <summary>Random bits as a number strictly between 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Uniform(ulong bits) => ((long)(bits >> 12) + 0.5) * (1.0 / (1L << 52));

    public ulong NextBits() => Mix(position += Gamma);

    public double NextUniform() => Uniform(NextBits());
}
