using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Reroutes a network's flows to cross as few links as they can, leaving each area's net import as it is. Sharing moves
/// help by whatever path is open, and a detour would show as a flow, or a bottleneck, that need not be there. This is
/// the method of successive shortest paths, by Dijkstra's search with potentials, which stops at the first exporter.
/// </summary>
internal sealed class ShortestRoutes(FlowNetwork network)
{
    private readonly int[] tails = network.Topology.Tails;
    private readonly double[] exports = new double[network.Need.Length];
    private readonly int[][] arriving = network.Topology.Arriving;
    private readonly int[] leavesBy = new int[network.Need.Length], reached = new int[network.Need.Length];
    private readonly long[] distance = new long[network.Need.Length], potential = new long[network.Need.Length];
    private readonly long[] seenIn = new long[network.Need.Length];
    private readonly bool[] sends = new bool[network.Need.Length], receives = new bool[network.Need.Length];
    private long search;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reroute()
    {
        if (!FindExports())
            return;
        potential.AsSpan().Clear();
        for (int arc = 0; arc < tails.Length; arc++)
            network.SetLimit(arc, network.Limit(arc));
        for (int area = 0; area < exports.Length; area++)
        {
            while (exports[area] < 0 && NearestExporter(area) is int exporter and >= 0)
                Send(exporter, area);
        }
    }

    /// <summary>Sums each area's flows. False if power passes through no area, so that no route can be shorter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FindExports()
    {
        for (int area = 0; area < exports.Length; area++)
            (exports[area], sends[area], receives[area]) = (0, false, false);
        bool passes = false;
        for (int arc = 0; arc < tails.Length; arc++)
        {
            (int from, int to, double flow) = (tails[arc], tails[arc ^ 1], network.Flow(arc));
            if (flow <= 0)
                continue;
            passes |= receives[from] || sends[to];
            (sends[from], receives[to]) = (true, true);
            exports[from] += flow;
            exports[to] -= flow;
        }

        return passes;
    }

    /// <summary>Finds an exporter and its cheapest way to an importer. Returns -1 if no exporter has a way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NearestExporter(int importer)
    {
        (reached[0], distance[importer], seenIn[importer]) = (importer, 0, ++search);
        for (int settled = 0, count = 1; settled < count; settled++)
        {
            int at = Settle(settled, count);
            if (exports[at] > 0)
            {
                // This keeps every arc's cost, less the fall in potential along it, at 0 or more.
                foreach (int area in reached.AsSpan(0, settled))
                    potential[area] += distance[area] - distance[at];
                return at;
            }

            foreach (int arc in arriving[at])
            {
                if (network.IsAtLimit(arc))
                    continue;

                // Cancelling a flow saves a crossing. Of equal costs the fewest arcs win, which bounds the number of paths.
                int from = tails[arc], crossing = exports.Length + 1;
                long cost = distance[at] + (network.Flow(arc) < 0 ? -crossing : crossing) + 1 + potential[at] - potential[from];
                if (seenIn[from] != search)
                    (seenIn[from], reached[count++]) = (search, from);
                else if (cost >= distance[from])
                    continue;
                (distance[from], leavesBy[from]) = (cost, arc);
            }
        }

        return -1;
    }

    /// <summary>Moves the nearest of the areas reached but not settled to the front of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Settle(int settled, int count)
    {
        int nearest = settled;
        for (int place = settled + 1; place < count; place++)
            nearest = distance[reached[place]] < distance[reached[nearest]] ? place : nearest;
        (reached[settled], reached[nearest]) = (reached[nearest], reached[settled]);
        return reached[settled];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Send(int exporter, int importer)
    {
        double most = Math.Min(exports[exporter], -exports[importer]);
        for (int at = exporter; at != importer; at = tails[leavesBy[at] ^ 1])
        {
            double flow = network.Flow(leavesBy[at]);
            most = Math.Min(most, flow < 0 ? -flow : network.Limit(leavesBy[at]) - flow);
        }

        for (int at = exporter; at != importer; at = tails[leavesBy[at] ^ 1])
            network.Push(leavesBy[at], most);
        exports[exporter] -= most;
        exports[importer] += most;
    }
}
