namespace Headroom;

/// <summary>
/// A system as the simulation reads it: channels, and the histories of the machines that take from them. The first
/// channels are the areas' margins of capacity over load. All threads share one model.
/// </summary>
internal sealed class SimulationModel
{
    /// <summary>Windows are whole vectors of blocks.</summary>
    private const int WindowUnit = Block.Steps * Lanes.Integers;

    private const int LongestWindow = 16_384;

    private readonly HistoriesBuilder builder;
    private readonly List<Channel> channels = [];
    private readonly List<Machine> machines = [];

    public SimulationModel(PowerSystem system, long seed)
    {
        System = system;
        Timeline = TimelineOf(system.Load);
        builder = new(seed, Timeline);
        for (int area = 0; area < system.Load.Areas.Length; area++)
            AddChannel();
        Demand = new(system, Timeline, builder);
        foreach (GeneratingUnit unit in system.Units)
            AddUnit(unit);
        Topology = new(system);
        Arcs = AddArcs();
        Stores = AddDevices(system.Stores, store => store.Area);
        Responses = AddDevices(system.DemandResponses, response => response.Area);

        Losses = builder.Losses();
        Histories = builder.Build();
        Calendar = new(system.Load, Timeline);

        // The log is searched once for each risky block, so a window holds about one vector of outages for each machine.
        double steps = Math.Min(LongestWindow, Lanes.Integers * (Histories.Count + 1) / builder.OutagesPerStep);
        WindowSteps = Lanes.RoundUp((int)Math.Min(steps, Timeline.StepCount), WindowUnit);
        Forecast = new(seed, system.Uncertainty ?? LoadUncertainty.None, factor =>
            new(factor, Demand.TakeFrom(channels, factor), Demand.Scale(Losses, factor), WindowSteps, Timeline.StepCount));
        int restless = system.Stores.Where(store => store.Carryover.Min < 1 || store.InflowMw.Max > 0).Sum(store => store.Count);
        double perStep = 0.05 + 10 * builder.OutagesPerStep + 100 * builder.RenewalsPerStep
            + 0.5 * (ChannelCount - 1) + 0.2 * Stores.Length + 5 * restless;
        Effort = 200 + 30 * Histories.Count + Timeline.StepCount * perStep;
    }

    public PowerSystem System { get; }

    public Timeline Timeline { get; }

    public int AreaCount => System.Load.Areas.Length;

    public Topology Topology { get; }

    /// <summary>One for each arc of <see cref="Topology"/>.</summary>
    public ArcChannels[] Arcs { get; }

    /// <summary>Each copy of each store, in order of name.</summary>
    public Device<Store>[] Stores { get; }

    public Device<DemandResponse>[] Responses { get; }

    public int ChannelCount => channels.Count;

    public Loss[] Losses { get; }

    /// <summary>Each copy of each generating unit.</summary>
    public IReadOnlyList<Machine> Machines => machines;

    public Histories Histories { get; }

    public DayCalendar Calendar { get; }

    /// <summary>A period is simulated so many steps at a time, which bounds memory and changes no result.</summary>
    public int WindowSteps { get; }

    public Demand Demand { get; }

    public Forecast Forecast { get; }

    /// <summary>Roughly the nanoseconds that a sample takes. It depends on the system alone, not on the machine.</summary>
    public double Effort { get; }

    /// <summary>The steps of a series; levels with transitions are walked in steps of about an hour, or of a day.</summary>
    public static Timeline TimelineOf(Load load)
    {
        if (load is LoadSeries series)
            return series.Timeline;
        int steps = (int)Math.Clamp(Math.Round(load.PeriodHours / (load.IsDailyPeaks ? 24 : 1)), 1, Limits.Steps);
        return new(steps, TimeSpan.FromHours(Math.Max(load.PeriodHours / steps, 5.0 / 60)));
    }

    private int AddChannel()
    {
        channels.Add(new(Timeline.StepCount));
        return channels.Count - 1;
    }

