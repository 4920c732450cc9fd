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

    public SimulationModel(PowerSystem system, long seed)
    {
        System = system;
        Timeline = TimelineOf(system.Load);
        builder = new(seed, Timeline);
        for (int area = 0; area < system.Load.Areas.Length; area++)
            AddLoad(AddChannel());
        foreach (GeneratingUnit unit in system.Units)
            AddUnit(unit);

        Channels = [.. channels];
        Losses = builder.Losses();
        Histories = builder.Build();
        Calendar = new(system.Load, Timeline);

        // The log is searched once for each risky block, so a window holds about one vector of outages for each machine.
        double steps = Math.Min(LongestWindow, Lanes.Integers * (Histories.Count + 1) / builder.OutagesPerStep);
        WindowSteps = Lanes.RoundUp((int)Math.Min(steps, Timeline.StepCount), WindowUnit);
        Bounds = new(this);
        Effort = 200 + 30 * Histories.Count + Timeline.StepCount * (0.05 + 10 * builder.OutagesPerStep);
    }

    public PowerSystem System { get; }

    public Timeline Timeline { get; }

    public int AreaCount => System.Load.Areas.Length;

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
        channels[area].Subtract(least, mw.Max());
        if (levels.Chain is { } chain)
            builder.Add("load", "levels", 0, new(chain, Timeline.StepHours), mw.Select(level => new Loss(area, level - least)));
    }

    private void AddUnit(GeneratingUnit unit)
    {
        int area = System.AreaIndex(unit.Area);
        Profile? profile = unit.CapacityMw.Profile;
        double most = unit.States?.AvailableMw.Max() ?? unit.CapacityMw.Nominal;
        channels[area].Add(new(most, profile), unit.Count);
        StepChain? chain = unit.States?.Chain is { } rates ? new(rates, Timeline.StepHours) : null;
        for (int copy = 0; copy < unit.Count; copy++)
        {
            if (chain is null)
                builder.Add(unit, copy, new(area, unit.CapacityMw));
            else
                builder.Add(unit.Kind, unit.Name, copy, chain, unit.States!.AvailableMw.Select(mw => new Loss(area, new(most - mw, profile))));
        }
    }
}
