using NodaTime;

namespace Headroom.Formats;

internal enum DateOrder { DayFirst, MonthFirst, YearFirst }

internal enum GapFill { Linear, Previous, PreviousDay, Zero }

internal enum DuplicateChoice { First, Last, Mean }

/// <summary>What the user says of a time line where its file does not. Whatever is null is left to the file.</summary>
internal sealed record TimeOptions
{
    public static TimeOptions Default { get; } = new();

    public DateOrder? DateOrder { get; init; }

    /// <summary>Whether a time, or the number of an hour, marks the end of its step.</summary>
    public bool? StampsAreEnds { get; init; }

    /// <summary>The clock of times without an offset, and the one in which times with an offset are shown.</summary>
    public DateTimeZone? Zone { get; init; }

    public int? StepSeconds { get; init; }

    public GapFill? Gaps { get; init; }

    public DuplicateChoice? Duplicates { get; init; }

    /// <summary>An IANA name in any letter case, or a fixed offset such as <c>+01:00</c>; null if it is neither.</summary>
    public static DateTimeZone? ZoneOf(string text)
    {
        if (TimeText.TryParseOffset(text, out int minutes))
            return DateTimeZone.ForOffset(Offset.FromSeconds(60 * minutes));
        IDateTimeZoneProvider zones = DateTimeZoneProviders.Tzdb;
        return zones.Ids.FirstOrDefault(id => id.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } name
            ? zones[name]
            : null;
    }
}
