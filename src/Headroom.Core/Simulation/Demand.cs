namespace Headroom;

/// <summary>The load as the simulation takes it from the areas' channels: a series, or levels that it walks.</summary>
internal sealed class Demand
{
    private readonly Load load;
    private readonly double[][]? paddedMw;
    private readonly double[] leastMw;

    /// <summary>Adds the walk between levels, if any, to a builder that is still empty.</summary>
    public Demand(PowerSystem system, Timeline timeline, HistoriesBuilder builder)
    {
        load = system.Load;
        leastMw = new double[load.Areas.Length];
        IEnumerable<int> areas = Enumerable.Range(0, load.Areas.Length);
        if (load is LoadSeries series && system.Uncertainty is not null)
        {
            double[] padding = new double[Lanes.RoundUp(timeline.StepCount, Block.Steps) - timeline.StepCount];
            paddedMw = [.. areas.Select(double[] (area) => [.. series.AreaMw(area), .. padding])];
        }

        if (load is not LoadLevels levels)
            return;
        foreach (int area in areas)
        {
            double[] mw = levels.AreaMw(area).ToArray();
            double least = leastMw[area] = mw.Min();
            if (levels.Chain is { } chain)
                builder.Add("load", "levels", 0, new(chain, timeline.StepHours), mw.Select(each => new Loss(area, each - least)));
        }

        LossCount = builder.LossCount;
    }

    /// <summary>The moves between levels are the first so many losses.</summary>
    public int LossCount { get; }

    /// <summary>No less than the load of all areas together in any step.</summary>
    public double MostMw => load.PeakMw;

    /// <summary>An area's load in a step; the least of its levels where it has no fixed order.</summary>
    public double Mw(int area, int step) => load is LoadSeries series ? series.AreaMw(area)[step] : leastMw[area];

    /// <summary>The channels with the load, times a factor, taken from those of the areas.</summary>
    public Channel[] TakeFrom(IEnumerable<Channel> channels, double factor) =>
        [.. channels.Select((channel, area) => area < load.Areas.Length ? TakeFrom(channel, area, factor) : channel)];

    /// <summary>The losses, with those that stand for load multiplied by a factor.</summary>
    public Loss[] Scale(Loss[] losses, double factor) =>
        [.. losses.Select((loss, number) => number < LossCount ? loss with { Mw = loss.Mw.Nominal * factor } : loss)];

    private Channel TakeFrom(Channel channel, int area, double factor)
    {
        if (load is LoadSeries series)
            return paddedMw is null ? channel.Less(series.AreaMw(area)) : channel.Less(paddedMw[area], factor);
        double[] mw = ((LoadLevels)load).AreaMw(area).ToArray();
        return channel.Less(mw.Min() * factor, mw.Max() * factor);
    }
}
