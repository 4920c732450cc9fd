using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>The sums over independent samples, or batches, of their mean risk.</summary>
internal sealed class StateTally(ResultFrame frame) : ITally
{
    private readonly Risk[] risks = new Risk[frame.Areas.Length + 1];

    public StateTally(StateModel model)
        : this(model.Frame)
    {
    }

    public ConvergenceTally Convergence { get; } = new();

    /// <summary>Adds a sample or a batch and clears its sums. One with no risk need not be added.</summary>
    /// <param name="number">Its number within the run.</param>
    /// <param name="sums">Those of <see cref="StateRisk"/>.</param>
    /// <param name="weight">The weight of all its states, short or not.</param>
    /// <param name="shortSamples">How many of its samples were short.</param>
    /// <param name="events">The events that began, in the order of the sums; empty where they are not counted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Close(long number, Span<RiskSums> sums, double weight, int shortSamples, Span<int> events = default)
    {
        double hours = frame.PeriodHours;
        for (int place = 0; place < sums.Length; place++)
        {
            if (sums[place] is { Short: 0, PeakDays: 0 })
                continue;
            double share = Math.Min(1, sums[place].Short / weight), mw = sums[place].Unserved / weight / Milliwatts.PerMw;
            ref Risk risk = ref risks[place];
            risk.Share.Add(share);
            risk.UnservedMw.Add(mw);
            risk.PeakDays.Add(sums[place].PeakDays / weight);
            if (place == 0)
                Convergence.Add(number, share, mw * hours, shortSamples);
            if (events.IsEmpty)
                continue;
            double perPeriod = events[place] * (hours / weight);
            risk.Events.Add(perPeriod);
            risk.ShareByEvents.Add(share * perPeriod);
            risk.UnservedByEvents.Add(mw * perPeriod);
        }

        sums.Clear();
        events.Clear();
    }

    public void Pass(TallyStream stream)
    {
        Convergence.Pass(stream);
        foreach (ref Risk risk in risks.AsSpan())
        {
            stream.Pass(ref risk.Share);
            stream.Pass(ref risk.UnservedMw);
            stream.Pass(ref risk.PeakDays);
            stream.Pass(ref risk.Events);
            stream.Pass(ref risk.ShareByEvents);
            stream.Pass(ref risk.UnservedByEvents);
        }
    }

    public Assessment ToAssessment(string method, long count) => frame.ToAssessment(method, area =>
    {
        Risk risk = risks[StateRisk.PlaceOf(area)];
        double hours = frame.PeriodHours;
        Indices indices = frame.FromStates(area, risk.Share.Mean(count), risk.UnservedMw.Mean(count), risk.PeakDays.Mean(count));
        return !frame.CountsEvents ? indices : indices with
        {
            LossOfLoadFrequency = risk.Events.Mean(count),
            MeanEventDuration = risk.Share.Per(risk.Events, risk.ShareByEvents, count)?.Times(hours),
            MeanEventEnergy = risk.UnservedMw.Per(risk.Events, risk.UnservedByEvents, count)?.Times(hours),
        };
    });

    private struct Risk
    {
        public Moments Share, UnservedMw, PeakDays, Events;
        public ExactSum ShareByEvents, UnservedByEvents;
    }
}
