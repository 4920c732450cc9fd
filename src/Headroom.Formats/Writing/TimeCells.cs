namespace Headroom.Formats;

/// <summary>The time column that <c>load</c> and <c>profiles</c> share.</summary>
internal sealed class TimeCells
{
    /// <summary>The start of three years of 365 days, which undated steps are taken to run through.</summary>
    private static readonly DateTime AssumedStart = new(2001, 1, 1);

    private readonly Timeline timeline;
    private readonly string column;
    private readonly bool isNumbered;

    public TimeCells(LoadSeries load, List<string> lost)
    {
        timeline = load.Timeline;
        bool isSingle = timeline.StepCount == 1 && !load.IsDailyPeaks;
        Require.That(
            !isSingle || timeline.StepHours == 1,
            "Tables cannot hold a load of a single step unless it is an hour, since two times set the length of a step.");
        Require.That(timeline.Step.Ticks % TimeSpan.TicksPerSecond == 0, "Tables cannot hold a step that is no whole number of seconds.");
        isNumbered = isSingle || (timeline.Start is null && (load.IsDailyPeaks || timeline.StepHours == 1));
        column = load.IsDailyPeaks ? "day" : isNumbered ? "hour" : "time";
        if (isNumbered && timeline.Start is not null)
            lost.Add("The date and time of the only step.");
        else if (timeline.Start?.Ticks % TimeSpan.TicksPerSecond > 0)
            lost.Add("The fraction of a second in the time of each step.");
        else if (!isNumbered && timeline.Start is null)
            lost.Add("That the steps have no dates: only hours and days can be numbered, so they start on 2001-01-01.");
    }

    /// <summary>A table of the steps, with a figure for each further column and step.</summary>
    public CellTable Table(string name, string[] columns, Func<int, int, double> figure) => new(
        name,
        [column, .. columns],
        Enumerable.Range(0, timeline.StepCount).Select(step => (object?[])
            [
                Cell(step),
                .. Enumerable.Range(0, columns.Length).Select(place => (object)figure(place, step)),
            ]));

    /// <summary>What the column holds for a step, counted from 0.</summary>
    public object Cell(int step) => isNumbered ? step + 1.0 : StampAt(step);

    /// <summary>The end of a stretch that stops short of a step: its last hour or day, or the time at which it is over.</summary>
    public object EndCell(int step) => Cell(column == "time" ? step : step - 1);

    private string StampAt(int step)
    {
        DateTime even = (timeline.Start ?? AssumedStart).AddTicks(timeline.Step.Ticks * step);
        DateTime clock = timeline.Start is null ? even : timeline.ClockAt(step);
        return new Stamp(clock, timeline.UtcOffset + (clock - even)).ToString();
    }
}
