using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>The histograms of the system's periods and events, and the sums over events that their deviations need.</summary>
internal sealed class SpreadTally(double stepHours)
{
    private readonly Histogram periodHours = new(), periodEnergy = new(), periodEvents = new();
    private readonly Histogram eventHours = new(), eventEnergy = new(), eventPower = new();
    private ExactSum eventStepsSquared, eventEnergySquared, eventPowerSquared;

    private Histogram[] Histograms => [periodHours, periodEnergy, periodEvents, eventHours, eventEnergy, eventPower];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddEvent(int steps, double mwSteps)
    {
        double mwh = mwSteps * stepHours, mw = mwSteps / steps;
        eventHours.Add(steps * stepHours);
        eventEnergy.Add(mwh);
        eventPower.Add(mw);
        eventStepsSquared.Add((double)steps * steps);
        eventEnergySquared.Add(mwh * mwh);
        eventPowerSquared.Add(mw * mw);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPeriod(in PeriodShortfall period)
    {
        periodHours.Add(period.Steps * stepHours);
        periodEnergy.Add(period.UnservedMwSteps * stepHours);
        periodEvents.Add(period.Events);
    }

    public void Pass(TallyStream stream)
    {
        foreach (Histogram histogram in Histograms)
            stream.Pass(histogram.Counts);
        stream.Pass(ref eventStepsSquared);
        stream.Pass(ref eventEnergySquared);
        stream.Pass(ref eventPowerSquared);
    }

    public List<Distribution> ToDistributions(RiskTally risk, long samples)
    {
        static Distribution Of(
            string key, string label, string unit, long count, in Moments moments, double scale, List<HistogramBin> bins) =>
            new(key, label, unit, count, moments.Mean(count).Value * scale, moments.StandardDeviation(count) * scale, bins);

        List<Distribution> all =
        [
            Of("period_hours", "Hours short in a period", "h", samples, risk.Steps, stepHours, periodHours.Bins(samples, stepHours)),
            Of("period_energy", "Unserved energy in a period", "MWh", samples, risk.Energy, 1, periodEnergy.Bins(samples, 0)),
            Of("period_events", "Events in a period", "events", samples, risk.Events, 1, periodEvents.Bins(samples, 1)),
        ];
        long events = eventHours.Counts.Sum();
        if (events == 0)
            return all;

        Moments steps = new() { Sum = risk.Steps.Sum, Squares = eventStepsSquared };
        Moments energy = new() { Sum = risk.Energy.Sum, Squares = eventEnergySquared };
        Moments power = new() { Sum = risk.EventPower.Sum, Squares = eventPowerSquared };
        all.Add(Of("event_duration", "Duration of an event", "h", events, steps, stepHours, eventHours.Bins(events, stepHours)));
        all.Add(Of("event_energy", "Unserved energy of an event", "MWh", events, energy, 1, eventEnergy.Bins(events, 0)));
        all.Add(Of("event_power", "Mean power of an event", "MW", events, power, 1, eventPower.Bins(events, 0)));
        return all;
    }
}
