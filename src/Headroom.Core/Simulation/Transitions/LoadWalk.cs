namespace Headroom;

/// <summary>
/// The load of one period as stretches of time that each hold one state. Levels with transitions are walked at random.
/// A load with no order is laid out as equal strata from heavy to light, which leaves every mean as it is, since the
/// equipment is in its steady state throughout. One for each thread.
/// </summary>
internal sealed class LoadWalk
{
    private const int Strata = 365;

    /// <summary>A day with an exposure factor is low, at its peak, and low again.</summary>
    private const int PartsOfDay = 3;

    private readonly LoadStates loads;
    private readonly bool isSeries;
    private readonly int points, parts;
    private readonly double pointHours, exposure;

    // Levels with transitions, in order of name.
    private readonly Moves[]? moves;
    private readonly double[] steadyBefore = [];
    private readonly List<double> ends = [];
    private readonly List<int> visited = [];

    private double offset;

    public LoadWalk(Load load, LoadStates loads)
    {
        this.loads = loads;
        isSeries = load is LoadSeries;
        (parts, exposure) = load.Cycle is { } cycle ? (PartsOfDay, cycle.ExposureFactor) : (1, 1);
        bool isConstant = load is LoadLevels { Count: 1 };
        points = load is LoadSeries series ? series.Timeline.StepCount
            : parts > 1 ? (int)Math.Min(Limits.Steps, Math.Ceiling(load.PeriodHours / 24))
            : isConstant ? 1 : Strata;
        Hours = parts > 1 ? 24.0 * points : load.PeriodHours;
        pointHours = Hours / points;
        UsualCount = Count;
        if (load is LoadLevels { Chain: { } chain, IsDailyPeaks: false })
        {
            moves = Moves.Of(chain.States.Length, chain.Rate);
            double[] steady = chain.SteadyState();
            steadyBefore = Cumulative.Of(steady);
            UsualCount = 1 + Hours * moves.Select((ways, level) => steady[level] * ways.Rate).Sum();
        }

        IsOrdered = parts > 1 || (!load.IsDailyPeaks && (isSeries || isConstant || moves is not null));
    }

    /// <summary>The time that a sample covers: the period, in whole days where each has an exposure factor.</summary>
    public double Hours { get; }

    /// <summary>Whether the load moves between stretches as it really does, so that events can be counted.</summary>
    public bool IsOrdered { get; }

    /// <summary>The mean number of stretches.</summary>
    public double UsualCount { get; }

    public int Count => moves is null ? points * parts : ends.Count;

    /// <summary>
    /// Whether a shortfall at the start began earlier. In a series it is an event; levels and the two-level day are
    /// steady states.
    /// </summary>
    public bool IsSteady => parts > 1 || !isSeries;

    /// <summary>Lays out a new period.</summary>
    public void Begin(RandomStream stream)
    {
        offset = stream.NextUniform();
        if (moves is null)
            return;
        ends.Clear();
        visited.Clear();
        int place = Cumulative.Find(steadyBefore, offset);
        for (double time = 0; ; place = moves[place].Next(ref stream))
        {
            time += Moves.Wait(moves[place].Rate, ref stream);
            ends.Add(time);
            visited.Add(place);
            if (time >= Hours)
                return;
        }
    }

    /// <summary>The stretch that holds a time, or one shortly before it.</summary>
    public int Near(double time)
    {
        if (moves is null)
            return Math.Clamp((int)(time / pointHours) - 1, 0, points - 1) * parts;
        int found = ends.BinarySearch(time);
        return Math.Min(found < 0 ? ~found : found, Count - 1);
    }

    public double End(int stretch) => stretch == Count - 1 ? Hours
        : moves is not null ? ends[stretch]
        : parts == 1 ? (stretch + 1) * pointHours
        : (stretch / PartsOfDay + (stretch % PartsOfDay) switch { 0 => 0.5 - exposure / 2, 1 => 0.5 + exposure / 2, _ => 1 })
            * pointHours;

    public LoadState State(int stretch, double factor)
    {
        int place = parts == 1 ? stretch : stretch / PartsOfDay;
        (int point, double along) = moves is not null ? (visited[stretch], 0)
            : isSeries ? (place, 0)
            : loads.At((place + offset) / points);
        return new(point, along, factor, IsLow: parts > 1 && stretch % PartsOfDay != 1);
    }
}
