namespace Headroom;

/// <summary>The risk of a system or an area. An index that the data or the method cannot give is null, never 0.</summary>
public sealed record Indices
{
    internal Indices()
    {
    }

    /// <summary>The share of the steps (hours, or daily peaks) that are short; with an exposure factor, of the time.</summary>
    public Estimate? LossOfLoadProbability { get; internal init; }

    /// <summary>The hours short in a period: LOLE in hours.</summary>
    public Estimate? LossOfLoadHours { get; internal init; }

    /// <summary>The days in a period whose peak step is short: the classic LOLE.</summary>
    public Estimate? DailyPeakLossOfLoadExpectation { get; internal init; }

    /// <summary>The days in a period with any shortfall.</summary>
    public Estimate? LossOfLoadDays { get; internal init; }

    /// <summary>The energy unserved in a period, in MWh.</summary>
    public Estimate? ExpectedUnservedEnergy { get; internal init; }

    /// <summary>The unserved energy as a mean power over the period, in MW.</summary>
    public Estimate? ExpectedDemandNotServed { get; internal init; }

    /// <summary>The unserved energy in millionths of the energy demanded.</summary>
    public Estimate? NormalizedUnservedEnergyPpm { get; internal init; }

    /// <summary>The share of the energy demanded that is served.</summary>
    public Estimate? EnergyIndexOfReliability { get; internal init; }

    /// <summary>The events in a period; an event is an unbroken run of short steps.</summary>
    public Estimate? LossOfLoadFrequency { get; internal init; }

    /// <summary>The mean length of an event, in hours.</summary>
    public Estimate? MeanEventDuration { get; internal init; }

    /// <summary>The mean energy unserved in an event, in MWh.</summary>
    public Estimate? MeanEventEnergy { get; internal init; }

    /// <summary>The mean over events of energy divided by duration, in MW.</summary>
    public Estimate? MeanEventPower { get; internal init; }

    /// <summary>The mean over periods of unserved energy divided by hours short (0 where none), in MW.</summary>
    public Estimate? LoadCurtailed { get; internal init; }

    /// <summary>The unserved energy that one period in twenty exceeds, in MWh.</summary>
    public Estimate? UnservedEnergyValueAtRisk95 { get; internal init; }

    /// <summary>The mean unserved energy of the worst 5% of periods, in MWh.</summary>
    public Estimate? UnservedEnergyConditionalValueAtRisk95 { get; internal init; }

    /// <summary>The share of steps whose reserve covers the largest available unit.</summary>
    public Estimate? HealthyProbability { get; internal init; }

    /// <summary>The share of steps that are not short, yet not healthy.</summary>
    public Estimate? MarginalProbability { get; internal init; }

    /// <summary>Each index that is given, a line each, with its unit.</summary>
    public override string ToString() =>
        string.Join('\n', Given().Select(item => $"{item.Index.Key} = {item.Estimate} {item.Index.Unit}".TrimEnd()));

    /// <summary>The indices that are not null, in the order of <see cref="IndexDefinition.All"/>.</summary>
    internal IEnumerable<(IndexDefinition Index, Estimate Estimate)> Given()
    {
        foreach (IndexDefinition index in IndexDefinition.All)
        {
            if (index.Of(this) is { } estimate)
                yield return (index, estimate);
        }
    }

    /// <summary>
    /// The indices that follow from the share of steps short and the mean unserved power, as far as the form of the
    /// load allows. Every method starts from here, so that all leave out the same ones.
    /// </summary>
    /// <param name="load">The load that was assessed.</param>
    /// <param name="shareShort">The share of steps, or with an exposure factor of the time, that is short.</param>
    /// <param name="meanUnservedMw">The mean over the same steps or time; null if the method cannot give it.</param>
    /// <param name="demandMwh">The energy demanded in the period, if the load says.</param>
    internal static Indices FromMeans(Load load, Estimate shareShort, Estimate? meanUnservedMw, double? demandMwh) =>
        FromMeans(load.PeriodHours, !load.IsDailyPeaks || load.Cycle is not null, shareShort, meanUnservedMw, demandMwh);

    /// <summary>The same, from the span of the load and whether it gives more than daily peaks.</summary>
    internal static Indices FromMeans(double hours, bool givesEnergy, Estimate shareShort, Estimate? meanUnservedMw, double? demandMwh)
    {
        if (!givesEnergy)
            return new() { LossOfLoadProbability = shareShort, DailyPeakLossOfLoadExpectation = shareShort.Times(hours / 24) };

        Estimate? energy = meanUnservedMw?.Times(hours);
        Estimate? share = demandMwh > 0 ? energy?.Times(1 / demandMwh.Value) : null;
        return new()
        {
            LossOfLoadProbability = shareShort,
            LossOfLoadHours = shareShort.Times(hours),
            ExpectedUnservedEnergy = energy,
            ExpectedDemandNotServed = meanUnservedMw,
            NormalizedUnservedEnergyPpm = share?.Times(1e6),
            EnergyIndexOfReliability = share is { } unserved ? new(1 - unserved.Value, unserved.StandardError) : null,
        };
    }
}
