namespace Headroom;

/// <summary>Load that can be put off: borrowed in a short step, and unserved unless it is repaid in time.</summary>
public sealed record DemandResponse : Equipment
{
    /// <summary>Creates demand response that is repaid one for one.</summary>
    public DemandResponse(string name, Varying capacityMw, Varying energyMwh, Varying paybackMw, Varying paybackHours)
        : base(name)
    {
        CapacityMw = Require.Amount(capacityMw, $"The capacity of '{name}'");
        EnergyMwh = Require.Amount(energyMwh, $"The energy of '{name}'");
        PaybackMw = Require.Amount(paybackMw, $"The payback limit of '{name}'");
        PaybackHours = Require.Amount(paybackHours, $"The payback time of '{name}'");
    }

    /// <summary>Where it stands; may be left out in a system of one area.</summary>
    public string? Area { get; init; }

    /// <summary>The most load that it puts off in a step.</summary>
    public Varying CapacityMw { get; }

    /// <summary>The most energy that it may owe.</summary>
    public Varying EnergyMwh { get; }

    /// <summary>The most power with which it is repaid.</summary>
    public Varying PaybackMw { get; }

    /// <summary>The time, from the end of the step in which it first borrows, within which all of its debt is due.</summary>
    public Varying PaybackHours { get; }

    /// <summary>The debt taken on for each MWh borrowed.</summary>
    internal Varying BorrowEfficiency { get; init => field = Require.Fraction(value, $"The borrow efficiency of '{Name}'"); } = 1;

    /// <summary>The MWh needed to repay each MWh of debt.</summary>
    internal Varying PaybackEfficiency { get; init => field = Require.Fraction(value, $"The payback efficiency of '{Name}'"); } = 1;

    /// <summary>The factor on the debt from one step to the next: one plus the interest.</summary>
    internal Varying DebtGrowth { get; init; } = 1;

    internal override string Kind => "demand response";

    internal override IEnumerable<string?> AreasNamed => [Area];

    internal override IEnumerable<Varying> Figures =>
        [CapacityMw, EnergyMwh, PaybackMw, PaybackHours, BorrowEfficiency, PaybackEfficiency, DebtGrowth];
}
