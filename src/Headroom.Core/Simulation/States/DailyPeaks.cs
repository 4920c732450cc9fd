namespace Headroom;

/// <summary>Counts the days that are short at their peak, for a method that sees one state of the load at a time.</summary>
internal sealed class DailyPeaks
{
    private readonly DayCalendar? calendar;
    private readonly double weight;

    public DailyPeaks(Load load)
    {
        if (load.Cycle is { } cycle)
        {
            weight = load.PeriodHours / 24 / cycle.ExposureFactor;
        }
        else if (load is LoadSeries { IsDailyPeaks: false, Timeline.HasDays: true } series)
        {
            calendar = new(load, series.Timeline);
            weight = series.Timeline.StepCount;
        }
    }

    /// <summary>Whether some states are known to be the peaks of days, while others are not.</summary>
    public bool AreKnown => weight > 0;

    /// <summary>The days in the period that a state stands for, over its probability; 0 unless it is a peak of the area.</summary>
    public double Weight(in LoadState load, int? area) =>
        load.IsLow || (calendar is not null && !calendar.PeaksOf(area)[load.Point]) ? 0 : weight;

    /// <summary>
    /// For each step of a series, the peak step of its day, and the weight with which any step of that day stands for
    /// the peak; null where days do not have steps.
    /// </summary>
    public (int Step, double Weight)[]? OfEachStep()
    {
        if (calendar is null)
            return null;
        return
        [
            .. Enumerable.Range(0, calendar.DayOfStep.Length)
                .GroupBy(step => calendar.DayOfStep[step])
                .SelectMany(day => Enumerable.Repeat(
                    (day.First(step => calendar.PeaksOf(null)[step]), weight / day.Count()), day.Count())),
        ];
    }
}
