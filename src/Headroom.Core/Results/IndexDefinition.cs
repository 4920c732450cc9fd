namespace Headroom;

/// <summary>How an index is named in files and shown to people.</summary>
/// <param name="Key">Its name in JSON, tables and criteria.</param>
/// <param name="Label">Its name for a person.</param>
/// <param name="Unit">Its unit; empty for a share.</param>
/// <param name="GrowsWithPeriod">Whether it is a total over the period, and so can be stated per year.</param>
/// <param name="Of">Reads it from a set of indices.</param>
internal sealed record IndexDefinition(string Key, string Label, string Unit, bool GrowsWithPeriod, Func<Indices, Estimate?> Of)
{
    public static IReadOnlyList<IndexDefinition> All { get; } =
    [
        new("lolp", "Loss-of-load probability", "", false, x => x.LossOfLoadProbability),
        new("lolh", "Hours short", "h", true, x => x.LossOfLoadHours),
        new("lole_daily_peak", "Days short at the peak", "days", true, x => x.DailyPeakLossOfLoadExpectation),
        new("lold", "Days with any shortfall", "days", true, x => x.LossOfLoadDays),
        new("eue", "Unserved energy", "MWh", true, x => x.ExpectedUnservedEnergy),
        new("edns", "Mean unserved power", "MW", false, x => x.ExpectedDemandNotServed),
        new("neue_ppm", "Unserved share of demand", "ppm", false, x => x.NormalizedUnservedEnergyPpm),
        new("eir", "Served share of demand", "", false, x => x.EnergyIndexOfReliability),
        new("lolf", "Events", "events", true, x => x.LossOfLoadFrequency),
        new("mean_event_duration", "Mean event duration", "h", false, x => x.MeanEventDuration),
        new("mean_event_energy", "Mean event energy", "MWh", false, x => x.MeanEventEnergy),
        new("mean_event_power", "Mean event power", "MW", false, x => x.MeanEventPower),
        new("load_curtailed", "Load curtailed", "MW", false, x => x.LoadCurtailed),
        new("eue_var95", "Unserved energy, 95th percentile", "MWh", false, x => x.UnservedEnergyValueAtRisk95),
        new("eue_cvar95", "Unserved energy, worst 5%", "MWh", false, x => x.UnservedEnergyConditionalValueAtRisk95),
        new("p_healthy", "Healthy share of steps", "", false, x => x.HealthyProbability),
        new("p_marginal", "Marginal share of steps", "", false, x => x.MarginalProbability),
    ];

    public static IndexDefinition? Find(string key) => All.FirstOrDefault(index => index.Key == key);
}
