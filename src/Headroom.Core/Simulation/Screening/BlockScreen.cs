using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// Finds the blocks of a window in which a shortfall is possible. It charges each outage in full to every block that
/// it touches, and sets that against the block's worst step, so it costs two additions an outage and never misses one.
/// </summary>
internal sealed class BlockScreen
{
    private readonly int rowLength;

    // The change in lost power on entering each block; all 0 between calls.
    private readonly int[] changes;

    // No more than each channel's value in any step of each block.
    private readonly int[] floors;
    private readonly TransferScreen<int> transfers;
    private readonly ulong[] risky;

    public BlockScreen(SimulationModel model)
    {
        rowLength = BlockBounds.RowLength(model.WindowSteps);
        changes = new int[model.ChannelCount * rowLength];
        floors = new int[changes.Length];
        transfers = new(model, rowLength);
        risky = new ulong[rowLength / 64 + 1];
    }

    /// <summary>No more than a channel's value in any step of a block of the window, in the quanta of its bounds.</summary>
    public int Floor(int channel, int block) => floors[channel * rowLength + block];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Screen(OutageLog log, BlockBounds bounds)
    {
        Charge(log, bounds);
        int first = log.From >> Block.Shift, blocks = (log.To - log.From + Block.Steps - 1) >> Block.Shift;
        for (int channel = 0; channel < bounds.Least.Length; channel++)
            SetFloors(channel * rowLength, ref Lanes.At(bounds.Least[channel], first), blocks);

        int[] worst = transfers.Worst(floors, blocks);
        risky.AsSpan().Clear();
        for (int block = 0; block < blocks; block += Lanes.Integers)
            risky[block >> 6] |= Vector512.LoadUnsafe(ref Lanes.At(worst, block)).ExtractMostSignificantBits() << block;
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

        return rowLength;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetFloors(int row, ref int least, int blocks)
    {
        int carried = 0;
        for (int block = 0; block < blocks; block += Vector<int>.Count)
        {
            ref int change = ref Lanes.At(changes, row + block);
            Vector<int> lost = Lanes.RunningSum(Vector.LoadUnsafe(ref change));
            Vector<int>.Zero.StoreUnsafe(ref change);
            Vector<int> floor = Vector.LoadUnsafe(ref least, (nuint)block) - lost - Vector.Create(carried);
            floor.StoreUnsafe(ref Lanes.At(floors, row + block));
            carried += lost[Vector<int>.Count - 1];
        }

        changes[row + blocks] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(OutageLog log, BlockBounds bounds)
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
