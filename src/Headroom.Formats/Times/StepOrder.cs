using NodaTime;

namespace Headroom.Formats;

/// <summary>
/// The rows that hold a value, put in the order of time on a scale that runs evenly through changes of the clock.
/// </summary>
internal sealed class StepOrder
{
    /// <summary>Bits enough to number <see cref="Limits.Steps"/> rows.</summary>
    private const int PlaceBits = 23;

    private readonly StampRows stamps;

    /// <param name="stamps">The times of all rows.</param>
    /// <param name="indices">Those to order, as the file has them. The array is taken over.</param>
    /// <param name="options">The user's time zone, if any.</param>
    public StepOrder(StampRows stamps, int[] indices, TimeOptions options)
    {
        this.stamps = stamps;
        Indices = indices;
        long[] times = Array.ConvertAll(indices, index => stamps.Clocks[index] - 60L * (stamps.Offsets?[index] ?? 0));
        int falls = 0;
        for (int i = 1; i < times.Length; i++)
            falls += Math.Sign(times[i - 1] - times[i]);
        if (IsNewestFirst = falls > 0)
        {
            KeepsOrder = false;
            Array.Reverse(indices);
            Array.Reverse(times);
        }

        Sort(times, stamps.Overflows);
        Step = stamps.Step ?? CommonestStep(times);
        if (stamps.Interval < Step || Step == 0)
            Step = stamps.Interval ?? 0;
        for (int i = 0; i < times.Length && stamps.AreEnds == true; i++)
            times[i] -= Step;
        Zone = stamps.IsDated && Step is > 0 and < TimeParts.Day ? options.Zone : null;
        if (stamps is { IsDated: true, Offsets: null } && Step is > 0 and < TimeParts.Day)
        {
            LocalClock clock = new(times, (int)Step, stamps.AreEnds == true, stamps.Overflows is not null);
            if ((Zone ??= clock.FindZone()) is { } zone)
                Sort(times = clock.Instants(zone), overflows: null);
        }

        Instants = times;
    }

    public int[] Indices { get; }

    /// <summary>The start of each row's step in seconds: in UTC if there are offsets or a <see cref="Zone"/>.</summary>
    public long[] Instants { get; }

    /// <summary>In seconds; 0 if the times do not show it.</summary>
    public long Step { get; }

    public bool IsNewestFirst { get; }

    /// <summary>Whether no row had to move.</summary>
    public bool KeepsOrder { get; private set; } = true;

    /// <summary>The user's zone, or one whose changes of the clock the times show.</summary>
    public DateTimeZone? Zone { get; }

    /// <summary>The commonest, so that a gap after the first row is blamed on that row alone; the shorter of equals.</summary>
    public static long CommonestStep(long[] sorted)
    {
        Dictionary<long, int> counts = [];
        for (int i = 1, run; i < sorted.Length; i += run)
        {
            long length = sorted[i] - sorted[i - 1];
            for (run = 1; i + run < sorted.Length && sorted[i + run] - sorted[i + run - 1] == length;)
                run++;
            if (length > 0)
                counts[length] = counts.GetValueOrDefault(length) + run;
        }

        return counts.Count == 0 ? 0 : counts.MaxBy(pair => (pair.Value, -pair.Key)).Key;
    }

    /// <summary>
    /// A row that the file has on the wrong side of a neighbour in time, with that neighbour; null if none has.
    /// </summary>
    public (int Index, int Other)? Misplaced()
    {
        for (int i = 1; i < Indices.Length && !KeepsOrder; i++)
        {
            // The two runs of a repeated hour may be shuffled together by a sort on the local time.
            if (Indices[i] < Indices[i - 1] != IsNewestFirst && stamps.Clocks[Indices[i]] > stamps.Clocks[Indices[i - 1]])
                return (Math.Max(Indices[i], Indices[i - 1]), Math.Min(Indices[i], Indices[i - 1]));
        }

        return null;
    }

    /// <summary>
    /// The first step's offset in seconds, and the instant and new offset of each change up to <paramref name="last"/>.
    /// </summary>
    public (int First, List<(long Instant, int Offset)> Changes) Offsets(long last)
    {
        if (Zone is not null)
        {
            (int first, var all) = LocalClock.OffsetsOf(Zone, Instants[0], last);
            return (first, all.ConvertAll(change => (change.Instant, change.After)));
        }

        List<(long, int)> changes = [];
        for (int i = 1; i < Indices.Length && stamps.Offsets is { } offsets; i++)
        {
            if (offsets[Indices[i]] != offsets[Indices[i - 1]])
                changes.Add((Instants[i] + (stamps.AreEnds == true ? Step : 0), 60 * offsets[Indices[i]]));
        }

        return (60 * (stamps.Offsets?[Indices[0]] ?? 0), changes);
    }

    /// <summary>Equal times keep their order, except that a day's 25th hour precedes the next day's first.</summary>
    private void Sort(long[] times, bool[]? overflows)
    {
        int rising = 1;
        while (rising < times.Length && times[rising] - times[rising - 1] >= (overflows is null ? 0 : 1))
            rising++;
        if (rising >= times.Length)
            return;
        KeepsOrder = false;
        int[] before = [.. Indices];
        for (int i = 0; i < times.Length; i++)
            times[i] = ((2 * times[i] + (overflows?[before[i]] == true ? 0 : 1)) << PlaceBits) + i;
        Array.Sort(times);
        for (int i = 0; i < times.Length; i++)
            (Indices[i], times[i]) = (before[times[i] & ((1 << PlaceBits) - 1)], times[i] >> (PlaceBits + 1));
    }
}
