using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Reroutes a network's flows to cross as few links as they can, leaving each area's net import as it is. Sharing moves
/// help by whatever path is open, and a detour would show as a flow, or a bottleneck, that need not be there. This is
/// the method of successive shortest paths, with Bellman and Ford's search.
/// </summary>
internal sealed class ShortestRoutes(FlowNetwork network)
{
    private readonly int[] tails = network.Topology.Tails;
    private readonly double[] exports = new double[network.Need.Length];
    private readonly int[] distance = new int[network.Need.Length], leavesBy = new int[network.Need.Length];
    private readonly bool[] sends = new bool[network.Need.Length], receives = new bool[network.Need.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reroute()
    {
        if (!FindExports())
            return;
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

    /// <summary>Finds each area's cheapest way to an importer. Returns -1 if no exporter has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NearestExporter(int importer)
    {
        distance.AsSpan().Fill(int.MaxValue);
        distance[importer] = 0;
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int arc = 0; arc < tails.Length; arc++)
            {
                int onward = distance[tails[arc ^ 1]];
                if (onward == int.MaxValue || network.IsAtLimit(arc))
                    continue;

                // Cancelling a flow saves a crossing. Of equal costs the fewest arcs win, which bounds the number of paths.
                int cost = onward + (network.Flow(arc) < 0 ? -exports.Length : exports.Length) + 1;
                if (cost < distance[tails[arc]])
                    (distance[tails[arc]], leavesBy[tails[arc]], changed) = (cost, arc, true);
            }
        }

        int nearest = -1;
        for (int area = 0, least = int.MaxValue; area < exports.Length; area++)
        {
            if (exports[area] > 0 && distance[area] < least)
                (nearest, least) = (area, distance[area]);
        }

        return nearest;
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
