using NodaTime;
using NodaTime.TimeZones;

namespace Headroom.Formats;

/// <summary>
/// Lays local times without offsets on the clock of a time zone. A missing or repeated hour passes for a change of clocks
/// only where a zone of the IANA database changes at that very hour, and its other changes show in the times too.
/// </summary>
/// <param name="clocks">The start of each step on the local clock, in rising order.</param>
/// <param name="step">The length of a step, in seconds.</param>
/// <param name="fromEnds">Whether the file gave the ends, which may be on the clock before a change or after.</param>
/// <param name="fromPeriods">Whether it numbered the periods of each day, which may count on through a change.</param>
internal sealed class LocalClock(long[] clocks, int step, bool fromEnds, bool fromPeriods)
{
    /// <summary>The seconds from the start of year 1 to that of 1970.</summary>
    private const long Epoch = 62_135_596_800;

    /// <summary>Tried first, which spares most files a search and decides between zones that fit alike.</summary>
    private static readonly string[] Common =
        ["Europe/Berlin", "America/New_York", "Europe/London", "Europe/Athens", "Australia/Sydney", "Pacific/Auckland"];

    /// <summary>The offset in seconds that a zone has at the first of these instants, and each change until the last.</summary>
    public static (int First, List<(long Instant, int Before, int After)> Changes) OffsetsOf(
        DateTimeZone zone, long first, long last)
    {
        ZoneInterval[] spans = [.. zone.GetZoneIntervals(InstantOf(first), InstantOf(last).PlusTicks(1))];
        return (spans[0].WallOffset.Seconds,
        [
            .. spans.Zip(spans.Skip(1)).Where(pair => pair.First.WallOffset != pair.Second.WallOffset).Select(pair =>
                (pair.Second.Start.ToUnixTimeSeconds() + Epoch, pair.First.WallOffset.Seconds, pair.Second.WallOffset.Seconds)),
        ]);
    }

    /// <summary>What the clock of a zone shows at an instant.</summary>
    public static long Shown(DateTimeZone zone, long instant) => instant + zone.GetUtcOffset(InstantOf(instant)).Seconds;

    /// <summary>
    /// The zone that explains most of the missing and repeated hours; null if none does better than a fixed clock.
    /// </summary>
    public DateTimeZone? FindZone()
    {
        int breaks = 0;
        for (int i = 1; i < clocks.Length; i++)
            breaks += clocks[i] - clocks[i - 1] > step || (clocks[i] == clocks[i - 1] && Count(clocks[i] - step) < 2) ? 1 : 0;
        if (breaks == 0 || TimeParts.Hour % step != 0 || clocks[^1] - clocks[0] > 300 * 366L * TimeParts.Day)
            return null;

        // Half-hourly settlement periods are British, and their numbers do not show the hour of a change.
        string[] first = fromPeriods && step == 1800 ? ["Europe/London", .. Common] : Common;
        (DateTimeZone? Zone, int Score) best = default;
        foreach (string name in first.Concat(ZonesOfPlaces()))
        {
            DateTimeZone zone = DateTimeZoneProviders.Tzdb[name];
            int score = Changes(zone).Changes.Sum(change => Place(change).Score);
            if (score > best.Score && HasSummerTime(zone))
                best = (zone, score);
            if (best.Score >= breaks)
                break;
        }

        return best.Zone;
    }

    /// <summary>Each time in UTC. Of a time that the clock shows twice, the first is the earlier.</summary>
    public long[] Instants(DateTimeZone zone)
    {
        (int offset, var changes) = Changes(zone);
        long[] instants = new long[clocks.Length];
        int i = 0;
        foreach (var change in changes)
        {
            long from = Place(change).From, repeatedUntil = from + Math.Max(0, change.Before - change.After);
            for (; i < clocks.Length && clocks[i] < repeatedUntil; i++)
                instants[i] = clocks[i] - (clocks[i] >= from && i > 0 && clocks[i] == clocks[i - 1] ? change.After : offset);
            offset = change.After;
        }

        for (; i < clocks.Length; i++)
            instants[i] = clocks[i] - offset;
        return instants;
    }

    /// <summary>
    /// A zone that merely moved once would excuse a gap with nothing to confirm it, and one Antarctic base any gap of two hours.
    /// </summary>
    private bool HasSummerTime(DateTimeZone zone) => zone
        .GetZoneIntervals(InstantOf(clocks[0] - TimeParts.Day), InstantOf(clocks[^1] + TimeParts.Day))
        .Any(span => Math.Abs(span.Savings.Seconds) is > 0 and <= TimeParts.Hour);

    private static IEnumerable<string> ZonesOfPlaces()
    {
        foreach (TzdbZone1970Location place in TzdbDateTimeZoneSource.Default.Zone1970Locations!)
            yield return place.ZoneId;
    }

    private static Instant InstantOf(long seconds) =>
        Instant.FromUnixTimeSeconds(Math.Clamp(seconds - Epoch, -Epoch, 253_400_000_000));

    private (int First, List<(long Instant, int Before, int After)> Changes) Changes(DateTimeZone zone) =>
        OffsetsOf(zone, clocks[0] - 2 * TimeParts.Day, clocks[^1] + TimeParts.Day);

    /// <summary>Where among the times the skipped or repeated span of a change begins, and whether they show it.</summary>
    private (long From, int Score) Place((long Instant, int Before, int After) change)
    {
        int size = change.After - change.Before;
        long from = change.Instant + Math.Min(change.Before, change.After);
        long endOfDay = ((change.Instant + change.Before - (size < 0 ? 1 : 0)) / TimeParts.Day + 1) * TimeParts.Day;
        if (Shows(from, size))
            return (from, 1);
        if ((fromEnds || fromPeriods) && Shows(from - step, size))
            return (from - step, 1);
        if (fromPeriods && Shows(endOfDay - Math.Max(0, size), size))
            return (endOfDay - Math.Max(0, size), 1);
        return (from, from > clocks[0] && from + Math.Abs(size) <= clocks[^1] ? -1 : 0);
    }

    private bool Shows(long from, int size) => size > 0
        ? Below(from) == Below(from + size) && Count(from - step) > 0 && Count(from + size) > 0
        : Count(from) == 2 && Count(from - step) < 2 && Count(from - size) < 2;

    private int Count(long clock) => Below(clock + 1) - Below(clock);

    private int Below(long clock)
    {
        int low = 0;
        for (int high = clocks.Length; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = clocks[middle] < clock ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
