namespace Headroom.Formats;

/// <summary>The columns that give the steps of a table, which must run evenly with no gap or duplicate.</summary>
internal sealed class TimeColumn
{
    private readonly Table table;
    private readonly TimeFields fields;
    private StampRows? stamps;
    private StepLayout? layout;

    public TimeColumn(Table table)
    {
        this.table = table;
        Header header = table.Header;
        List<Column> columns =
            [.. new[] { header.Optional("hour"), header.Optional("time"), header.Optional("day") }.OfType<Column>()];
        bool hasOwn = columns.Count > 0;
        columns.AddRange(header.Unclaimed.Where(column =>
            !column.IsMarked && TimeName.Of(column.Name) is { Role: not TimeRole.None } name
                && !(hasOwn && name.IsWeak)).Take(16));

        // A data frame is saved with its times in a first column that has no name.
        if (columns.Count == 0 && header.Unnamed.Contains(0))
            columns.Add(new(0, "1"));
        if (columns.Count == 0)
            header.Missing("hour", "time", "day");
        columns.ForEach(header.Claim);
        fields = new(table.Label, columns, Options, table.Problems);
    }

    public Column? Column => stamps?.Columns[0] ?? fields.All.FirstOrDefault()?.Column;

    /// <summary>Which of <c>hour</c>, <c>time</c> and <c>day</c> the steps are.</summary>
    public string Kind => stamps?.Kind ?? Spelling.Key(Column?.Name);

    /// <summary>Set by <see cref="ReadAll"/> if the columns are sound.</summary>
    public Timeline? Timeline => layout?.Timeline;

    private TimeOptions Options => table.Options.Times;

    /// <summary>The rows that hold a figure.</summary>
    private List<int> Filled { get; } = [];

    public int RowOf(int step) => layout?.RowOf(step) ?? fields.Rows[Filled[step]];

    /// <summary>
    /// Reads the whole table: these columns, and the others beside them, which are left with a figure for each step.
    /// </summary>
    public void ReadAll(NumberColumns others)
    {
        others.AllowEmpty = Options.Gaps is not null;
        List<int> blanks = [];
        Predicate<Column> isEmpty = column => table.Cell(column).IsEmpty;
        foreach (int row in table.Rows(Limits.Steps))
        {
            bool isBlank = others.Columns.Count > 0 && others.Columns.TrueForAll(isEmpty);
            (isBlank ? blanks : Filled).Add(fields.Rows.Count);
            foreach (TimeField field in fields.All)
                field.Add(table.Cell(field.Column));
            fields.EndRow(row);
            if (!isBlank)
                others.ReadRow();
        }

        // Within the table an empty row may be the hour that the clocks skip; if it is not, it makes a gap.
        foreach (int blank in blanks.Where(blank => Filled.Count == 0 || blank < Filled[0] || blank > Filled[^1]))
            table.Unexpected(fields.Rows[blank], others.Columns[0], "an empty cell", NumberRange.Amount.Words);
        if (Column is null || Filled.Count == 0 || table.LostRows || (stamps = fields.Finish()) is null)
            return;
        if (blanks.Count > 0)
            stamps = stamps.WithStepOf(Enumerable.Range(0, fields.Rows.Count), Options);
        StepOrder order = new(stamps, [.. Filled], Options);
        if (order.Misplaced() is var (index, other))
            stamps.Unexpected(
                table.Problems,
                index,
                $"the rows in order, but this is out of order with {stamps.Show(other)}. 'headroom import' sorts them");
        else if ((layout = StepLayout.Of(stamps, order, blanks, Options, table.Problems)) is not null)
            Finish(others, layout);
    }

    /// <summary>Reports the first way in which these steps differ from the load's.</summary>
    public void RequireSameAs(TimeColumn load)
    {
        if (layout is null || load.layout is null)
            return;
        string like = $"as in {load.table.Label}";
        (Timeline own, Timeline other) = (layout.Timeline, load.layout.Timeline);
        int differs = Enumerable.Range(0, Math.Min(2, Math.Min(own.StepCount, other.StepCount))).FirstOrDefault(
            i => Key(own, i) != Key(other, i), -1);
        if (Kind != load.Kind)
            table.Header.Error(Column!, $"found steps by {Kind}; expected the column {load.Kind}, {like}.");
        else if (differs >= 0)
            table.Unexpected(RowOf(differs), Column, Show(own, differs), $"{Show(other, differs)}, {like}");
        else if (own.StepCount != other.StepCount)
            table.Unexpected(
                RowOf(own.StepCount - 1),
                Column,
                Invariant($"the last of {own.StepCount} steps"),
                Invariant($"{other.StepCount} steps, {like}"));
    }

    private static (bool, bool, long) Key(Timeline timeline, int step) =>
        (timeline.Start is null, timeline.UtcOffset is null, Stamp.Of(timeline, 0).Instant + step * timeline.Step.Ticks);

    private static string Show(Timeline timeline, int step) =>
        timeline.Start is null ? Invariant($"'{step + 1}'") : $"'{Stamp.Of(timeline, step)}'";

    private void Finish(NumberColumns others, StepLayout steps)
    {
        if (!steps.KeepsRows || others.AllowEmpty)
            Rearrange(others, steps);
        if (steps.Timeline.StepHours >= 24 && !stamps!.AreDays && Spelling.Key(Column!.Name) != "time")
            table.Header.Error(
                Column,
                "found whole days; expected the column to be called day if each figure is a day's peak, "
                + "or time if it holds all day.");
        if (steps.ClockChanges is [var only] && steps.Order.Zone is not null && Options.Zone is null)
            table.Problems.Warn($"{table.Label}: took it that {only}. If they do not, add --time-zone UTC.");
        if (stamps!.LookLikeEnds())
            table.Problems.Warn($"{table.Label}: the times run from one step after midnight to midnight. "
                + "If they end their steps, add --stamps end.");
        foreach (TimeField field in fields.All.Where(field => !stamps.Columns.Contains(field.Column)))
        {
            if (field.HasNumbers && (field.HasFractions || field.Name.IsWeak))
                table.Header.Error(
                    field.Column, "found figures under a name for a time. If it is an area or a profile, put ' before its name.");
            else
                table.Problems.Warn($"{table.Label}: ignoring the column {Problems.Plain(field.Column.Name)}; "
                    + $"{Problems.Plain(Column!.Name)} gives the steps.");
        }
    }

    private void Rearrange(NumberColumns others, StepLayout steps)
    {
        int column = 0;
        double[] ofRow = new double[fields.Rows.Count];
        others.Rearrange(values =>
        {
            Column named = others.Columns[column++];
            for (int i = 0; i < values.Length; i++)
                ofRow[Filled[i]] = values[i];
            int empty = table.IsSound ? values.Count(double.IsNaN) : 0;
            if (empty == values.Length)
                table.Header.Error(named, "found only empty cells; expected figures.");
            else if (empty > 0)
                table.Problems.Warn(
                    Invariant($"{table.Label}: filled the empty cells of {Problems.Plain(named.Name)}, {empty:N0} in all."));
            return steps.Arrange(ofRow);
        });
    }
}
