using System.Collections;
using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Follows the short steps of the system or of one area through a period, and joins them into events and days.</summary>
internal sealed class ShortfallTracker(DayCalendar calendar, int? area, SpreadTally? spread)
{
    private const int Never = -2;

    private readonly int[] dayOfStep = calendar.DayOfStep;
    private readonly BitArray isPeak = calendar.PeaksOf(area);
    private int lastStep = Never, lastDay = Never;
    private int steps, events, days, peaks, eventSteps;
    private double unserved, eventUnserved, eventPowerMw;

    public bool WasShort => steps > 0;

    /// <summary>Records a short step; steps come in rising order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int step, double milliwatts)
    {
        if (step != lastStep + 1 && eventSteps > 0)
            CloseEvent();
        int day = dayOfStep[step];
        days += day != lastDay ? 1 : 0;
        peaks += isPeak[step] ? 1 : 0;
        (lastStep, lastDay) = (step, day);
        steps++;
        eventSteps++;
        eventUnserved += milliwatts;
    }

    /// <summary>Ends a period that <see cref="WasShort"/>, and is ready for the next.</summary>
    public PeriodShortfall Close()
    {
        CloseEvent();
        PeriodShortfall period = new(steps, unserved / Milliwatts.PerMw, events, days, peaks, eventPowerMw);
        lastStep = lastDay = Never;
        steps = events = days = peaks = 0;
        unserved = eventPowerMw = 0;
        return period;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseEvent()
    {
        double mwSteps = eventUnserved / Milliwatts.PerMw;
        events++;
        unserved += eventUnserved;
        eventPowerMw += mwSteps / eventSteps;
        spread?.AddEvent(eventSteps, mwSteps);
        (eventSteps, eventUnserved) = (0, 0);
    }
}
