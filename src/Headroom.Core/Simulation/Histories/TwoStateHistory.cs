using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Headroom;

/// <summary>
/// The history of a machine with constant chances of failure and repair: nearly all equipment. One round of vector
/// work draws sixteen times up and sixteen times down, which is more than most machines need in a year.
/// </summary>
internal struct TwoStateHistory(ulong machineKey, double downAtStart, double failure, double repair, int loss)
{
    private readonly ulong downBelow = (ulong)(downAtStart * (1L << 53));
    private readonly float upScale = StayDraws.Scale(failure);
    private readonly float downScale = StayDraws.Scale(repair);

    // The round that reached the end of the last window, and the step at which that round begins.
    private int round;
    private int time;

    /// <summary>Adds the outages in the log's window. A sample's windows come in order, from step 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Draw(long sample, OutageLog log)
    {
        ulong key = RandomStream.KeyOf(machineKey, sample);
        if (log.From == 0)
            round = time = 0;
        while (true)
        {
            Vector512<int> up = StayDraws.Stays(StayDraws.Bits(key, 2 * round), upScale);
            Vector512<int> down = StayDraws.Stays(StayDraws.Bits(key, 2 * round + 1), downScale);

            // The key itself decides the first state; a machine that starts down has a first time up of no length.
            int skipped = (round == 0) & (key >> 11 < downBelow) ? 1 : 0;
            up &= Vector512.GreaterThanOrEqual(Vector512<int>.Indices, Vector512.Create(skipped));

            Vector512<int> end = Lanes.RunningSum(up + down) + Vector512.Create(time);
            log.Add(end - down, end, loss);
            int reached = end[Lanes.Integers - 1];
            if (reached >= log.To)
                return;
            time = reached;
            round++;
        }
    }
}
