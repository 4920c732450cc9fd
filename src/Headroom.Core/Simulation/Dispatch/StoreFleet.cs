using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// The stores' part in each step. A store at rest is opened only in a step that needs its energy, so that a hundred
/// full batteries cost nothing while one is recharging.
/// </summary>
internal sealed class StoreFleet
{
    private readonly StoreState[] all, reservoirs, byDuration, open;
    private readonly bool[] isOpen;
    private readonly FlowNetwork network;
    private readonly BlockValues block;
    private readonly StoredEnergyTally tally;
    private readonly UnitReach reach;
    private int openCount, step;
    private bool overflows;

    public StoreFleet(SimulationModel model, FlowNetwork network, BlockValues block, StoredEnergyTally tally)
    {
        (this.network, this.block, this.tally) = (network, block, tally);
        all = [.. model.Stores.Select((device, number) => new StoreState(device, number, model.Timeline.StepHours))];
        reservoirs = [.. all.Where(store => store.HasInflow)];
        byDuration = [.. all];
        open = [.. all];
        isOpen = new bool[all.Length];
        reach = new(network, block);
    }

    public bool IsAtRest { get; private set; }

    public void Restart()
    {
        foreach (StoreState store in all)
            store.Restart();
        all.CopyTo(open, 0);
        openCount = all.Length;
        KeepRestless();
    }

    /// <summary>Begins a step, in which each area's inflow meets its own need.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(int step)
    {
        this.step = step;
        foreach (StoreState store in open.AsSpan(0, openCount))
            store.Begin(step, block.IsUp(store.UpChannel, step));

        // Inflow that would spill is free, like a unit's output. The rest is worth keeping, so it waits for a need.
        overflows = false;
        foreach (StoreState store in reservoirs)
        {
            double free = store.Overflow();
            store.Pass(free);
            network.SetMargin(store.Area, network.Spare[store.Area] - network.Need[store.Area] + free);
            overflows |= free > 0;
        }

        foreach (StoreState store in reservoirs)
        {
            double own = double.MinNative(store.Passable, network.Need[store.Area]);
            store.Pass(own);
            network.Need[store.Area] -= own;
        }
    }

    /// <summary>
    /// Serves what areas want with inflow, then with stored energy, longest duration first. Takes all that each area's
    /// stores had to offer from its entry in <paramref name="deficits"/>, and returns what is still wanted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Serve(double[] wanted, double total, double[] deficits)
    {
        network.BeginPhase();
        foreach (StoreState store in reservoirs)
        {
            deficits[store.Area] -= store.Passable;
            double given = network.Deliver(store.Area, double.MinNative(store.Passable, total), wanted);
            store.Pass(given);
            total -= given;
        }

        if (total <= 0)
            return 0;
        OpenAll();
        Ranking.Sort<StoreState>(byDuration, highestFirst: true);
        foreach (StoreState store in byDuration)
        {
            double offered = store.Dischargeable;
            deficits[store.Area] -= offered;
            double given = network.Deliver(store.Area, double.MinNative(offered, total), wanted);
            store.Discharge(given);
            if ((total -= given) <= 0)
                return 0;
        }

        return total;
    }

    /// <summary>Ends a step: stores the inflow, then the spare power of the units, shortest duration first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void End()
    {
        foreach (StoreState store in reservoirs)
            store.StoreInflow();
        foreach (StoreState store in open.AsSpan(0, openCount))
            isOpen[store.Number] = false;

        // Those that are full and unchanged drop out before the sort.
        int count = 0;
        foreach (StoreState store in open.AsSpan(0, openCount))
        {
            if (store.HasInflow || store.Stored != store.StoredBefore || !store.IsAtRest)
                open[count++] = store;
        }

        openCount = count;
        Ranking.Sort(open.AsSpan(0, count), highestFirst: false);
        network.BeginPhase();
        reach.Forget();
        foreach (StoreState store in open.AsSpan(0, count))
        {
            double wanted = store.Chargeable;
            store.Charge(overflows && wanted > 0
                ? reach.Fetch(store.Area, wanted, step)
                : network.Fetch(store.Area, wanted, network.Spare));
            if (store.Stored != store.StoredBefore)
                tally.Add(store.Number, step, store.Stored - store.StoredBefore);
        }

        KeepRestless();
    }

    private void OpenAll()
    {
        foreach (StoreState store in all)
        {
            if (isOpen[store.Number])
                continue;
            store.Begin(step, block.IsUp(store.UpChannel, step));
            isOpen[store.Number] = true;
            open[openCount++] = store;
        }
    }

    /// <summary>Leaves open the stores that may change unbidden, and the reservoirs, whose overflow others may use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepRestless()
    {
        int count = 0;
        IsAtRest = true;
        foreach (StoreState store in open.AsSpan(0, openCount))
        {
            bool rests = store.IsAtRest;
            IsAtRest &= rests;
            if (isOpen[store.Number] = store.HasInflow || !rests)
                open[count++] = store;
        }

        openCount = count;
    }
}
