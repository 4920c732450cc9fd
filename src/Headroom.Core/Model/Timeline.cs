namespace Headroom;

/// <summary>The regular steps of a chronological load.</summary>
public sealed class Timeline
{
    /// <summary>Steps of one length, from 5 minutes up.</summary>
    /// <param name="stepCount">How many steps there are.</param>
    /// <param name="step">The length of each.</param>
    /// <param name="start">The local time at which the first begins. Without it, days are blocks of 24 hours.</param>
    public Timeline(int stepCount, TimeSpan step, DateTime? start = null)
    {
        Require.That(
            stepCount is >= 1 and <= Limits.Steps, Invariant($"The load has {stepCount:N0} steps; expected 1 to {Limits.Steps:N0}."));
        Require.That(step >= TimeSpan.FromMinutes(5), Invariant($"The step is {step.TotalMinutes} minutes; expected 5 or more."));
        Require.That(
            step.TotalDays * stepCount < (DateTime.MaxValue - (start ?? default)).TotalDays - 1, "The load runs past the year 9999.");
        StepCount = stepCount;
        Step = step;
        Start = start is { } time ? DateTime.SpecifyKind(time, DateTimeKind.Unspecified) : null;
    }

    /// <summary>How many steps there are.</summary>
    public int StepCount { get; }

    /// <summary>The length of a step.</summary>
    public TimeSpan Step { get; }

    /// <summary>The local time at which the first step begins, if the steps are dated.</summary>
    public DateTime? Start { get; }

    internal double StepHours => Step.TotalHours;

    /// <summary>How far <see cref="Start"/> is ahead of UTC, where that is known.</summary>
    internal TimeSpan? UtcOffset { get; init; }

    /// <summary>From each of these steps on, in rising order, the local clock is ahead of the first step's by so much.</summary>
    internal ImmutableArray<(int Step, TimeSpan Ahead)> ClockChanges { get; init; } = [];

    /// <summary>Whether each step lies within a day, so that days can be counted.</summary>
    internal bool HasDays => Step <= TimeSpan.FromDays(1);

    /// <summary>The local time at which a step begins. Undated steps count from midnight of 1 January of year 1.</summary>
    internal DateTime ClockAt(int step)
    {
        TimeSpan ahead = TimeSpan.Zero;
        foreach ((int from, TimeSpan change) in ClockChanges)
        {
            if (from > step)
                break;
            ahead = change;
        }

        return (Start ?? default).AddTicks(Step.Ticks * step + ahead.Ticks);
    }

    /// <summary>The month of a step, from 1. Undated steps run through years of 365 days.</summary>
    internal int MonthAt(int step) => Start is null
        ? default(DateTime).AddTicks(Step.Ticks * step % (365 * TimeSpan.TicksPerDay)).Month
        : ClockAt(step).Month;

    /// <summary>The day in which each step begins, counted from 0.</summary>
    internal int[] DayOfEachStep()
    {
        int[] days = new int[StepCount];
        long first = ClockAt(0).Ticks / TimeSpan.TicksPerDay;
        for (int step = 1; step < StepCount; step++)
            days[step] = Math.Max(days[step - 1], (int)(ClockAt(step).Ticks / TimeSpan.TicksPerDay - first));
        return days;
    }
}
