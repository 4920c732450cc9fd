using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>The maximum flows that classify a set of states (Jirutitijaroen, 2007, section 4.2.3).</summary>
internal sealed class SetFlow(StateModel model)
{
    private readonly FlowNetwork network = new(model.Topology);
    private readonly int areas = model.AreaCount;
    private readonly int[] tails = model.Topology.Tails;
    private readonly double[] capacity = new double[model.ChannelCount];
    private readonly double[] slack = new double[model.ChannelCount];

    /// <summary>Each area's load less its net import.</summary>
    private readonly double[] demand = new double[model.AreaCount];
    private readonly double[] limits = new double[model.Topology.Tails.Length];
    private readonly double[] flows = new double[model.Topology.Tails.Length];
    private LoadCase at = null!;
    private int[] low = [], high = [], state = [];

    /// <summary>How many times the network has been solved.</summary>
    public long Solved { get; private set; }

    /// <summary>
    /// Finds a maximum flow of a set's best state, and returns the milliwatts left unserved. Of the many such flows it
    /// takes one that most states can carry: it starts from the worst state and raises only the axes of a cut that
    /// blocks it, those first that give up the least probability. With <paramref name="fromBest"/> it takes the first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Serve(LoadCase of, int[] worst, int[] best, bool fromBest = false)
    {
        (at, low, high, state) = (of, worst, best, [.. fromBest ? best : worst]);
        Array.Clear(flows);
        for (int area = 0; area < areas; area++)
            demand[area] = model.Loads.Of(at.Load, area);
        for (int arc = 0; arc < limits.Length; arc++)
            limits[arc] = model.Interfaces[arc] is { } limit ? Milliwatts.Of(limit, at.Load.Point) : double.MaxValue;
        while (true)
        {
            at.Fill(model, state, capacity);
            SetResidual();
            double unserved = network.Balance();
            for (int arc = 0; arc < flows.Length; arc++)
            {
                flows[arc] += network.Flow(arc);
                demand[tails[arc]] += network.Flow(arc);
            }

            if (unserved < Milliwatts.LeastShortfall || !Raise())
                return unserved;
        }
    }

    /// <summary>The worst state that still carries the flow: the thesis's u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Carrying()
    {
        network.Spare.CopyTo(slack, 0);
        for (int arc = 0; arc < flows.Length; arc++)
            slack[areas + arc] = capacity[areas + arc] - flows[arc];
        int[] carrying = new int[state.Length];
        for (int k = 0; k < state.Length; k++)
        {
            Axis axis = at.Axes[k];
            for (int way = 0; way < axis.Capacity.Length; way++)
                carrying[k] = Math.Max(carrying[k], axis.Lowest(low[k], state[k], way, slack[axis.Channel + way]));
            for (int way = 0; way < axis.Capacity.Length; way++)
                slack[axis.Channel + way] -= axis.Capacity[way][state[k]] - axis.Capacity[way][carrying[k]];
        }

        return carrying;
    }

    /// <summary>The cut that stopped a flow short of the load.</summary>
    public Cut Blocking() => new([.. Enumerable.Range(0, areas).Select(network.IsCutOff)], Array.ConvertAll(at.Axes, Feeding));

    /// <summary>
    /// For a flow that met the load, the state of each axis below which load is lost even with all others at their
    /// best: the thesis's v. What an axis can lose is what the residual network can bring in its place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Critical(int[] carrying)
    {
        at.Fill(model, high, capacity);
        int[] critical = [.. low];
        for (int k = 0; k < state.Length; k++)
        {
            Axis axis = at.Axes[k];
            for (int way = 0; way < axis.Capacity.Length && critical[k] < carrying[k]; way++)
            {
                double spare = Replaceable(axis.Channel + way, axis.Capacity[way][high[k]] - axis.Capacity[way][low[k]]);
                int lowest = axis.Lowest(low[k], high[k], way, spare + Milliwatts.LeastShortfall - 1);
                critical[k] = Math.Clamp(lowest, critical[k], carrying[k]);
            }
        }

        return critical;
    }

    private double Replaceable(int channel, double wanted)
    {
        int arc = channel - areas;
        if (arc >= 0 && flows[arc] <= 0)
            return wanted;
        SetResidual();
        network.BeginPhase();
        if (arc < 0)
            return network.Fetch(channel, wanted, network.Spare);
        network.Spare[tails[arc]] += wanted;
        return network.Fetch(tails[arc ^ 1], wanted, network.Spare) + Math.Max(0, capacity[channel] - limits[arc]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetResidual()
    {
        Solved++;
        for (int area = 0; area < areas; area++)
            network.SetMargin(area, capacity[area] - demand[area]);
        for (int arc = 0; arc < flows.Length; arc++)
            network.SetLimit(arc, Math.Min(capacity[areas + arc], limits[arc]) - flows[arc]);
    }

    /// <summary>The direction in which more of an axis would reach the areas that are short; −1 if none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Feeding(Axis axis)
    {
        int arc = axis.Channel - areas;
        if (arc < 0)
            return network.IsCutOff(axis.Channel) ? 0 : -1;
        bool outOf = network.IsCutOff(tails[arc]);
        int way = outOf ? 1 : 0;
        return outOf != network.IsCutOff(tails[arc + 1]) && capacity[axis.Channel + way] < limits[arc + way] ? way : -1;
    }

    /// <summary>Raises the axes of the cut to a common quantile, at three times the odds of the cheapest step up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Raise()
    {
        Axis[] axes = at.Axes;
        (double price, int cheapest) = (double.MaxValue, -1);
        for (int k = 0; k < axes.Length; k++)
        {
            if (state[k] == high[k] || Feeding(axes[k]) < 0)
                continue;
            double whole = axes[k].Mass(low[k], high[k]), below = whole > 0 ? axes[k].Mass(low[k], state[k]) / whole : 1;
            if (below < price)
                (price, cheapest) = (below, k);
        }

        if (cheapest < 0)
            return false;
        double share = Math.Max(1e-4, 3 * price / (1 + 2 * price));
        state[cheapest]++;
        for (int k = 0; k < axes.Length; k++)
        {
            if (state[k] < high[k] && Feeding(axes[k]) >= 0)
                state[k] = share > 0.95 ? high[k] : Math.Max(state[k], axes[k].Quantile(low[k], high[k], share));
        }

        return true;
    }
}
