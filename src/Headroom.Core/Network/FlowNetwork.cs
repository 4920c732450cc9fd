using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Lossless transport between areas in one step, by shortest augmenting paths (Edmonds and Karp, 1972). Power that was
/// sent earlier can be rerouted but is never taken back, so sending in order of priority gives both the greatest total
/// and the most to each in turn. With powers in whole units, such as milliwatts, every sum is exact.
/// </summary>
internal sealed class FlowNetwork(Topology topology)
{
    private readonly int[] tails = topology.Tails;
    private readonly int[][] arriving = topology.Arriving;
    private readonly double[] limits = new double[topology.Tails.Length];
    private readonly double[] flows = new double[topology.Tails.Length];
    private readonly int[] queue = new int[topology.AreaCount];
    private readonly int[] reachedBy = new int[topology.AreaCount];
    private readonly long[] seenIn = new long[topology.AreaCount];
    private readonly long[] cutOffIn = new long[topology.AreaCount];
    private long search;
    private long phase = 1;

    public Topology Topology => topology;

    /// <summary>The power that each area has to spare.</summary>
    public double[] Spare { get; } = new double[topology.AreaCount];

    /// <summary>The load of each area that is not yet served.</summary>
    public double[] Need { get; } = new double[topology.AreaCount];

    /// <summary>Begins a step for an area, with its own supply less its load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetMargin(int area, double margin) =>
        (Spare[area], Need[area]) = (double.MaxNative(margin, 0), double.MaxNative(-margin, 0));

    /// <summary>Begins a step for an arc, with no flow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetLimit(int arc, double limit) => (limits[arc], flows[arc]) = (limit, 0);

    public double Limit(int arc) => limits[arc];

    /// <summary>The net flow along an arc, negative if it runs the other way.</summary>
    public double Flow(int arc) => flows[arc];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAtLimit(int arc) => flows[arc] >= limits[arc];

    /// <summary>Adds to the flow along an arc.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int arc, double amount) => flows[arc ^ 1] = 0 - (flows[arc] += amount);

    /// <summary>
    /// Forgets which areas were cut off. Calls of <see cref="Fetch"/> or <see cref="Deliver"/> within one phase must
    /// be of one kind, on one array that nothing else raises.
    /// </summary>
    public void BeginPhase() => phase++;

    /// <summary>Whether a call in this phase found that nothing more can reach, or leave, an area.</summary>
    public bool IsCutOff(int area) => cutOffIn[area] == phase;

    /// <summary>Meets as much need as the spare power and the ties allow, and returns the need that is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Balance()
    {
        BeginPhase();
        double left = 0;
        for (int area = 0; area < Need.Length; area++)
        {
            if (Need[area] > 0)
                left += Need[area] -= Fetch(area, Need[area], Spare);
        }

        return left;
    }

    /// <summary>Brings an area up to so much of what areas hold, its own first, then the nearest. Returns how much.</summary>
    public double Fetch(int area, double amount, double[] held) => Move(area, amount, held, 0);

    /// <summary>Sends up to so much from an area to what areas want, its own first, then the nearest. Returns how much.</summary>
    public double Deliver(int area, double amount, double[] wanted) => Move(area, amount, wanted, 1);

    /// <summary>A search spreads from the area against the arcs, or with <paramref name="outward"/> 1 along them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Move(int area, double amount, double[] others, int outward)
    {
        // Counting up from 0 stays exact even where the amount stands for "no limit".
        double done = double.MinNative(amount, others[area]);
        others[area] -= done;
        while (done < amount && cutOffIn[area] != phase)
        {
            int count = 1;
            bool moved = false;
            (queue[0], seenIn[area]) = (area, ++search);
            for (int next = 0; next < count; next++)
            {
                foreach (int arc in arriving[queue[next]])
                {
                    int other = tails[arc];
                    if (seenIn[other] == search || IsAtLimit(arc ^ outward) || cutOffIn[other] == phase)
                        continue;
                    (seenIn[other], reachedBy[other], queue[count++]) = (search, arc, other);
                    if (others[other] <= 0)
                        continue;
                    double sent = Augment(area, other, double.MinNative(amount - done, others[other]), outward);
                    others[other] -= sent;
                    moved |= sent > 0;
                    if ((done += sent) >= amount)
                        return amount;
                }
            }

            for (int next = 0; !moved && next < count; next++)
                cutOffIn[queue[next]] = phase;
        }

        return done;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Augment(int root, int end, double most, int outward)
    {
        for (int at = end; at != root; at = tails[reachedBy[at] ^ 1])
            most = double.MinNative(most, limits[reachedBy[at] ^ outward] - flows[reachedBy[at] ^ outward]);
        for (int at = end; at != root; at = tails[reachedBy[at] ^ 1])
            Push(reachedBy[at] ^ outward, most);
        return most;
    }
}
