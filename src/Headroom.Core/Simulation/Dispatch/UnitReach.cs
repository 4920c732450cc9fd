using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Keeps inflow that would spill from charging stores. It frees units by serving load in their place, so it is part of
/// the spare power; but stores take no more than the units could send them over the ties if there were no load.
/// </summary>
internal sealed class UnitReach(FlowNetwork network, BlockValues block)
{
    private readonly FlowNetwork unloaded = new(network.Topology);
    private bool isSet;

    /// <summary>Begins a step. Most steps charge nothing, so the second network is set only on the first call.</summary>
    public void Forget() => isSet = false;

    /// <summary>Brings up to so much of the network's spare power to an area, and returns how much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Fetch(int area, double amount, int step)
    {
        if (!isSet)
            Set(step);
        double reached = unloaded.Fetch(area, amount, unloaded.Spare), taken = network.Fetch(area, reached, network.Spare);
        if (taken < reached)
        {
            unloaded.Spare[area] += reached - taken;
            unloaded.BeginPhase();
        }

        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Set(int step)
    {
        for (int area = 0; area < network.Spare.Length; area++)
            unloaded.SetMargin(area, block.At(area, step) + block.LoadAt(area, step));
        for (int arc = 0; arc < network.Topology.Tails.Length; arc++)
            unloaded.SetLimit(arc, network.Limit(arc));
        unloaded.BeginPhase();
        isSet = true;
    }
}
