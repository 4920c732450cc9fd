using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// A sum of numbers from 0 to 2²⁰⁰ that is kept without rounding down to 2⁻¹¹², so its digits do not depend on the
/// order of its terms or on how they were split between threads.
/// </summary>
[InlineArray(Limbs)]
internal struct ExactSum
{
    public const int Limbs = 18;
    private const int LimbBits = 16;
    private const int LeastExponent = -112;

    // Limb n counts units of 2^(16n − 112). A term adds at most 69 bits to one limb, so no carry is ever needed.
    private UInt128 limb;

    public readonly double Value
    {
        get
        {
            double sum = 0;
            for (int n = 0; n < Limbs; n++)
                sum += Math.ScaleB((double)this[n], LimbBits * n + LeastExponent);
            return sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double term)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(term);
        int place = (int)(bits >> 52) - 1075 - LeastExponent;
        ulong mantissa = (bits & ((1UL << 52) - 1)) | (1UL << 52);
        if (place < 0)
            (mantissa, place) = (place > -53 ? mantissa >> -place : 0, 0);
        int shift = place & (LimbBits - 1);
        this[place >> 4] += new UInt128(mantissa >> 1 >> (63 - shift), mantissa << shift);
    }

    public void Add(in ExactSum other)
    {
        for (int n = 0; n < Limbs; n++)
            this[n] += other[n];
    }
}
