namespace Headroom;

/// <summary>
/// The expected number of shortfall events in continuous time. One begins when capacity falls below the load, or when
/// the load or a profile moves while the machines stay as they are. The table has flows of <see cref="FlowKind.Crossing"/>.
/// </summary>
internal static class EventCount
{
    /// <summary>Whether the load says how it moves from one level to another.</summary>
    public static bool Fits(Load load) =>
        load.IsDailyPeaks
            ? load.Cycle is not null
            : load is LoadSeries or LoadLevels { Chain: not null } or LoadLevels { Count: 1 };

    /// <summary>The indices with the number of events and, if there are any, their mean duration and energy.</summary>
    public static Indices Added(Indices indices, double events)
    {
        Estimate? PerEvent(Estimate? total) => total?.Value / events is { } mean && double.IsFinite(mean) ? new(mean) : null;
        return indices with
        {
            LossOfLoadFrequency = new(events),
            MeanEventDuration = PerEvent(indices.LossOfLoadHours),
            MeanEventEnergy = PerEvent(indices.ExpectedUnservedEnergy),
        };
    }

    /// <summary>
    /// The events that begin in a stretch of steps with one table, after its first instant. What begins at that instant
    /// depends on what came before, and is the caller's to add. <paramref name="certainMw"/> starts with the stretch.
    /// </summary>
    public static double Within(
        LoadSeries load, Range stretch, OutageTable table, double[] certainMw, JointStates joint, CancellationToken cancellation)
    {
        (int first, int count) = stretch.GetOffsetAndLength(load.Timeline.StepCount);
        double[] shortBefore = [.. joint.Probability.Select(_ => 1.0)];
        double events = 0, hours = load.Timeline.StepHours;
        for (int step = first; step < first + count; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            joint.MoveTo(step);
            double falls = 0, leastShort = 0;
            for (int state = joint.Count - 1; state >= 0; state--)
            {
                double otherMw = certainMw[step - first] + joint.Mw[state];
                (double Probability, double PerHour) mean = table.FrequencyAt(load.TotalMw[step] - otherMw), atEnds = mean;
                if (load.Cycle is { } cycle)
                    mean = OverTheDay(mean, atEnds = table.FrequencyAt(cycle.LowLoadMw - otherMw), cycle);
                double onEntry = Math.Max(0, atEnds.Probability - shortBefore[state]);
                events += joint.Probability[state] * (mean.PerHour * hours + onEntry);
                shortBefore[state] = atEnds.Probability;

                // The flows add up to 0, so what all states share is taken out before it can cancel.
                leastShort = state == joint.Count - 1 ? mean.Probability : leastShort;
                falls += joint.Flow[state] * (mean.Probability - leastShort);
            }

            events += Math.Max(0, falls) * hours;
        }

        return events;
    }

    /// <summary>
    /// The events in the period of levels or a curve that <see cref="Fits"/>. Terms are sorted before they are added.
    /// </summary>
    public static double InPeriod(Load load, OutageTable table)
    {
        if (load.Cycle is not { } cycle)
            return OfChain((LoadLevels)load, table);
        (double, double) low = table.FrequencyAt(cycle.LowLoadMw);
        double PerHour(double lowMw, double highMw) =>
            OverTheDay(lowMw < highMw ? table.FrequencyBetween(lowMw, highMw) : table.FrequencyAt(highMw), low, cycle).PerHour;
        if (load is LoadLevels levels)
            return levels.TotalMw.ToArray().Select((mw, level) => levels.Hours[level] * PerHour(mw, mw)).Order().Sum();

        // A piece of the curve is cut at the low load, since the day's event begins at the rise above it and the fall below.
        ImmutableArray<(double TimeFraction, double Mw)> points = ((LoadCurve)load).Points;
        return load.PeriodHours * points.Zip(points.Skip(1), (from, to) =>
        {
            double cutMw = Math.Clamp(cycle.LowLoadMw, to.Mw, from.Mw);
            double above = cutMw < from.Mw ? (from.Mw - cutMw) / (from.Mw - to.Mw) : 0;
            double mean = above * PerHour(cutMw, from.Mw) + (1 - above) * PerHour(to.Mw, cutMw);
            return (to.TimeFraction - from.TimeFraction) * mean;
        }).Sum();
    }

    /// <summary>The two-level day (Htet Zarni Kyaw, 2004, section 3.4.3), which goes to its peak and back once.</summary>
    private static (double Probability, double PerHour) OverTheDay(
        (double Probability, double PerHour) peak, (double Probability, double PerHour) low, DailyCycle cycle)
    {
        double Mean(double atPeak, double atLow) => cycle.ExposureFactor * atPeak + (1 - cycle.ExposureFactor) * atLow;
        return (
            Mean(peak.Probability, low.Probability),
            Mean(peak.PerHour, low.PerHour) + Math.Abs(peak.Probability - low.Probability) / 24);
    }

    /// <summary>
    /// Counts events by their ends. That is as many as begin if the levels' weights are the chain's steady state, and
    /// otherwise leaves the rates to set only how long a shortfall lasts.
    /// </summary>
    private static double OfChain(LoadLevels load, OutageTable table)
    {
        (double Probability, double PerHour)[] risks = [.. load.TotalMw.ToArray().Select(table.FrequencyAt)];
        double EndedByLoad(int from) => risks
            .Select((next, to) => (load.Chain?.Rate(from, to) ?? 0) * Math.Max(0, risks[from].Probability - next.Probability))
            .Order().Sum();
        return risks.Select((risk, level) => load.Hours[level] * (risk.PerHour + EndedByLoad(level))).Order().Sum();
    }
}
