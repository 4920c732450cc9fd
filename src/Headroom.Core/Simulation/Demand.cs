namespace Headroom;

/// <summary>The load as the simulation takes it from the areas' channels: a series, or levels that it walks.</summary>
internal sealed class Demand
{
    private readonly Load load;
    private readonly double[][]? paddedMw;
    private readonly double leastMw;

    // The moves between levels are the first so many losses.
    private readonly int lossCount;

    /// <summary>Adds the walk between levels, if any, to a builder that is still empty.</summary>
    public Demand(PowerSystem system, Timeline timeline, HistoriesBuilder builder)
    {
        load = system.Load;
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
            double least = mw.Min();
            leastMw += least;
            if (levels.Chain is { } chain)
                builder.Add("load", "levels", 0, new(chain, timeline.StepHours), mw.Select(each => new Loss(area, each - least)));
        }

        lossCount = builder.LossCount;
    }

    /// <summary>No less than the load of all areas together in any step.</summary>
    public double MostMw => load.PeakMw;

    /// <summary>The load of all areas in a step; the least of its levels where it has no fixed order.</summary>
    public double TotalMw(int step) => load is LoadSeries series ? series.TotalMw[step] : leastMw;

    /// <summary>The channels with the load, times a factor, taken from those of the areas.</summary>
    public Channel[] TakeFrom(IEnumerable<Channel> channels, double factor) =>
        [.. channels.Select((channel, area) => area < load.Areas.Length ? TakeFrom(channel, area, factor) : channel)];

    /// <summary>The losses, with those that stand for load multiplied by a factor.</summary>
    public Loss[] Scale(Loss[] losses, double factor) =>
        [.. losses.Select((loss, number) => number < lossCount ? loss with { Mw = loss.Mw.Nominal * factor } : loss)];

    private Channel TakeFrom(Channel channel, int area, double factor)
    {
        if (load is LoadSeries series)
            return paddedMw is null ? channel.Less(series.AreaMw(area)) : channel.Less(paddedMw[area], factor);
        double[] mw = ((LoadLevels)load).AreaMw(area).ToArray();
        return channel.Less(mw.Min() * factor, mw.Max() * factor);
    }
}
