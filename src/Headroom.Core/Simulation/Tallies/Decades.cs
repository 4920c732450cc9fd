using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Places a positive number in its decade, for histograms whose bins need no range to be known in advance.</summary>
internal static class Decades
{
    /// <summary>Decade 0 begins at ten to this power, below the least shortfall in the shortest step.</summary>
    public const int LeastPower = -8;

    public const int Count = 32;

    private static ReadOnlySpan<double> Starts =>
    [
        1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8,
        1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22, 1e23, 1e24,
    ];

    public static double Start(int decade) => Starts[decade];

    /// <summary>The decade of a value, and the value over the decade's start, from 1 up to 10.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Decade, double Leading) Split(double value)
    {
        // A value that binary rounding left just under a round number belongs with that number.
        value *= 1 + 1e-13;
        int binary = (int)(BitConverter.DoubleToUInt64Bits(value) >> 52) - 1023;
        int decade = (binary * 1233 >> 12) - LeastPower; // 1233 / 4096 is log10(2)
        decade += value >= Starts[decade + 1] ? 1 : 0;
        return (decade, value / Starts[decade]);
    }

    /// <summary>So many units of ten to a power, as the double nearest to that decimal number.</summary>
    public static double Join(double units, int power) => power >= 0 ? units * Math.Pow(10, power) : units / Math.Pow(10, -power);
}
