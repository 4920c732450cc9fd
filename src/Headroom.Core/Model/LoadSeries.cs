namespace Headroom;

/// <summary>A load for each step of a <see cref="Headroom.Timeline"/>.</summary>
public sealed class LoadSeries : Load
{
    private readonly double[][] columns;
    private readonly double[] total;
    private int[]? dailyPeakSteps;

    /// <summary>The load of each area in each step.</summary>
    public LoadSeries(Timeline timeline, IReadOnlyDictionary<string, double[]> mwByArea)
        : this(timeline, mwByArea, isDailyPeaks: false, cycle: null)
    {
    }

    /// <summary>With <paramref name="isDailyPeaks"/>, each step is a day and its figure the day's peak.</summary>
    internal LoadSeries(Timeline timeline, IReadOnlyDictionary<string, double[]> mwByArea, bool isDailyPeaks, DailyCycle? cycle)
        : base(mwByArea.Keys, isDailyPeaks, cycle)
    {
        Require.That(!isDailyPeaks || timeline.StepHours == 24, "Daily peaks need steps of one day.");
        Timeline = timeline;
        columns = Columns(mwByArea, timeline.StepCount);
        total = Total(columns);
        PeakMw = total.Max();
    }

    /// <summary>The steps.</summary>
    public Timeline Timeline { get; }

    /// <inheritdoc/>
    public override double PeriodHours => (Timeline.Step * Timeline.StepCount).TotalHours;

    /// <inheritdoc/>
    public override double PeakMw { get; }

    /// <summary>The load of all areas together in each step.</summary>
    public ReadOnlySpan<double> TotalMw => total;

    /// <summary>The undated hourly load of a single area.</summary>
    public static LoadSeries Hourly(IEnumerable<double> mw)
    {
        double[] column = [.. mw];
        return new(new(column.Length, TimeSpan.FromHours(1)), new Dictionary<string, double[]> { [OnlyArea] = column });
    }

    /// <summary>The load of an area, by its place in <see cref="Load.Areas"/>, in each step.</summary>
    public ReadOnlySpan<double> AreaMw(int area) => columns[area];

    /// <summary>The step of each day in which an area's load, or with null the system's, is greatest; the first of equals.</summary>
    /// <remarks>The system's are kept, since a search assesses one load thousands of times. The array is not to be changed.</remarks>
    internal int[] DailyPeakSteps(int? area = null) => area is { } one ? PeakSteps(columns[one]) : dailyPeakSteps ??= PeakSteps(total);

    private int[] PeakSteps(double[] mw)
    {
        int[] days = Timeline.DayOfEachStep();
        List<int> peaks = [0];
        for (int step = 1; step < mw.Length; step++)
        {
            if (days[step] != days[step - 1])
                peaks.Add(step);
            else if (mw[step] > mw[peaks[^1]])
                peaks[^1] = step;
        }

        return [.. peaks];
    }

    internal override LoadSeries Transformed(double factor, Func<int, double> addedMw) =>
        new(Timeline, TransformedColumns(columns, factor, addedMw), IsDailyPeaks, Cycle?.Transformed(factor, addedMw(0)));

    private protected override double MeanMw(int area) => columns[area].Average();
}
