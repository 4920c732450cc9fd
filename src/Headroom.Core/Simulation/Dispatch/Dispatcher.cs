using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Dispatches one step of a system with ties, stores or demand response. Load is met by units and inflow, then by
/// stores, then by demand response; what is spare repays demand response, and units' surplus then charges stores.
/// </summary>
internal sealed class Dispatcher
{
    private readonly SimulationModel model;
    private readonly BlockValues block;
    private readonly ShortfallRecorder recorder;
    private readonly FlowNetwork network;
    private readonly ShortfallSharing sharing;
    private readonly ShortestRoutes routes;
    private readonly StoreFleet stores;
    private readonly DebtState[] debts;
    private readonly double[] deficits, owed, ignored;
    private bool inDebt;

    public Dispatcher(SimulationModel model, BlockValues block, ShortfallRecorder recorder, StoredEnergyTally storedEnergy)
    {
        (this.model, this.block, this.recorder) = (model, block, recorder);
        network = new(model.Topology);
        sharing = new(network);
        routes = new(network);
        stores = new(model, network, block, storedEnergy);
        debts = [.. model.Responses.Select((device, number) => new DebtState(device, number, model.Timeline))];
        (deficits, owed, ignored) = (new double[model.AreaCount], new double[model.AreaCount], new double[model.AreaCount]);
    }

    /// <summary>Whether a step in which the units can meet the load changes nothing, and so may be skipped.</summary>
    public bool IsAtRest => stores.IsAtRest && !inDebt;

    public void Restart() => stores.Restart();

    /// <summary>Dispatches a step of the block that was filled last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Dispatch(int step)
    {
        ReadStep(step);
        stores.Begin(step);
        foreach (DebtState debt in debts)
            debt.Begin(step, block.IsUp(debt.UpChannel, step));
        for (int area = 0; area < deficits.Length; area++)
            deficits[area] = network.Need[area];

        double unserved = network.Balance();
        if (unserved > 0)
            unserved = stores.Serve(network.Need, unserved, deficits);
        if (unserved > 0)
            unserved = Borrow(unserved);
        if (unserved > 0)
            sharing.Share(deficits);
        if (inDebt)
            Repay();
        stores.End();

        inDebt = false;
        foreach (DebtState debt in debts)
        {
            double defaulted = debt.End();
            network.Need[debt.Area] += defaulted;
            unserved += defaulted;
            inDebt |= debt.Debt > 0;
        }

        if (unserved <= 0)
            return;
        routes.Reroute();
        recorder.Add(step, unserved, network);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadStep(int step)
    {
        for (int area = 0; area < deficits.Length; area++)
            network.SetMargin(area, block.At(area, step));
        ArcChannels[] arcs = model.Arcs;
        for (int arc = 0; arc < arcs.Length; arc++)
            network.SetLimit(arc, double.MinNative(block.At(arcs[arc].Ties, step), block.At(arcs[arc].Limit, step)));
    }

    /// <summary>Those with the most time left borrow first, and idle ones last.</summary>
    private double Borrow(double unserved)
    {
        Ranking.Sort<DebtState>(debts, highestFirst: true);
        network.BeginPhase();
        foreach (DebtState debt in debts)
        {
            double offered = debt.Borrowable, given = network.Deliver(debt.Area, offered, network.Need);
            deficits[debt.Area] -= offered;
            debt.Borrow(given);
            unserved -= given;
        }

        return unserved;
    }

    /// <summary>Those with the least time left are repaid first, each by the units and then by the stores.</summary>
    private void Repay()
    {
        Ranking.Sort<DebtState>(debts, highestFirst: false);
        foreach (DebtState debt in debts)
        {
            double wanted = debt.Repayable;
            if (wanted <= 0)
                continue;
            network.BeginPhase();
            double left = wanted - network.Fetch(debt.Area, wanted, network.Spare);
            if (left > 0)
            {
                owed[debt.Area] = left;
                left = stores.Serve(owed, left, ignored);
                owed[debt.Area] = 0;
            }

            debt.Repay(wanted - left);
        }
    }
}
