namespace Headroom;

/// <summary>
/// The little of a system that is needed to turn a tally into an <see cref="Assessment"/>. A checkpoint holds it, so that
/// the parts of a run are merged without the system.
/// </summary>
/// <param name="SystemName">The name of the system.</param>
/// <param name="PeriodHours">The span of the load.</param>
/// <param name="Areas">Their names, in order.</param>
/// <param name="DemandMwh">The energy demanded by the system and then by each area; empty where the load does not say.</param>
/// <param name="KnowsPeaks">Whether some steps or states are known to be the peaks of their days.</param>
internal sealed record ResultFrame(
    string SystemName, double PeriodHours, ImmutableArray<string> Areas, ImmutableArray<double> DemandMwh, bool KnowsPeaks)
{
    /// <summary>Set for a simulation in sequence; null where states are counted.</summary>
    public PeriodFrame? Period { get; init; }

    /// <summary>Whether a tally of states counts events too.</summary>
    public bool CountsEvents { get; init; }

    /// <summary>See <see cref="Assessment.Note"/>.</summary>
    public string? Note { get; init; }

    public bool GivesEnergy => !DemandMwh.IsEmpty;

    public static ResultFrame Of(PowerSystem system, bool knowsPeaks)
    {
        Load load = system.Load;
        ImmutableArray<double> demand = system.ExpectedEnergyMwh(null) is { } total
            ? [total, .. Enumerable.Range(0, load.Areas.Length).Select(area => system.ExpectedEnergyMwh(area)!.Value)]
            : [];
        return new(system.Name, load.PeriodHours, load.Areas, demand, knowsPeaks);
    }

    public ITally NewTally() => Period is null ? new StateTally(this) : new SimulationTally(this);

    /// <summary>The indices of an area, or with null of the system, that follow from the share short and the mean unserved power.</summary>
    public Indices FromMeans(int? area, Estimate shareShort, Estimate unservedMw) =>
        Indices.FromMeans(PeriodHours, GivesEnergy, shareShort, unservedMw, GivesEnergy ? DemandMwh[area + 1 ?? 0] : null);

    /// <summary>The indices of an area, or with null of the system, from means over the states.</summary>
    /// <param name="area">The area, by its place.</param>
    /// <param name="shareShort">The probability of a shortfall.</param>
    /// <param name="unservedMw">The mean unserved power.</param>
    /// <param name="peakDays">The mean, over all states, of the <see cref="DailyPeaks.Weight"/> of those that are short.</param>
    public Indices FromStates(int? area, Estimate shareShort, Estimate unservedMw, Estimate peakDays)
    {
        Indices indices = FromMeans(area, shareShort, unservedMw);
        Estimate? served = indices.EnergyIndexOfReliability;
        return indices with
        {
            DailyPeakLossOfLoadExpectation = indices.DailyPeakLossOfLoadExpectation ?? (KnowsPeaks ? peakDays : null),
            EnergyIndexOfReliability = served is { Value: < 0 } below ? new(0, below.StandardError) : served,
        };
    }

    /// <summary>A result with the indices of the system (null) and of each area. A single area's are the system's.</summary>
    public Assessment ToAssessment(string method, Func<int?, Indices> indicesOf)
    {
        Indices whole = indicesOf(null);
        return new(SystemName, PeriodHours, method, whole)
        {
            Areas = Areas.Index().ToDictionary(area => area.Item, area => Areas.Length == 1 ? whole : indicesOf(area.Index)),
            Note = Note,
        };
    }
}
