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
    private double leastLoadMw;

    public SimulationModel(PowerSystem system, long seed)
    {
        System = system;
        Timeline = TimelineOf(system.Load);
        builder = new(seed, Timeline);
        for (int area = 0; area < system.Load.Areas.Length; area++)
            AddLoad(AddChannel());
        foreach (GeneratingUnit unit in system.Units)
            AddUnit(unit);
        Topology = new(system);
        Arcs = AddArcs();
        Stores = AddDevices(system.Stores, store => store.Area);
        Responses = AddDevices(system.DemandResponses, response => response.Area);

        Channels = [.. channels];
        Losses = builder.Losses();
        Histories = builder.Build();
        Calendar = new(system.Load, Timeline);

        // The log is searched once for each risky block, so a window holds about one vector of outages for each machine.
        double steps = Math.Min(LongestWindow, Lanes.Integers * (Histories.Count + 1) / builder.OutagesPerStep);
        WindowSteps = Lanes.RoundUp((int)Math.Min(steps, Timeline.StepCount), WindowUnit);
        Bounds = new(this);
        int restless = system.Stores.Where(store => store.Carryover.Min < 1 || store.InflowMw.Max > 0).Sum(store => store.Count);
        double perStep = 0.05 + 10 * builder.OutagesPerStep + 0.5 * (Channels.Length - 1) + 0.2 * Stores.Length + 5 * restless;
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

    public Channel[] Channels { get; }

    public Loss[] Losses { get; }

    public Histories Histories { get; }

    public DayCalendar Calendar { get; }

    /// <summary>A period is simulated so many steps at a time, which bounds memory and changes no result.</summary>
    public int WindowSteps { get; }

    public BlockBounds Bounds { get; }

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

    /// <summary>The load of all areas in a step, in milliwatts; the least of its levels where it has no fixed order.</summary>
    public double LoadAt(int step) => Milliwatts.Of(System.Load is LoadSeries series ? series.TotalMw[step] : leastLoadMw);

    private int AddChannel()
    {
        channels.Add(new(Timeline.StepCount));
        return channels.Count - 1;
    }

    private void AddLoad(int area)
    {
        if (System.Load is LoadSeries series)
        {
            channels[area].Subtract(series.AreaMw(area));
            return;
        }

        LoadLevels levels = (LoadLevels)System.Load;
        double[] mw = levels.AreaMw(area).ToArray();
        double least = mw.Min();
        leastLoadMw += least;
        channels[area].Subtract(least, mw.Max());
        if (levels.Chain is { } chain)
            builder.Add("load", "levels", 0, new(chain, Timeline.StepHours), mw.Select(level => new Loss(area, level - least)));
    }

    private void AddUnit(GeneratingUnit unit)
    {
        int area = System.AreaIndex(unit.Area);
        Profile? profile = unit.CapacityMw.Profile;
        double most = unit.States?.AvailableMw.Max() ?? unit.CapacityMw.Nominal;
        AddMachines(unit, area, new(most, profile));
        if (unit.States is not { Chain: { } rates } states)
            return;
        StepChain chain = new(rates, Timeline.StepHours);
        for (int copy = 0; copy < unit.Count; copy++)
            builder.Add(unit.Kind, unit.Name, copy, chain, states.AvailableMw.Select(mw => new Loss(area, new(most - mw, profile))));
    }

    private ArcChannels[] AddArcs()
    {
        // No flow can exceed this. Holding "unlimited" ties to it keeps their sums exact and the screen fine.
        double ampleMw = 1 + channels.Sum(channel => channel.Magnitude) / Milliwatts.PerMw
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
