using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// The history of a machine with constant chances of failure and repair: nearly all equipment. One round of vector
/// work draws up to sixteen pairs of a time up and a time down, which is more than most machines need in a year.
/// </summary>
internal struct TwoStateHistory(ulong machineKey, double downAtStart, double failure, double repair, int loss)
{
    private readonly ulong downBelow = (ulong)(downAtStart * (1L << 53));
    private readonly float upScale = StayDraws.Scale(failure);
    private readonly float downScale = StayDraws.Scale(repair);

    // The first pair of the round that reached the end of the last window, and the step at which that pair begins.
    private int pair;
    private int time;

    /// <summary>Adds the outages in the log's window. A sample's windows come in order, from step 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Draw(long sample, OutageLog log)
    {
        ulong key = RandomStream.KeyOf(machineKey, sample);
        if (log.From == 0)
            pair = time = 0;
        while (true)
        {
            // The key itself decides the first state; a machine that starts down has a first time up of no length.
            int skipped = (pair == 0) & (key >> 11 < downBelow) ? 1 : 0;
            int reached = Vector512.IsHardwareAccelerated ? WideRound(key, skipped, log) : Round(key, skipped, log);
            if (reached >= log.To)
                return;
            time = reached;
            pair += Vector512.IsHardwareAccelerated ? Vector512<int>.Count : Vector<int>.Count;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int Round(ulong key, int skipped, OutageLog log)
    {
        Vector<int> up = StayDraws.Stays(StayDraws.Bits(key, pair, 0), upScale);
        Vector<int> down = StayDraws.Stays(StayDraws.Bits(key, pair, 1), downScale);
        up &= Vector.GreaterThanOrEqual(Vector<int>.Indices, Vector.Create(skipped));
        Vector<int> end = Lanes.RunningSum(up + down) + Vector.Create(time);
        log.Add(end - down, end, loss);
        return end[Vector<int>.Count - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int WideRound(ulong key, int skipped, OutageLog log)
    {
        Vector512<int> up = WideStayDraws.Stays(WideStayDraws.Bits(key, pair, 0), upScale);
        Vector512<int> down = WideStayDraws.Stays(WideStayDraws.Bits(key, pair, 1), downScale);
        up &= Vector512.GreaterThanOrEqual(Vector512<int>.Indices, Vector512.Create(skipped));
        Vector512<int> end = Lanes.RunningSum(up + down) + Vector512.Create(time);
        log.Add(end - down, end, loss);
        return end[Vector512<int>.Count - 1];
    }
}
