namespace Headroom.Formats;

/// <summary>
/// Reads the cells of a column as <see cref="TimeText"/> does, but each day and each time of day only once: a long series
/// has few of either.
/// </summary>
internal sealed class ColumnText
{
    private const int MostTimes = 2_000;

    private readonly Dictionary<string, TimeParts>.AlternateLookup<ReadOnlySpan<char>> times =
        new Dictionary<string, TimeParts>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The date with which the last cell began, and the space or T after it.</summary>
    private string day = "";
    private TimeParts ofDay;

    public bool TryParse(ReadOnlySpan<char> cell, out TimeParts parts)
    {
        if (day.Length == 0 || !cell.StartsWith(day))
        {
            TextCursor text = new(cell);
            ofDay = TimeParts.Empty;
            day = cell.Length > 9 && DateText.Take(ref text, ref ofDay) && text.Rest is [' ' or 'T', >= '0' and <= '9', ..]
                ? cell[..^(text.Rest.Length - 1)].ToString()
                : "";
            if (day.Length == 0)
                return TimeText.TryParse(cell, out parts);
        }

        ReadOnlySpan<char> time = cell[day.Length..];
        if (times.TryGetValue(time, out parts))
        {
            (parts.Form, parts.Date) = (ofDay.Form, ofDay.Date);
            return true;
        }

        if (!TimeText.TryParse(cell, out parts))
            return false;
        if (times.Dictionary.Count < MostTimes && time is [>= '0' and <= '9', ..])
            times[time] = parts;
        return true;
    }
}
