namespace Headroom;

/// <summary>
/// A deterministic criterion: installed capacity must exceed the peak by a percentage of the peak, by the largest unit, or
/// by both together (Htet Zarni Kyaw, 2004, equation 4.1). Units count at their nominal capacity, and nothing else counts.
/// </summary>
internal sealed record ReserveRule
{
    private ReserveRule(string key, double percent, bool coversLargestUnit)
    {
        Key = key;
        Percent = Require.Amount(percent, "The percentage reserve");
        CoversLargestUnit = coversLargestUnit;
    }

    public static ReserveRule LargestUnit { get; } = new("largest_unit", 0, coversLargestUnit: true);

    /// <summary>Its name in JSON.</summary>
    public string Key { get; }

    public double Percent { get; }

    public bool CoversLargestUnit { get; }

    /// <summary>Its name for a person.</summary>
    public string Label => !CoversLargestUnit ? Invariant($"{Percent}% of the peak")
        : this == LargestUnit ? "largest unit"
        : Invariant($"largest unit + {Percent}%");

    public static ReserveRule Percentage(double percent) => new("percentage", percent, coversLargestUnit: false);

    public static ReserveRule Both(double percent) => new("both", percent, coversLargestUnit: true);

    /// <summary>The nominal capacity of the largest machine; null if there is none.</summary>
    public static double? LargestUnitMw(PowerSystem system) =>
        system.Units.Where(unit => unit.Count > 0).Max(unit => (double?)unit.CapacityMw.Nominal);

    public double RequiredReserveMw(PowerSystem system) => FixedMw(system) + Percent * system.Load.PeakMw / 100;

    public bool IsMet(PowerSystem system) =>
        system.Load.PeakMw + RequiredReserveMw(system) - system.InstalledMw < Tolerance.ShortfallMw;

    /// <summary>The greatest peak at which the system meets the rule.</summary>
    public double AllowedPeakMw(PowerSystem system) => 100 * Math.Max(0, system.InstalledMw - FixedMw(system)) / (100 + Percent);

    private double FixedMw(PowerSystem system) => CoversLargestUnit ? LargestUnitMw(system) ?? 0 : 0;
}
