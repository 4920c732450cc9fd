using System.Text.Json;

namespace Headroom.Formats;

/// <summary>
/// What a report shows of a system, in a size that does not grow with it. Checkpoints store it by the names of its
/// properties, which therefore never change.
/// </summary>
internal sealed record SystemOutline
{
    private const int MostSpans = 367;

    public required string Name { get; init; }

    public string? Source { get; init; }

    /// <summary>The <see cref="SystemDigest"/>.</summary>
    public required string Digest { get; init; }

    public int AreaCount { get; init; }

    public long UnitCount { get; init; }

    public double InstalledMw { get; init; }

    public double StorageMw { get; init; }

    public double PeakMw { get; init; }

    public double PeriodHours { get; init; }

    public bool IsDailyPeaks { get; init; }

    public DateTime? Start { get; init; }

    /// <summary>
    /// The length of each span but the last; 0 where the spans run from the highest load down, and not in time.
    /// </summary>
    public double SpanHours { get; init; }

    public required IReadOnlyList<LoadSpan> Spans { get; init; }

    internal bool IsChronological => SpanHours > 0;

    public static SystemOutline Of(PowerSystem system)
    {
        Timeline? timeline = (system.Load as LoadSeries)?.Timeline;
        return new()
        {
            Name = system.Name,
            Source = system.Source,
            Digest = SystemDigest.Of(system),
            AreaCount = system.Load.Areas.Length,
            UnitCount = system.Units.Sum(unit => (long)unit.Count),
            InstalledMw = system.InstalledMw,
            StorageMw = system.StorageMw,
            PeakMw = system.Load.PeakMw,
            PeriodHours = system.Load.PeriodHours,
            IsDailyPeaks = system.Load.IsDailyPeaks,
            Start = timeline?.Start,
            SpanHours = timeline is null ? 0 : StepsOfSpan(timeline) * timeline.StepHours,
            Spans = system.Load is LoadSeries series ? LoadSpan.InTime(system, series) : LoadSpan.ByDuration(system, MostSpans),
        };
    }

    /// <exception cref="JsonException">The text is no outline.</exception>
    public static SystemOutline FromJson(string text) =>
        JsonSerializer.Deserialize<SystemOutline>(text) ?? throw new JsonException("The outline of the system is empty.");

    /// <summary>How many steps a chart draws as one: each alone where they are few, and otherwise whole days.</summary>
    public static int StepsOfSpan(Timeline timeline)
    {
        int day = Math.Max(1, (int)Math.Round(24 / timeline.StepHours));
        return timeline.StepCount <= 2 * MostSpans ? 1 : day * (int)Math.Ceiling((double)timeline.StepCount / day / MostSpans);
    }

    public string ToJson() => JsonSerializer.Serialize(this);
}
