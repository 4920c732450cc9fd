namespace Headroom;

/// <summary>A load as levels with the rates between them, and how far they lie from the steps that they stand for.</summary>
public sealed class ClusteredLoad
{
    internal ClusteredLoad(LoadSeries series, double[][] levels, int[] levelOfStep)
    {
        Series = series;
        LevelOfStep = [.. levelOfStep];
        double[] hours = new double[levels.Length];
        foreach ((int level, int steps) in levelOfStep.CountBy(level => level))
            hours[level] = steps * series.Timeline.StepHours;

        // The last step leads back to the first, which makes the chain's steady state exactly the levels' weights.
        ImmutableArray<string> names = [.. Enumerable.Range(1, levels.Length).Select(level => Invariant($"L{level}"))];
        var moves = levelOfStep.Select((level, step) => (From: level, To: levelOfStep[(step + 1) % levelOfStep.Length]))
            .Where(move => move.From != move.To).CountBy(move => move)
            .Select(move => (names[move.Key.From], names[move.Key.To], move.Value / hours[move.Key.From]));
        Load = new(
            series.Areas.Index().ToDictionary(area => area.Item, area => Array.ConvertAll(levels, level => level[area.Index])),
            hours,
            series.IsDailyPeaks,
            series.Cycle,
            levels.Length > 1 ? new(names, moves) : null);
        (RootMeanSquareErrorMw, LargestErrorMw, _, _) = ErrorOf(null);
    }

    /// <summary>The levels, the heaviest first, for <see cref="PowerSystem.WithLoad"/>.</summary>
    public LoadLevels Load { get; }

    /// <summary>The level of each step, from 0.</summary>
    public ImmutableArray<int> LevelOfStep { get; }

    /// <summary>The root mean square, over the steps, of the error in the load of all areas together.</summary>
    public double RootMeanSquareErrorMw { get; }

    /// <summary>The largest such error, either way.</summary>
    public double LargestErrorMw { get; }

    internal LoadSeries Series { get; }

    /// <summary>The errors and the peaks of an area, or with null of the system.</summary>
    internal (double RootMeanSquareMw, double LargestMw, double PeakMw, double LevelsPeakMw) ErrorOf(int? area)
    {
        ReadOnlySpan<double> steps = area is { } one ? Series.AreaMw(one) : Series.TotalMw;
        ReadOnlySpan<double> levels = area is { } same ? Load.AreaMw(same) : Load.TotalMw;
        double squares = 0, largest = 0, peak = 0, levelsPeak = 0;
        for (int step = 0; step < steps.Length; step++)
        {
            double level = levels[LevelOfStep[step]], error = Math.Abs(level - steps[step]);
            (squares, largest) = (squares + error * error, Math.Max(largest, error));
            (peak, levelsPeak) = (Math.Max(peak, steps[step]), Math.Max(levelsPeak, level));
        }

        return (Math.Sqrt(squares / steps.Length), largest, peak, levelsPeak);
    }

    /// <summary>
    /// What the levels do to the risk: the exact indices of a system's units and load as one area, by steps and by
    /// levels. Null where the exact method does not take them quickly.
    /// </summary>
    internal (Indices Steps, Indices Levels)? PooledRisk(PowerSystem system, CancellationToken cancellation)
    {
        static Dictionary<string, double[]> Pool(ReadOnlySpan<double> mw) => new() { [Headroom.Load.OnlyArea] = mw.ToArray() };
        GeneratingUnit[] units = [.. system.Units.Select(unit => unit with { Area = null })];
        PowerSystem bySteps = new(new LoadSeries(Series.Timeline, Pool(Series.TotalMw), Series.IsDailyPeaks, Series.Cycle), units);
        ExactMethod exact = new();
        if (exact.Refusal(bySteps) is not null || !exact.IsQuick(bySteps))
            return null;

        // Each step keeps its place and takes its level's load, so profiles and maintenance still apply.
        double[] levelled = [.. LevelOfStep.Select(level => Load.TotalMw[level])];
        PowerSystem byLevels = bySteps.WithLoad(new LoadSeries(Series.Timeline, Pool(levelled), Series.IsDailyPeaks, Series.Cycle));
        return (exact.Assess(bySteps, null, cancellation).Indices, exact.Assess(byLevels, null, cancellation).Indices);
    }
}
