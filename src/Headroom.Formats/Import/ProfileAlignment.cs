namespace Headroom.Formats;

/// <summary>Lays a series on the steps of the load: each gets the series' mean over its time.</summary>
internal sealed class ProfileAlignment
{
    private readonly Timeline source;
    private readonly Timeline load;
    private readonly GapFill? fill;

    /// <summary>The ticks from the start of the series to that of the load.</summary>
    private readonly long lead;

    /// <exception cref="HeadroomException">The two clocks cannot be related, or the series does not cover the load.</exception>
    public ProfileAlignment(Download download, Timeline source, Timeline load, bool ignoresDates)
    {
        (this.source, this.load, fill) = (source, load, download.Times.Gaps);
        if (ignoresDates || source.Start is null || load.Start is null)
        {
            Require.That(
                ignoresDates || Length(source) == Length(load),
                $"{download.Label}: found {ImportedSeries.Span(source)}, but the load has {ImportedSeries.Span(load)}, "
                + "and not both have dates. Add --ignore-dates to lay the first steps together.");
            Words = "from its first step";
        }
        else if (source.UtcOffset is not null && load.UtcOffset is not null)
        {
            (lead, Words) = (Stamp.Of(load, 0).Instant - Stamp.Of(source, 0).Instant, "by UTC");
        }
        else
        {
            // Sun that is laid on the wrong hours would give a wrong result with no sign of it.
            Require.That(
                source.UtcOffset != TimeSpan.Zero || source.ClockChanges.Length > 0 || download.Times.Zone is not null,
                $"{download.Label}: the times are in UTC, but the load's clock is not known. "
                + "Name the load's clock with --time-zone, as in --time-zone Europe/Paris or --time-zone UTC.");
            Require.That(
                load.UtcOffset is null,
                $"{download.Label}: the load's times have an offset from UTC, but these have none. "
                + "Name their clock with --time-zone, as in --time-zone Europe/Paris or --time-zone UTC.");
            (lead, Words) = (MaintenanceTimes.LocalTicks(source, load.Start.Value), "by the local clock");
            if (download.Times.Zone is null && source.ClockChanges.IsEmpty && !load.ClockChanges.IsEmpty)
            {
                download.Problems.Warn(
                    $"{download.Label}: the load's clock changes in summer, and this one does not. If these times are in UTC, "
                    + "import the load with its own --time-zone, and these with --time-zone UTC.");
            }
        }

        Words += source.Step == load.Step
            ? ""
            : source.Step < load.Step ? ", averaged over each step" : ", held through its steps";
        long missing = Math.Max(0, -lead) + Math.Max(0, lead + Length(load) - Length(source));
        if (missing == 0)
            return;
        bool isFillable = missing <= 2 * TimeSpan.TicksPerDay && 2 * missing < Length(load);
        Require.That(
            isFillable && fill is not null,
            $"{download.Label}: found {ImportedSeries.Span(source)}; "
            + $"expected them to cover the load's {ImportedSeries.Span(load)}. "
            + (isFillable
                ? "Add --gaps previous, previous-day or zero to fill the rest."
                : "For the weather of another year, add --ignore-dates."));
        download.Problems.Warn(Invariant(
            $"{download.Label}: filled the {new TimeSpan(missing).TotalHours:G4} h of the load that the series does not reach."));
    }

    /// <summary>How it was done, in a phrase.</summary>
    public string Words { get; }

    public double[] Apply(double[] values)
    {
        double[] means = new double[load.StepCount];
        long length = source.Step.Ticks;
        for (int step = 0; step < means.Length; step++)
        {
            long from = Math.Max(0, lead + step * load.Step.Ticks);
            long to = Math.Min(Length(source), lead + (step + 1) * load.Step.Ticks);
            double mean = to > from ? 0 : double.NaN;
            for (long part = from / length; to > from && part * length < to; part++)
            {
                double overlap = Math.Min(to, (part + 1) * length) - Math.Max(from, part * length);
                mean += values[part] * (overlap / (to - from));
            }

            means[step] = Math.Min(1, mean);
        }

        if (fill is { } way)
            Gaps.Fill(means, way, (int)Math.Max(1, TimeSpan.TicksPerDay / load.Step.Ticks));
        return means;
    }

    private static long Length(Timeline timeline) => timeline.Step.Ticks * timeline.StepCount;
}
