using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>The sums over samples from which the chronological indices of the system, or of one area, follow.</summary>
internal sealed class RiskTally
{
    private Moments steps, energy, events, days, peaks, eventPower, curtailed;
    private ExactSum stepsByEvents, energyByEvents, eventPowerByEvents;

    public TailTally Tail { get; } = new();

    public ref readonly Moments Steps => ref steps;

    public ref readonly Moments Energy => ref energy;

    public ref readonly Moments Events => ref events;

    public ref readonly Moments EventPower => ref eventPower;

    /// <summary>Adds a period that had a shortfall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in PeriodShortfall period, double stepHours)
    {
        double mwh = period.UnservedMwSteps * stepHours;
        steps.Add(period.Steps);
        energy.Add(mwh);
        events.Add(period.Events);
        days.Add(period.Days);
        peaks.Add(period.Peaks);
        eventPower.Add(period.EventPowerMw);
        curtailed.Add(period.UnservedMwSteps / period.Steps);
        stepsByEvents.Add((double)period.Steps * period.Events);
        energyByEvents.Add(mwh * period.Events);
        eventPowerByEvents.Add(period.EventPowerMw * period.Events);
        Tail.Add(mwh);
    }

    public void Pass(TallyStream stream)
    {
        stream.Pass(ref steps);
        stream.Pass(ref energy);
        stream.Pass(ref events);
        stream.Pass(ref days);
        stream.Pass(ref peaks);
        stream.Pass(ref eventPower);
        stream.Pass(ref curtailed);
        stream.Pass(ref stepsByEvents);
        stream.Pass(ref energyByEvents);
        stream.Pass(ref eventPowerByEvents);
        Tail.Pass(stream);
    }

    /// <summary>The indices of an area, or with null of the system, after so many samples.</summary>
    public Indices ToIndices(ResultFrame frame, int? area, long samples)
    {
        Timeline timeline = frame.Period!.Timeline;
        Estimate stepsShort = steps.Mean(samples), unserved = energy.Mean(samples);
        Indices indices = frame.FromMeans(area, stepsShort.Times(1.0 / timeline.StepCount), unserved.Times(1 / frame.PeriodHours));
        if (!frame.GivesEnergy)
            return indices;

        (Estimate percentile, Estimate worst) = Tail.Worst5Percent(samples);
        return indices with
        {
            // These two again, as they were counted: dividing by the period and multiplying back would blur whole numbers.
            LossOfLoadHours = stepsShort.Times(timeline.StepHours),
            ExpectedUnservedEnergy = unserved,
            DailyPeakLossOfLoadExpectation = frame.KnowsPeaks ? peaks.Mean(samples) : null,
            LossOfLoadDays = timeline.HasDays ? days.Mean(samples) : null,
            LossOfLoadFrequency = events.Mean(samples),
            MeanEventDuration = steps.Per(events, stepsByEvents, samples)?.Times(timeline.StepHours),
            MeanEventEnergy = energy.Per(events, energyByEvents, samples),
            MeanEventPower = eventPower.Per(events, eventPowerByEvents, samples),
            LoadCurtailed = curtailed.Mean(samples),
            UnservedEnergyValueAtRisk95 = percentile,
            UnservedEnergyConditionalValueAtRisk95 = worst,
        };
    }
}
