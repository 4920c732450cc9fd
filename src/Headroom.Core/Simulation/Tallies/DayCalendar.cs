using System.Collections;

namespace Headroom;

/// <summary>The day of each step, and the steps that are the peaks of their days.</summary>
internal sealed class DayCalendar
{
    private readonly BitArray[] peaks;

    public DayCalendar(Load load, Timeline timeline)
    {
        DayOfStep = timeline.DayOfEachStep();
        HasPeaks = load is LoadSeries && timeline.HasDays;
        BitArray Peaks(int? area)
        {
            BitArray isPeak = new(timeline.StepCount);
            foreach (int step in HasPeaks ? ((LoadSeries)load).DailyPeakSteps(area) : [])
                isPeak[step] = true;
            return isPeak;
        }

        peaks = [Peaks(null), .. Enumerable.Range(0, load.Areas.Length > 1 ? load.Areas.Length : 0).Select(area => Peaks(area))];
    }

    public int[] DayOfStep { get; }

    /// <summary>Whether each day's peak step is known.</summary>
    public bool HasPeaks { get; }

    /// <summary>The peak steps of an area, or with null of the system.</summary>
    public BitArray PeaksOf(int? area) => peaks[area + 1 ?? 0];
}
