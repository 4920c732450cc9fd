namespace Headroom;

/// <summary>
/// A deterministic rule as a criterion. It counts the nominal capacity of all units against the forecast peak of all areas
/// together, and so sees nothing of outages, profiles, storage, ties or forecast uncertainty.
/// </summary>
internal sealed record ReserveLimit(ReserveRule Rule) : Criterion
{
    public const string PercentKey = "reserve_percent", LargestUnitKey = "largest_unit", BothKey = "largest_unit_plus_percent";

    public const string Forms = $"{PercentKey}=15, {LargestUnitKey} and {BothKey}=10";

    public override bool IsMetBy(PowerSystem system, Assessment assessment)
    {
        ArgumentNullException.ThrowIfNull(system);
        return Rule.IsMet(system);
    }

    /// <summary>Whether the system's units would meet the rule at another peak.</summary>
    public bool IsMetBy(PowerSystem system, double peakMw) => peakMw - GreatestPeakMw(system) < Tolerance.ShortfallMw;

    /// <summary>The greatest peak at which the system's units meet the rule; 0 if there is none.</summary>
    public double GreatestPeakMw(PowerSystem system) => Rule.AllowedPeakMw(system);

    public override string ToString() => Rule is { CoversLargestUnit: true, Percent: 0 }
        ? LargestUnitKey
        : Invariant($"{(Rule.CoversLargestUnit ? BothKey : PercentKey)}={Rule.Percent}");
}
