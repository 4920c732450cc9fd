using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Finds the least shortfall of one state of a <see cref="StateModel"/>, and each area's part. One for each thread.</summary>
internal sealed class StateSolver
{
    private readonly StateModel model;
    private readonly FlowNetwork network;
    private readonly ShortfallSharing sharing;
    private readonly double[] deficits;

    public StateSolver(StateModel model)
    {
        this.model = model;
        network = new(model.Topology);
        sharing = new(network);
        deficits = new double[model.AreaCount];
    }

    /// <summary>Each area's unserved milliwatts in the last state, if it was short and there are several areas.</summary>
    public ReadOnlySpan<double> Unserved => network.Need;

    /// <summary>The unserved milliwatts of all areas together; 0 where that is too little to count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Solve(ReadOnlySpan<double> capacity, in LoadState load)
    {
        double unserved = deficits.Length == 1 ? model.Loads.Of(load, 0) - capacity[0] : Flow(capacity, load);
        return unserved >= Milliwatts.LeastShortfall ? unserved : 0;
    }

    /// <summary>The least shortfall of a state. Where an area lacks power, the network is left with a flow that gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Balance(
        StateModel model, FlowNetwork network, double[] deficits, ReadOnlySpan<double> capacity, in LoadState load)
    {
        bool lacking = false;
        for (int area = 0; area < deficits.Length; area++)
            lacking |= (deficits[area] = model.Loads.Of(load, area) - capacity[area]) > 0;
        if (!lacking)
            return 0;

        for (int area = 0; area < deficits.Length; area++)
            network.SetMargin(area, -deficits[area]);
        Varying?[] interfaces = model.Interfaces;
        for (int arc = 0; arc < interfaces.Length; arc++)
        {
            double ties = capacity[deficits.Length + arc];
            network.SetLimit(arc, interfaces[arc] is { } limit ? Math.Min(ties, Milliwatts.Of(limit, load.Point)) : ties);
        }

        return network.Balance();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Flow(ReadOnlySpan<double> capacity, in LoadState load)
    {
        double unserved = Balance(model, network, deficits, capacity, load);
        if (unserved > 0)
            sharing.Share(deficits);
        return unserved;
    }
}
