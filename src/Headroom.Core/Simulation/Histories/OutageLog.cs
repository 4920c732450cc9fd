using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// The outages of one sample within one window of steps, in no order. Each runs from its start up to its end, counted
/// from the window's first step, and names a <see cref="Loss"/>. An outage of no length is harmless.
/// </summary>
internal sealed class OutageLog
{
    /// <summary>The arrays are read this many entries at a time, so they hold that many beyond the count.</summary>
    public const int Stride = 4 * Lanes.Integers;

    private int[] starts = new int[4 * Stride];
    private int[] ends = new int[4 * Stride];
    private int[] losses = new int[4 * Stride];

    public int[] Starts => starts;

    public int[] Ends => ends;

    public int[] Losses => losses;

    public int Count { get; private set; }

    /// <summary>The first step of the window.</summary>
    public int From { get; private set; }

    /// <summary>The step after the window's last.</summary>
    public int To { get; private set; }

    /// <summary>Counts the windows opened, so that what was worked out from one is not taken for another.</summary>
    public long Window { get; private set; }

    /// <summary>Empties the log for another window.</summary>
    public void Open(int from, int to) => (From, To, Count, Window) = (from, to, 0, Window + 1);

    /// <summary>Adds the part within the window of an outage that is given in steps of the period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int start, int end, int loss)
    {
        starts[Count] = Math.Clamp(start, From, To) - From;
        ends[Count] = Math.Clamp(end, From, To) - From;
        losses[Count] = loss;
        Advance(1);
    }

    /// <summary>Adds those of sixteen outages, in rising order, that start before the window ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector512<int> start, Vector512<int> end, int loss)
    {
        Vector512<int> from = Vector512.Create(From), to = Vector512.Create(To);
        (Vector512.Max(start, from) - from).StoreUnsafe(ref Lanes.At(starts, Count));
        (Vector512.Max(Vector512.Min(end, to), from) - from).StoreUnsafe(ref Lanes.At(ends, Count));
        Vector512.Create(loss).StoreUnsafe(ref Lanes.At(losses, Count));
        Advance((int)ulong.PopCount(Vector512.LessThan(start, to).ExtractMostSignificantBits()));
    }

    /// <summary>The same for a vector of the machine's own width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector<int> start, Vector<int> end, int loss)
    {
        Vector<int> from = Vector.Create(From), to = Vector.Create(To);
        (Vector.Max(start, from) - from).StoreUnsafe(ref Lanes.At(starts, Count));
        (Vector.Max(Vector.Min(end, to), from) - from).StoreUnsafe(ref Lanes.At(ends, Count));
        Vector.Create(loss).StoreUnsafe(ref Lanes.At(losses, Count));
        Advance(Vector.CountWhereAllBitsSet(Vector.LessThan(start, to)));
    }

    /// <summary>A bit for each of <see cref="Stride"/> entries from <paramref name="first"/> that touches a range of steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Touching(int first, int from, int to)
    {
        ulong found = 0;
        for (int lane = 0; lane < Stride; lane += Lanes.Integers)
        {
            Vector512<int> touches =
                Vector512.LessThan(Vector512.LoadUnsafe(ref Lanes.At(starts, first + lane)), Vector512.Create(to))
                & Vector512.GreaterThan(Vector512.LoadUnsafe(ref Lanes.At(ends, first + lane)), Vector512.Create(from));
            found |= touches.ExtractMostSignificantBits() << lane;
        }

        return Count - first >= Stride ? found : found & ((1UL << (Count - first)) - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(int added)
    {
        Count += added;
        if (Count + Stride > starts.Length)
            Grow();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        Array.Resize(ref starts, 2 * starts.Length);
        Array.Resize(ref ends, starts.Length);
        Array.Resize(ref losses, starts.Length);
    }
}
