namespace Headroom.Formats;

/// <summary>
/// The cells of a row of <c>maintenance</c> that say when: in weeks, or in the terms of the load's own time column.
/// </summary>
internal sealed class MaintenanceTimes
{
    private static readonly NumberRange WeekRange = new(1, Limits.Magnitude, "a week from 1 on");
    private static readonly NumberRange WeeksRange = new(1e-6, Limits.Magnitude, "a number of weeks above 0");

    private readonly Table table;
    private readonly Timeline? timeline;
    private readonly bool isDaily;
    private readonly Column? startWeek, weeks, start, end;
    private readonly Lazy<DateOrder?> order;
    private bool warnedOfDate;

    /// <summary>With no <paramref name="timeline"/>, since the load is at fault, only weeks are checked.</summary>
    public MaintenanceTimes(Table table, Timeline? timeline, bool isDaily)
    {
        (this.table, this.timeline, this.isDaily) = (table, timeline, isDaily);
        Header header = table.Header;
        (startWeek, weeks) = (header.Optional("start_week"), header.Optional("weeks"));
        (start, end) = (header.Optional("start"), header.Optional("end"));
        order = new(() => table.Options.Times.DateOrder ?? DateOrders.Settle(table, [start, end]));
        if ((startWeek ?? weeks ?? start ?? end) is null)
            header.Missing("start_week", "start");
        if ((startWeek is null) != (weeks is null))
            header.Missing(weeks is null ? "weeks" : "start_week");
        if ((start is null) != (end is null))
            header.Missing(end is null ? "end" : "start");
    }

    /// <summary>The hours of the period at which the current row's outage begins and ends; null if a cell is bad.</summary>
    public (double From, double To)? Read()
    {
        bool inWeeks = IsFilled(startWeek) || IsFilled(weeks) || start is null;
        if (inWeeks && (IsFilled(start) || IsFilled(end)))
        {
            table.Error("found both weeks and a start or end; expected start_week with weeks, or start with end.");
            return null;
        }

        (double from, double to) = inWeeks ? InWeeks() : (Hour(start, isEnd: false), Hour(end, isEnd: true));
        if (timeline is null || double.IsNaN(from + to))
            return null;
        double period = timeline.StepCount * timeline.StepHours;
        string within = inWeeks
            ? Invariant($"within the period of {period / PlannedOutage.HoursPerWeek:0.###} weeks")
            : $"within the period, {Span(timeline)}";
        if (from < 0 || from >= period)
            table.Unexpected(inWeeks ? startWeek : start, $"an outage that begins {within}");
        else if (to <= from)
            table.Unexpected(inWeeks ? weeks : end, "an outage that ends after it starts");
        else if (to > period + 1e-6)
            table.Unexpected(inWeeks ? weeks : end, $"an outage that ends {within}");
        else
            return (from, to);
        return null;
    }

    /// <summary>The ticks from the start to a local time. One that the clock shows twice is the first.</summary>
    public static long LocalTicks(Timeline timeline, DateTime clock)
    {
        long shown = (clock - timeline.Start!.Value).Ticks, ticks = shown;
        foreach ((int step, TimeSpan ahead) in timeline.ClockChanges)
        {
            if (ticks >= step * timeline.Step.Ticks)
                ticks = Math.Max(step * timeline.Step.Ticks, shown - ahead.Ticks);
        }

        return ticks;
    }

    private string Span(Timeline steps) =>
        steps.Start is not { } first ? Invariant($"{(isDaily ? "day" : "hour")}s 1 to {steps.StepCount}")
        : isDaily ? Invariant($"{first:yyyy-MM-dd} to {steps.ClockAt(steps.StepCount - 1):yyyy-MM-dd}")
        : $"{new Stamp(first, null)} to {new Stamp(steps.ClockAt(steps.StepCount), null)}";

    private (double From, double To) InWeeks()
    {
        double before = table.Number(startWeek, WeekRange) - 1, length = table.Number(weeks, WeeksRange);
        return (before * PlannedOutage.HoursPerWeek, (before + length) * PlannedOutage.HoursPerWeek);
    }

    /// <summary>A numbered step or a day of daily peaks is out as a whole, at either end; a time is an instant.</summary>
    private double Hour(Column? column, bool isEnd)
    {
        if (timeline is null)
            return double.NaN;
        if (timeline.Start is not { } first)
        {
            NumberRange numbers = new(1, Limits.Magnitude, $"one of the load's {Span(timeline)}", IsWhole: true);
            return (table.Number(column, numbers) - (isEnd ? 0 : 1)) * timeline.StepHours;
        }

        if (!Stamp.TryParse(table.Cell(column), order.Value, out Stamp stamp))
            table.Unexpected(column, Expected(column));
        else if (isDaily)
            return (stamp.Clock.Date - first.Date).TotalHours + (isEnd ? 24 : 0);
        else if (stamp.Offset is null)
            return new TimeSpan(LocalTicks(timeline, Noted(column, stamp, isEnd))).TotalHours;
        else if (timeline.UtcOffset is { } offset)
            return new TimeSpan(stamp.Instant - new Stamp(first, offset).Instant).TotalHours;
        else
            table.Unexpected(column, "no offset from UTC, since the load's times have none");
        return double.NaN;
    }

    private string Expected(Column? column) =>
        order.Value is null && TimeText.TryParse(table.Cell(column), out TimeParts parts) && parts.Form == DateForm.Unordered
            ? DateOrders.Unsettled
            : (isDaily ? "a date such as 2030-01-31" : Stamp.Words) + ", as in the load";

    /// <summary>A date alone may well be meant as the last day of the outage.</summary>
    private DateTime Noted(Column? column, Stamp stamp, bool isEnd)
    {
        if (isEnd && !warnedOfDate && !table.Cell(column).Contains(':'))
        {
            warnedOfDate = true;
            table.Problems.Warn(
                $"{table.Place(table.Row, column)}: with a date alone, the machine is back at 00:00 of that day.");
        }

        return stamp.Clock;
    }

    private bool IsFilled(Column? column) => !table.Cell(column).IsEmpty;
}
