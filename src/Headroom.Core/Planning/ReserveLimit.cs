namespace Headroom;

/// <summary>
/// A deterministic rule. It counts the nominal capacity of all units against the forecast peak of all areas together, and
/// so sees nothing of outages, profiles, storage, ties or forecast uncertainty.
/// </summary>
internal sealed record ReserveLimit : Criterion
{
    public const string PercentKey = "reserve_percent", LargestUnitKey = "largest_unit", BothKey = "largest_unit_plus_percent";

    public const string Forms = $"{PercentKey}=15, {LargestUnitKey} and {BothKey}=10";

    public ReserveLimit(double percent, bool coversLargestUnit)
    {
        Percent = Require.Amount(percent, "The percentage of reserve");
        CoversLargestUnit = coversLargestUnit;
    }

    public double Percent { get; }

    public bool CoversLargestUnit { get; }

    public override bool IsMetBy(PowerSystem system, Assessment assessment) => IsMetBy(system);

    public bool IsMetBy(PowerSystem system)
    {
        ArgumentNullException.ThrowIfNull(system);
        return system.Load.PeakMw <= GreatestPeakMw(system) + Slack * system.InstalledMw;
    }

    /// <summary>The greatest peak at which the system's units meet the rule.</summary>
    public double GreatestPeakMw(PowerSystem system)
    {
        double largestMw = system.Units.Where(unit => unit.Count > 0).Max(unit => (double?)unit.CapacityMw.Nominal) ?? 0;
        return (system.InstalledMw - (CoversLargestUnit ? largestMw : 0)) / (1 + Percent / 100);
    }

    public override string ToString() =>
        CoversLargestUnit && Percent == 0 ? LargestUnitKey : Invariant($"{(CoversLargestUnit ? BothKey : PercentKey)}={Percent}");
}
