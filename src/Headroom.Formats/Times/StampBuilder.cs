namespace Headroom.Formats;

/// <summary>Adds up the time of each row from the columns that give its date and its time of day.</summary>
internal sealed partial class StampBuilder(string label, List<int> rows, TimeOptions options, Problems problems)
{
    private readonly long[] clocks = new long[rows.Count];
    private readonly int problemsAtStart = problems.Count;
    private readonly List<Column> columns = [];
    private readonly List<string> readings = [];
    private bool hasDates;
    private bool? areEnds = options.StampsAreEnds;
    private short[]? offsets;
    private int? interval;

    public bool AreDays { get; set; }

    private bool IsSound => problems.Count == problemsAtStart;

    public void Dates(TimeField field, bool daysFollow)
    {
        Use(field);
        hasDates = true;
        Span<TimeParts> cells = field.Cells;
        if ((options.DateOrder ?? field.Name.Order ?? DateOrders.Settle(cells, daysFollow)) is not { } order)
        {
            int first = 0;
            while (first < cells.Length - 1 && cells[first].DayIn(DateOrder.DayFirst) == cells[first].DayIn(DateOrder.MonthFirst))
                first++;
            Refuse(field, first, DateOrders.Unsettled);
            return;
        }

        if (cells[0].Form > DateForm.Settled)
            readings.Add(DateOrders.Words(order));
        for (int i = 0, day = -1; i < cells.Length; i++)
        {
            if (i == 0 || (cells[i].Date, cells[i].Form) != (cells[i - 1].Date, cells[i - 1].Form))
                day = cells[i].DayIn(order);
            clocks[i] += (long)day * TimeParts.Day;
            if (day < 0)
                Refuse(
                    field,
                    i,
                    cells[i].Form == DateForm.None ? Stamp.Words : $"a date of the calendar, {DateOrders.Words(order)}");
        }
    }

    public void Times(TimeField field)
    {
        Use(field);
        Span<TimeParts> cells = field.Cells;
        bool isInterval = cells[0].Length > 0 || ReadOffsetsAsEnds(cells), hasMidnightEnd = false;
        for (int i = 0; i < cells.Length; i++)
        {
            clocks[i] += Math.Max(0, cells[i].Second);
            hasMidnightEnd |= cells[i].Second == TimeParts.Day;
            if (cells[i].Second < 0 && !field.HasDates)
                Refuse(field, i, "a time of day such as 13:00");
        }

        interval = isInterval ? 60 * cells[0].Length : null;
        areEnds = isInterval ? false : areEnds ?? field.Name.IsEnd ?? (hasMidnightEnd ? true : null);
        if (IsSound)
            ReadOffsets(field);
    }

    /// <summary>Takes the offsets from a column of the same times in UTC, unless the two do not run together.</summary>
    public void OffsetsFrom(TimeField universal)
    {
        StampBuilder other = new(label, rows, options, problems);
        other.Dates(universal, daysFollow: true);
        other.Times(universal);
        Use(universal);
        offsets = new short[clocks.Length];
        for (int i = 0; i < clocks.Length && IsSound; i++)
        {
            long ahead = clocks[i] - other.clocks[i];
            offsets[i] = (short)(ahead / 60);
            if (Math.Abs(ahead) > 14 * TimeParts.Hour || ahead % 900 != 0)
                Refuse(universal, i, $"the same time in UTC as under {Problems.Plain(columns[0].Name)}");
        }
    }

    public void Refuse(TimeField field, int index, string expected) => problems.Add(
        Invariant($"{label}, row {rows[index]}, column {Problems.Plain(field.Column.Name)}: found {field.Show(index)}; ")
        + Invariant($"expected {expected}."),
        Invariant($"{label}/{field.Column.Index}"));

    public StampRows? Finish()
    {
        if (!IsSound)
            return null;
        if (!hasDates && firstNumber is null)
        {
            long start = (long)TimeParts.DayNumber(AssumedYear(isLeap: false), 1, 1) * TimeParts.Day;
            for (int i = 0; i < clocks.Length; i++)
                clocks[i] += start;
        }

        return new(label, columns, rows, clocks)
        {
            Offsets = AreDays ? null : offsets,
            IsDated = firstNumber is null,
            FirstNumber = firstNumber ?? 1,
            AreDays = AreDays,
            Step = AreDays ? TimeParts.Day : step ?? options.StepSeconds,
            Interval = interval,
            AreEnds = AreDays ? false : areEnds,
            Overflows = overflows,
            Readings = readings,
        };
    }

    /// <summary>
    /// In 13:00-14:00, 14:00-15:00 what looks like an offset moves with the time, and so is the interval's end.
    /// </summary>
    private static bool ReadOffsetsAsEnds(Span<TimeParts> cells)
    {
        static short Length(TimeParts cell) =>
            cell.Offset is > 0 or TimeParts.NoOffset ? default : TimeText.MinutesBetween(cell.Second, -60 * cell.Offset);

        if (cells is not [var first, var second, ..] || first.Offset == second.Offset || Length(first) == 0
            || Length(first) != Length(second))
            return false;
        foreach (ref TimeParts cell in cells)
            (cell.Length, cell.Offset) = (Length(cell), TimeParts.NoOffset);
        return true;
    }

    private void ReadOffsets(TimeField field)
    {
        Span<TimeParts> cells = field.Cells;
        int given = 0, saidGmt = 0;
        foreach (ref readonly TimeParts cell in cells)
            (given, saidGmt) = (given + (cell.Offset == TimeParts.NoOffset ? 0 : 1), saidGmt + (cell.SaysGmt ? 1 : 0));
        if (given == saidGmt && given < cells.Length)
        {
            offsets = field.Name.Offset is { } named ? [.. Enumerable.Repeat(named, cells.Length)] : null;
            return;
        }

        offsets = new short[cells.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            offsets[i] = cells[i].Offset;
            if ((offsets[i] == TimeParts.NoOffset) != (2 * given < cells.Length))
                Refuse(field, i, "an offset from UTC on every time or on none");
            else if (offsets[i] is not TimeParts.NoOffset and (< -14 * 60 or > 14 * 60))
                Refuse(field, i, "an offset from UTC of at most 14 hours");
        }
    }

    private void Use(TimeField field)
    {
        if (!columns.Contains(field.Column))
            columns.Add(field.Column);
    }
}