    private void AddUnit(GeneratingUnit unit)
    {
        int area = System.AreaIndex(unit.Area);
        Profile? profile = unit.CapacityMw.Profile;
        double most = unit.States?.AvailableMw.Max() ?? unit.CapacityMw.Nominal;
        StepChain? chain = unit.States?.Chain is { } rates ? new(rates, Timeline.StepHours) : null;
        Loss[] lossOfState = [.. unit.States?.AvailableMw.Select(mw => new Loss(area, new(most - mw, profile))) ?? []];
        ILookup<int, PlannedOutage> planned = unit.PlannedOutages.ToLookup(outage => outage.Copy - 1);
        Loss whole = new(area, new(most, profile));
        channels[area].Add(whole.Mw, unit.Count);
        for (int copy = 0; copy < unit.Count; copy++)
        {
            int firstLoss = builder.LossCount;
            builder.Add(unit, copy, whole);
            if (chain is not null)
                builder.Add(unit.Kind, unit.Name, copy, chain, lossOfState);
            builder.Add(planned[copy], firstLoss, whole);
            machines.Add(new(whole.Mw, firstLoss, builder.LossCount));
        }
    }

    private ArcChannels[] AddArcs()
    {
        // No flow can exceed this. Holding "unlimited" ties to it keeps their sums exact and the screen fine.
        double ampleMw = 1 + channels.Sum(channel => channel.Magnitude) / Milliwatts.PerMw
            + Demand.MostMw * (System.Uncertainty?.Classes[^1].Factor ?? 1)
            + System.Stores.Sum(store => store.Count * (store.ChargeMw.Max + store.DischargeMw.Max + store.InflowMw.Max))
            + System.DemandResponses.Sum(response => response.Count * (response.CapacityMw.Max + response.PaybackMw.Max));
        Varying Held(Varying mw) => mw.Min > ampleMw ? Math.Ceiling(ampleMw) : mw;

        ArcChannels[] arcs = [.. Topology.Tails.Select(_ => AddChannel()).Select(channel => new ArcChannels(channel, channel))];
        foreach (Tie tie in System.Ties)
        {
            int arc = Topology.Arc(System.AreaIndex(tie.From), System.AreaIndex(tie.To))!.Value;
            AddMachines(tie, arcs[arc].Ties, Held(tie.CapacityMw));
            AddMachines(tie, arcs[arc ^ 1].Ties, Held(tie.ReverseCapacityMw));
        }

        foreach (InterfaceLimit limit in System.Interfaces)
        {
            if (Topology.Arc(System.AreaIndex(limit.From), System.AreaIndex(limit.To)) is not { } arc)
                continue;
            foreach ((int way, Varying mw) in new[] { (arc, limit.CapacityMw), (arc ^ 1, limit.ReverseCapacityMw) })
            {
                if (Milliwatts.Of(mw.Min) >= channels[arcs[way].Ties].Magnitude)
                    continue;
                arcs[way] = arcs[way] with { Limit = AddChannel() };
                channels[^1].Add(Held(mw), 1);
            }
        }

        return arcs;
    }

    private void AddMachines(Equipment equipment, int channel, Varying mw)
    {
        channels[channel].Add(mw, equipment.Count);
        for (int copy = 0; copy < equipment.Count; copy++)
            builder.Add(equipment, copy, new(channel, mw));
    }

    private Device<T>[] AddDevices<T>(IEnumerable<T> equipment, Func<T, string?> areaOf)
        where T : Equipment
    {
        List<Device<T>> devices = [];
        foreach (T item in equipment)
        {
            for (int copy = 0; copy < item.Count; copy++)
            {
                devices.Add(new(item, System.AreaIndex(areaOf(item)), item.Outage.CanFail ? AddChannel() : null));
                if (devices[^1].UpChannel is not { } channel)
                    continue;
                channels[channel].Add(1, 1);
                builder.Add(item, copy, new(channel, 1));
            }
        }

        return [.. devices];
    }
}
