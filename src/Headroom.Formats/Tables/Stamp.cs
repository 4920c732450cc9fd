using System.Globalization;

namespace Headroom.Formats;

/// <summary>
/// A time as a clock shows it, with the clock's offset from UTC if given. The one place where text becomes a time.
/// </summary>
internal readonly record struct Stamp(DateTime Clock, TimeSpan? Offset)
{
    public const string Words = "a time such as 2030-01-31 13:00, optionally with seconds and an offset such as +01:00 or Z";

    /// <summary>Ticks that run evenly through a change of offset.</summary>
    public long Instant => Clock.Ticks - (Offset?.Ticks ?? 0);

    /// <summary>Reads the extended form of ISO 8601, with a T or a space, or a date alone.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        if (!(Take(ref text, 4, 9998, out int year) && Skip(ref text, '-') && Take(ref text, 2, 12, out int month)
            && Skip(ref text, '-') && Take(ref text, 2, 31, out int day))
            || year < 1 || month < 1 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return false;
        }

        int hour = 0, minute = 0, second = 0;
        TimeSpan? offset = null;
        if (Skip(ref text, ' ') || Skip(ref text, 'T'))
        {
            bool hasHour = Take(ref text, 2, 23, out hour) || Take(ref text, 1, 9, out hour);
            if (!(hasHour && Skip(ref text, ':') && Take(ref text, 2, 59, out minute)))
                return false;
            if (Skip(ref text, ':') && !Take(ref text, 2, 59, out second))
                return false;
            if (Skip(ref text, '.'))
                text = text.TrimStart('0');
            if (!text.IsEmpty && (offset = OffsetOf(text.TrimStart())) is null)
                return false;
        }
        else if (!text.IsEmpty)
        {
            return false;
        }

        stamp = new(new(year, month, day, hour, minute, second), offset);
        return true;
    }

    public override string ToString() =>
        Clock.ToString(Clock.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
        + (Offset is { } offset ? Invariant($"{(offset < TimeSpan.Zero ? '-' : '+')}{offset:hh\\:mm}") : "");

    private static TimeSpan? OffsetOf(ReadOnlySpan<char> text)
    {
        if (text is "Z" or "UTC")
            return TimeSpan.Zero;
        int sign = Skip(ref text, '+') ? 1 : Skip(ref text, '-') ? -1 : 0, minutes = 0;
        if (sign == 0 || !Take(ref text, 2, 14, out int hours))
            return null;
        if ((Skip(ref text, ':') || !text.IsEmpty) && !Take(ref text, 2, 59, out minutes))
            return null;
        return text.IsEmpty ? TimeSpan.FromMinutes(sign * (60 * hours + minutes)) : null;
    }

    private static bool Skip(ref ReadOnlySpan<char> text, char mark)
    {
        if (!text.StartsWith(mark))
            return false;
        text = text[1..];
        return true;
    }

    private static bool Take(ref ReadOnlySpan<char> text, int digits, int most, out int value)
    {
        value = 0;
        if (text.Length < digits || !int.TryParse(text[..digits], NumberStyles.None, null, out value) || value > most)
            return false;
        text = text[digits..];
        return true;
    }
}
