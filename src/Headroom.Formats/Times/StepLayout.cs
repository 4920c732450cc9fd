namespace Headroom.Formats;

/// <summary>
/// The even steps that the rows of a table make. A gap or a duplicate is an error unless the user chose its cure.
/// </summary>
internal sealed class StepLayout
{
    private readonly StampRows stamps;
    private readonly TimeOptions options;

    private StepLayout(StampRows stamps, StepOrder order, TimeOptions options, Timeline timeline) =>
        (this.stamps, Order, this.options, Timeline) = (stamps, order, options, timeline);

    public Timeline Timeline { get; }

    public StepOrder Order { get; }

    /// <summary>Whether the rows are the steps, as they stand.</summary>
    public bool KeepsRows =>
        Timeline.StepCount == stamps.Clocks.Length && Order.KeepsOrder && Order.Indices.Length == Timeline.StepCount
        && (options.Gaps, options.Duplicates) is (null, null);

    /// <summary>Each change of the clocks, in a phrase.</summary>
    public List<string> ClockChanges =>
    [
        .. from change in Timeline.ClockChanges
           let clock = Timeline.ClockAt(change.Step)
           let way = clock - Timeline.ClockAt(change.Step - 1) > Timeline.Step ? "forward" : "back"
           select Invariant($"the clocks go {way} on {clock:yyyy-MM-dd}"),
    ];

    /// <summary>Null, with problems added, if the rows make no time line.</summary>
    /// <param name="stamps">The times of all rows.</param>
    /// <param name="order">The rows that hold a value.</param>
    /// <param name="blanks">The rows that hold none, so that a gap is blamed on the row that makes it.</param>
    /// <param name="options">The user's choices.</param>
    /// <param name="problems">Takes the errors, and a warning for each cure.</param>
    public static StepLayout? Of(StampRows stamps, StepOrder order, List<int> blanks, TimeOptions options, Problems problems)
    {
        int before = problems.Count;
        new StepFaults(stamps, order, blanks, options, problems).Report();
        StepLayout Build() => new(stamps, order, options, TimelineOf(stamps, order, options));
        return problems.Count > before ? null : problems.Build(stamps.Place(order.Indices[^1]), Build);
    }

    /// <summary>How the times were read, in phrases.</summary>
    public IEnumerable<string> Readings()
    {
        int changes = Timeline.ClockChanges.Length;
        return
        [
            stamps.AreEnds == true ? "ends of steps" : stamps.IsDated ? "starts of steps" : "numbers of steps",
            .. Order.Misplaced() is not null ? ["sorted"] : Order.IsNewestFirst ? ["newest first"] : Array.Empty<string>(),
            .. stamps.Readings,
            .. changes <= 2 ? ClockChanges : [Invariant($"the clocks change {changes} times")],
        ];
    }

    /// <summary>The row of a step, or for one that was filled the row after it.</summary>
    public int RowOf(int step)
    {
        int place = Array.BinarySearch(Order.Instants, Order.Instants[0] + step * Order.Step);
        return stamps.Rows[Order.Indices[place < 0 ? ~place : place]];
    }

    /// <summary>A value for each step, from one for each row. NaN stands for an empty cell, which is filled like a gap.</summary>
    public double[] Arrange(double[] ofRow)
    {
        double[] values = new double[Timeline.StepCount];
        Array.Fill(values, double.NaN);
        (int[] indices, long[] instants) = (Order.Indices, Order.Instants);
        for (int i = 0, step = 0, seen = 0; i < indices.Length; i++)
        {
            if (i > 0 && instants[i] != instants[i - 1])
                (step, seen) = ((int)((instants[i] - instants[0]) / Order.Step), 0);
            double value = ofRow[indices[i]];
            if (double.IsNaN(value))
                continue;
            if (++seen == 1 || options.Duplicates == (Order.IsNewestFirst ? DuplicateChoice.First : DuplicateChoice.Last))
                values[step] = value;
            else if (options.Duplicates == DuplicateChoice.Mean)
                values[step] += (value - values[step]) / seen;
        }

        if (options.Gaps is { } fill)
            Gaps.Fill(values, fill, (int)Math.Max(1, TimeParts.Day / Order.Step));
        return values;
    }

    private static Timeline TimelineOf(StampRows stamps, StepOrder order, TimeOptions options)
    {
        (long first, long last) = (order.Instants[0], order.Instants[^1]);
        (int offset, var changes) = order.Offsets(last);
        Require.That(
            first + offset >= 0 && StampRows.TimeOf(last + TimeParts.Day)
                .Year < 9999, "The steps must lie in the years 1 to 9998.");
        int count = (int)Math.Min(int.MaxValue, (last - first) / order.Step + 1);
        return new(count, TimeSpan.FromSeconds(order.Step), stamps.IsDated ? StampRows.TimeOf(first + offset) : null)
        {
            // A zone that was only inferred shows when the clocks change, but not how far they are from UTC.
            UtcOffset = stamps.Offsets is not null || (order.Zone is not null && options.Zone is not null)
                ? TimeSpan.FromSeconds(offset)
                : null,
            ClockChanges =
            [
                .. changes.Where(change => change.Instant <= last).Select(change =>
                    ((int)((change.Instant - first + order.Step - 1) / order.Step),
                        TimeSpan.FromSeconds(change.Offset - offset))),
            ],
        };
    }
}
