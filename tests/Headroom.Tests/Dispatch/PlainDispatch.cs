namespace Headroom.Tests;

/// <summary>The outcome of a step: unserved power by area, energy by copy of a store, and the network as it was left.</summary>
internal sealed record PlainStep(double[] UnservedMw, (string Name, double Mwh)[] Stored, double[,] Limits, Cuts Network);

/// <summary>One sample by the rules of docs/dispatch.md: every step, with no screen, no flow algorithm and no rounding.</summary>
internal sealed class PlainDispatch
{
    private readonly PowerSystem system;
    private readonly LoadSeries load;
    private readonly (int Area, double[] Mw)[] units;
    private readonly (Tie Tie, int From, int To, bool[] Up)[] ties;
    private readonly PlainStore[] stores;
    private readonly PlainDebt[] debts;

    public PlainDispatch(PowerSystem system, long seed, long sample)
    {
        (this.system, load) = (system, (LoadSeries)system.Load);
        var (time, hours) = (load.Timeline, load.Timeline.StepHours);
        IEnumerable<int> Copies(Equipment item) => Enumerable.Range(0, item.Count);
        IEnumerable<bool[]> Up(Equipment item) => Copies(item).Select(copy => PlainHistory.Up(item, copy, time, seed, sample));

        units = [.. system.Units.SelectMany(
            Copies, (unit, copy) => (system.AreaIndex(unit.Area), PlainHistory.AvailableMw(unit, copy, time, seed, sample)))];
        ties = [.. system.Ties.SelectMany(Up, (tie, up) => (tie, system.AreaIndex(tie.From), system.AreaIndex(tie.To), up))];
        stores = [.. system.Stores.SelectMany(Up, (store, up) => new PlainStore(store, system.AreaIndex(store.Area), up, hours))];
        debts = [.. system.DemandResponses.SelectMany(
            Up, (item, up) => new PlainDebt(item, system.AreaIndex(item.Area), up, hours))];
    }

    /// <summary>The energy that the units could give in the whole period.</summary>
    public double AvailableMwh => units.Sum(unit => unit.Mw.Sum()) * load.Timeline.StepHours;

    public PlainStep[] Run() => [.. Enumerable.Range(0, load.Timeline.StepCount).Select(Dispatch)];

    private PlainStep Dispatch(int step)
    {
        var capacity = new double[load.Areas.Length];
        foreach (var (area, mw) in units)
            capacity[area] += mw[step];
        var margins = capacity.Select((mw, area) => mw - load.AreaMw(area)[step]).ToArray();
        Array.ForEach(stores, store => store.Begin(step));
        Array.ForEach(debts, debt => debt.Begin(step));
        foreach (var store in stores)
            margins[store.Area] += store.Pass(Math.Clamp(store.Inflow - store.Storable, 0, store.Passable));
        foreach (var store in stores)
            margins[store.Area] += store.Pass(Math.Clamp(-margins[store.Area], 0, store.Passable));

        var limits = Limits(step);
        var network = new Cuts(margins, limits);
        var deficits = Array.ConvertAll(margins, margin => -margin);
        Serve(network, deficits);
        foreach (var debt in debts.OrderByDescending(debt => debt.StepsLeft))
        {
            deficits[debt.Area] -= debt.Borrowable;
            debt.Borrow(network.Supply(debt.Area, debt.Borrowable));
        }

        var unserved = network.Curtail(deficits);
        foreach (var debt in debts.Where(debt => debt.Repayable > 0).OrderBy(debt => debt.StepsLeft))
        {
            network.Add(debt.Area, -debt.Repayable);
            Serve(network, new double[deficits.Length]);
            var unpaid = network.Shortfall;
            network.Add(debt.Area, unpaid);
            debt.Repay(debt.Repayable - unpaid);
        }

        Charge(network, new(capacity, limits));
        foreach (var debt in debts)
            unserved[debt.Area] += debt.End();
        return new([.. unserved.Select(mw => mw < 1e-6 ? 0 : mw)], [.. stores.Select(x => (x.Name, x.Mwh))], limits, network);
    }

    private void Serve(Cuts network, double[] deficits)
    {
        foreach (var store in stores)
            deficits[store.Area] -= store.Pass(network.Supply(store.Area, store.Passable));
        foreach (var store in stores.OrderByDescending(store => store.Duration))
        {
            deficits[store.Area] -= store.Dischargeable;
            store.Discharge(network.Supply(store.Area, store.Dischargeable));
        }
    }

    private void Charge(Cuts network, Cuts unitsAlone)
    {
        foreach (var store in stores.OrderBy(store => store.Duration))
        {
            store.Charge(Math.Min(store.Inflow, store.Storable));
            var mw = Math.Min(store.Chargeable, Math.Min(network.Room(store.Area), unitsAlone.Room(store.Area)));
            store.Charge(mw);
            network.Add(store.Area, -mw);
            unitsAlone.Add(store.Area, -mw);
        }
    }

    private double[,] Limits(int step)
    {
        var limits = new double[load.Areas.Length, load.Areas.Length];
        foreach (var (tie, from, to, _) in ties.Where(tie => tie.Up[step]))
        {
            limits[from, to] += tie.CapacityMw.At(step);
            limits[to, from] += tie.ReverseCapacityMw.At(step);
        }

        foreach (var limit in system.Interfaces)
        {
            var (from, to) = (system.AreaIndex(limit.From), system.AreaIndex(limit.To));
            limits[from, to] = Math.Min(limits[from, to], limit.CapacityMw.At(step));
            limits[to, from] = Math.Min(limits[to, from], limit.ReverseCapacityMw.At(step));
        }

        return limits;
    }
}
