using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Headroom;

/// <summary>
/// What the simulation needs of 512-bit vectors beyond their operators. The runtime splits such vectors into narrower
/// ones or scalars where the processor lacks them, with the same result in every lane.
/// </summary>
internal static class Lanes
{
    public const int Integers = 16;
    public const int Doubles = 8;

    /// <summary>The least multiple of <paramref name="multiple"/> that is not below <paramref name="count"/>.</summary>
    public static int RoundUp(int count, int multiple) => (count + multiple - 1) / multiple * multiple;

    /// <summary>An element with no check of bounds, for loops whose arrays are padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(T[] array, nint index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), index);

    /// <summary>Each lane plus all the lanes before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<int> RunningSum(Vector512<int> x)
    {
        if (Avx512F.IsSupported)
        {
            x += Avx512F.AlignRight32(x, Vector512<int>.Zero, 15);
            x += Avx512F.AlignRight32(x, Vector512<int>.Zero, 14);
            x += Avx512F.AlignRight32(x, Vector512<int>.Zero, 12);
            return x + Avx512F.AlignRight32(x, Vector512<int>.Zero, 8);
        }

        Vector256<int> lower = RunningSum(x.GetLower());
        return Vector512.Create(lower, RunningSum(x.GetUpper()) + Vector256.Create(lower[7]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<int> RunningSum(Vector<int> x) => Vector<int>.Count switch
    {
        4 => RunningSum(x.AsVector128()).AsVector(),
        8 => RunningSum(x.AsVector256()).AsVector(),
        _ => RunningSum(x.AsVector512()).AsVector(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> RunningSum(Vector256<int> x)
    {
        if (Avx2.IsSupported)
        {
            x += Avx2.ShiftLeftLogical128BitLane(x, 4);
            x += Avx2.ShiftLeftLogical128BitLane(x, 8);
            return x + Avx2.Shuffle(Avx2.Permute2x128(x, x, 0x08), 0xff);
        }

        Vector128<int> lower = RunningSum(x.GetLower());
        return Vector256.Create(lower, RunningSum(x.GetUpper()) + Vector128.Create(lower[3]));
    }

    // An index past the end of the vector shuffles in a zero.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> RunningSum(Vector128<int> x)
    {
        x += Vector128.Shuffle(x, Vector128.Create(4, 0, 1, 2));
        return x + Vector128.Shuffle(x, Vector128.Create(4, 4, 0, 1));
    }
}
