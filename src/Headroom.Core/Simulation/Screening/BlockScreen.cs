using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// Finds the blocks of a window in which a shortfall is possible. It charges each outage in full to every block that
/// it touches, and sets that against the block's worst step, so it costs two additions an outage and never misses one.
/// </summary>
internal sealed class BlockScreen(SimulationModel model)
{
    private readonly BlockBounds bounds = model.Bounds;

    // The change in lost power on entering each block; all 0 between calls.
    private readonly int[] changes = new int[model.Channels.Length * model.Bounds.RowLength];
    private readonly ulong[] risky = new ulong[model.Bounds.RowLength / 64 + 1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Screen(OutageLog log)
    {
        Charge(log);
        risky.AsSpan().Clear();
        int first = log.From >> Block.Shift, blocks = (log.To - log.From + Block.Steps - 1) >> Block.Shift;
        int[] least = bounds.Least[0];
        Vector512<int> carried = Vector512<int>.Zero;
        for (int block = 0; block < blocks; block += Lanes.Integers)
        {
            ref int row = ref Lanes.At(changes, block);
            Vector512<int> lost = Lanes.RunningSum(Vector512.LoadUnsafe(ref row));
            Vector512<int>.Zero.StoreUnsafe(ref row);
            Vector512<int> margin = Vector512.LoadUnsafe(ref Lanes.At(least, first + block)) - lost - carried;
            carried += Vector512.Create(lost[Lanes.Integers - 1]);
            risky[block >> 6] |= margin.ExtractMostSignificantBits() << block;
        }

        changes[blocks] = 0;
    }

    /// <summary>The first risky block of the window from <paramref name="block"/> on; past the window if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextRisky(int block)
    {
        for (int word = block >> 6; word < risky.Length; word++, block = word << 6)
        {
            ulong rest = risky[word] >> block;
            if (rest != 0)
                return block + BitOperations.TrailingZeroCount(rest);
        }

        return bounds.RowLength;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(OutageLog log)
    {
        ref int start = ref Lanes.At(log.Starts, 0), end = ref Lanes.At(log.Ends, 0), loss = ref Lanes.At(log.Losses, 0);
        ref int change = ref Lanes.At(changes, 0);
        ref (int Row, int Amount) losses = ref Lanes.At(bounds.Losses, 0);
        for (nint i = 0, count = log.Count; i < count; i++)
        {
            (int row, int amount) = Unsafe.Add(ref losses, (uint)Unsafe.Add(ref loss, i));
            Unsafe.Add(ref change, (uint)(row + (Unsafe.Add(ref start, i) >> Block.Shift))) += amount;
            Unsafe.Add(ref change, (uint)(row + ((Unsafe.Add(ref end, i) + Block.Steps - 1) >> Block.Shift))) -= amount;
        }
    }
}
