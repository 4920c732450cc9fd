namespace Headroom.Formats;

/// <summary>The time of each row of a table as its cells give it, in the order of the file.</summary>
/// <param name="Label">The table, for messages.</param>
/// <param name="Columns">The columns that gave the times; messages name the first.</param>
/// <param name="Rows">The number of each row in a spreadsheet.</param>
/// <param name="Clocks">Seconds since the start of year 1, which is also where numbered steps begin.</param>
internal sealed record StampRows(string Label, IReadOnlyList<Column> Columns, IReadOnlyList<int> Rows, long[] Clocks)
{
    /// <summary>Minutes ahead of UTC, if the rows say.</summary>
    public short[]? Offsets { get; init; }

    public bool IsDated { get; init; } = true;

    /// <summary>Whether the one column is called <c>day</c>, which makes each load the peak of a day.</summary>
    public bool AreDays { get; init; }

    /// <summary>The length of a step, where the kind of column or the user sets it.</summary>
    public int? Step { get; init; }

    /// <summary>The length of the first interval, which no step can exceed.</summary>
    public int? Interval { get; init; }

    /// <summary>Whether the times end their steps; null if nothing says.</summary>
    public bool? AreEnds { get; init; }

    /// <summary>
    /// For the numbered periods of a day: whether each lies past the day's 24 hours, as the 49th half hour does.
    /// </summary>
    public bool[]? Overflows { get; init; }

    /// <summary>How the cells were read, in phrases.</summary>
    public IReadOnlyList<string> Readings { get; init; } = [];

    /// <summary>What a step is called in a message.</summary>
    public string Kind => AreDays ? "day" : IsDated || Step != TimeParts.Hour ? "time" : "hour";

    public static DateTime TimeOf(long seconds) =>
        new(Math.Clamp(seconds, 0, DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond) * TimeSpan.TicksPerSecond);

    /// <summary>Whether nothing says what the times mark, and they run from one step after midnight to midnight.</summary>
    public bool LookLikeEnds()
    {
        if (AreEnds is not null || !IsDated || Clocks.Length < 24 || Clocks.Max() % TimeParts.Day != 0)
            return false;
        long first = Clocks.Min();
        return first % TimeParts.Day is > 0 and <= TimeParts.Hour and var step
            && Clocks.Where(clock => clock > first).Min() == first + step;
    }

    /// <summary>
    /// With the step that these rows have, so that those among them with no figure make gaps and not longer steps.
    /// </summary>
    public StampRows WithStepOf(IEnumerable<int> indices, TimeOptions options) =>
        new StepOrder(this, [.. indices], options).Step is > 0 and <= int.MaxValue and var step
            ? this with { Step = (int)step }
            : this;

    public string Show(int index) => IsDated
        ? $"'{new Stamp(TimeOf(Clocks[index]), Offsets is null ? null : TimeSpan.FromMinutes(Offsets[index]))}'"
        : Invariant($"'{Clocks[index] / Step + FirstNumber}'");

    /// <summary>The number of the first step, 0 or 1, if they are numbered.</summary>
    public int FirstNumber { get; init; } = 1;

    public string Place(int index) => Invariant($"{Label}, row {Rows[index]}, column {Problems.Plain(Columns[0].Name)}");

    public void Unexpected(Problems problems, int index, string expected) =>
        problems.Add($"{Place(index)}: found {Show(index)}; expected {expected}.", $"{Label}/steps");
}
