using System.Globalization;

namespace Headroom.Formats;

/// <summary>A time as a clock shows it, with the clock's offset from UTC if given.</summary>
internal readonly record struct Stamp(DateTime Clock, TimeSpan? Offset)
{
    public const string Words = "a date or time such as 2030-01-31 13:00, 31.01.2030 13:00 or 2030-01-31T13:00+01:00";

    /// <summary>Ticks that run evenly through a change of offset.</summary>
    public long Instant => Clock.Ticks - (Offset?.Ticks ?? 0);

    /// <summary>Reads a date, with or without a time, that needs no other cell to settle it.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp) => TryParse(text, order: null, out stamp);

    /// <summary>Reads a date, with or without a time, of a column whose <paramref name="order"/> may be known.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, DateOrder? order, out Stamp stamp)
    {
        stamp = default;
        if (!TimeText.TryParse(text, out TimeParts parts) || parts.Length > 0
            || (order is null && parts.Form == DateForm.Unordered))
            return false;
        parts = double.IsNaN(parts.Number) ? parts : TimeParts.OfNumber(parts.Number);
        int day = parts.DayIn(order ?? DateOrder.DayFirst);
        if (day < 0 || parts.Offset is not TimeParts.NoOffset and (< -14 * 60 or > 14 * 60))
            return false;
        stamp = new(
            StampRows.TimeOf((long)day * TimeParts.Day + Math.Max(0, parts.Second)),
            parts.Offset == TimeParts.NoOffset ? null : TimeSpan.FromMinutes(parts.Offset));
        return true;
    }

    /// <summary>When a step of a dated time line begins.</summary>
    public static Stamp Of(Timeline timeline, int step)
    {
        DateTime clock = timeline.ClockAt(step);
        return new(clock, timeline.UtcOffset + (clock - timeline.ClockAt(0) - TimeSpan.FromTicks(timeline.Step.Ticks * step)));
    }

    public override string ToString() =>
        Clock.ToString(Clock.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
        + (Offset is { } offset ? Invariant($"{(offset < TimeSpan.Zero ? '-' : '+')}{offset:hh\\:mm}") : "");
}
