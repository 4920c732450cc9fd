using System.Collections.Immutable;

namespace Headroom.Formats;

/// <summary>The column <c>hour</c>, <c>time</c> or <c>day</c> of a table, which must run evenly with no gap or duplicate.</summary>
internal sealed class TimeColumn
{
    private static readonly NumberRange StepNumber = NumberRange.Whole(1, Limits.Steps);

    private readonly Table table;
    private readonly List<Step> steps = [];
    private bool isDated;
    private bool lostSteps;

    public TimeColumn(Table table)
    {
        this.table = table;
        (Column, Kind) = table.Header.OneOf("hour", "time", "day");
        isDated = Kind == "time";
    }

    public Column? Column { get; }

    /// <summary>The column's known name.</summary>
    public string Kind { get; }

    /// <summary>Set by <see cref="ReadAll"/> if the column is sound.</summary>
    public Timeline? Timeline { get; private set; }

    /// <summary>The length of a step, where the kind of column sets it.</summary>
    private long FixedTicks => Kind == "day" ? TimeSpan.TicksPerDay : TimeSpan.TicksPerHour;

    public int RowOf(int step) => steps[step].Row;

    /// <summary>Reads the whole table: this column, and the others beside it.</summary>
    public void ReadAll(NumberColumns others)
    {
        foreach (int _ in table.Rows(Limits.Steps))
        {
            ReadRow();
            others.ReadRow();
        }

        Finish();
    }

    /// <summary>Reports the first way in which this column differs from the load's.</summary>
    public void RequireSameAs(TimeColumn load)
    {
        string like = $"as in {load.table.Label}";
        if (Column is not null && load.Column is not null && Kind != load.Kind)
        {
            table.Header.Error(Column, $"found steps by {Kind}; expected the column {load.Kind}, {like}.");
            return;
        }

        if (Timeline is null || load.Timeline is null)
            return;
        for (int i = 0; i < Math.Min(2, Math.Min(steps.Count, load.steps.Count)); i++)
        {
            Step own = steps[i], other = load.steps[i];
            if (isDated != load.isDated || own.Instant != other.Instant || own.OffsetMinutes.HasValue != other.OffsetMinutes.HasValue)
            {
                Unexpected(own, $"{load.Show(other)}, {like}");
                return;
            }
        }

        if (steps.Count != load.steps.Count)
            table.Unexpected(steps[^1].Row, Column, Invariant($"the last of {steps.Count} steps"), Invariant($"{load.steps.Count} steps, {like}"));
    }

    private void ReadRow()
    {
        if (Kind == "day" && steps.Count == 0)
            isDated = Stamp.TryParse(table.Cell(Column), out _);
        Stamp? stamp = isDated ? ReadStamp() : ReadNumber();
        lostSteps |= stamp is null;
        steps.Add(new(table.Row, stamp?.Instant ?? Step.Unread, (short?)stamp?.Offset?.TotalMinutes));
    }

    private void Finish()
    {
        if (Column is null || steps.Count == 0 || table.LostRows)
            return;
        int before = table.Problems.Count;
        long length = Kind == "time" ? CommonestStep() : FixedTicks;
        if (!isDated && steps[0].Instant > 0)
            Unexpected(steps[0], $"the first {Kind} to be 1");
        if (steps.Count == 1 && length == 0 && !lostSteps)
            Unexpected(steps[0], "at least two times, which set the length of a step");
        for (int i = 1; i < steps.Count; i++)
            CheckStep(steps[i - 1], steps[i], length);
        if (lostSteps || table.Problems.Count > before)
            return;

        Stamp first = steps[0].Stamp;
        Timeline = table.Problems.Build(table.Place(steps[^1].Row, Column), () =>
            new Timeline(
                steps.Count, new(length), isDated ? first.Clock : null)
            { UtcOffset = first.Offset, ClockChanges = ClockChanges() });
    }

    private Stamp? ReadStamp()
    {
        if (Stamp.TryParse(table.Cell(Column), out Stamp stamp))
            return stamp;
        table.Unexpected(Column, Kind == "day" ? "a date such as 2030-01-31" : Stamp.Words);
        return null;
    }

    private Stamp? ReadNumber()
    {
        double number = table.Number(Column, StepNumber);
        if (number * FixedTicks >= DateTime.MaxValue.Ticks)
            table.Unexpected(Column, "a load that spans less than 9,999 years");
        else if (!double.IsNaN(number))
            return new(new(((long)number - 1) * FixedTicks), null);
        return null;
    }

    /// <summary>The commonest, so that a gap after the first row is blamed on that row alone; the shorter of equals.</summary>
    private long CommonestStep()
    {
        Dictionary<long, int> counts = [];
        (long Length, int Count) best = default;
        for (int i = 1; i < steps.Count; i++)
        {
            if (!steps[i].IsRead || !steps[i - 1].IsRead || steps[i].Instant - steps[i - 1].Instant is not (> 0 and long length))
                continue;
            int count = counts[length] = counts.GetValueOrDefault(length) + 1;
            if (count > best.Count || (count == best.Count && length < best.Length))
                best = (length, count);
        }

        return best.Length;
    }

    private void CheckStep(Step previous, Step step, long length)
    {
        if (!previous.IsRead || !step.IsRead)
            return;
        long ticks = step.Instant - previous.Instant;
        if (previous.OffsetMinutes.HasValue != step.OffsetMinutes.HasValue)
        {
            Unexpected(step, "an offset from UTC on every time or on none");
        }
        else if (ticks != length || ticks == 0)
        {
            string fault = ticks == 0 ? "a duplicate" : ticks < 0 ? "out of order" : ticks > length ? "a gap" : "a shorter step";
            string after = Kind == "time" && length > 0 ? Invariant($"the time {length / (double)TimeSpan.TicksPerMinute} minutes") : $"the {Kind}";
            bool mayBeClockChange =
                Kind == "time" && step.OffsetMinutes is null && Math.Abs(ticks - length) == TimeSpan.TicksPerHour;
            Unexpected(step, $"{after} after {Show(previous)}, but this is {fault}"
                + (mayBeClockChange ? " (if the clocks changed, give each time its offset from UTC)" : ""));
        }
    }

    private ImmutableArray<(int Step, TimeSpan Ahead)> ClockChanges()
    {
        List<(int, TimeSpan)> changes = [];
        for (int i = 1; i < steps.Count; i++)
        {
            if (steps[i].OffsetMinutes != steps[i - 1].OffsetMinutes)
                changes.Add((i, TimeSpan.FromMinutes(steps[i].OffsetMinutes!.Value - steps[0].OffsetMinutes!.Value)));
        }

        return [.. changes];
    }

    private void Unexpected(Step step, string expected) => table.Unexpected(step.Row, Column, Show(step), expected);

    private string Show(Step step) => isDated ? $"'{step.Stamp}'" : Invariant($"'{step.Instant / FixedTicks + 1}'");

    /// <summary>A row's place in time. Numbered steps count from tick 0.</summary>
    private readonly record struct Step(int Row, long Instant, short? OffsetMinutes)
    {
        public const long Unread = long.MinValue;

        public bool IsRead => Instant != Unread;

        public Stamp Stamp => new(
            new(Instant + (OffsetMinutes ?? 0) * TimeSpan.TicksPerMinute),
                OffsetMinutes is { } minutes ? TimeSpan.FromMinutes(minutes) : null);
    }
}
