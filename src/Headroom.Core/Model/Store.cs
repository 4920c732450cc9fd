namespace Headroom;

/// <summary>A battery, a pumped store or, with inflow, a reservoir. Power limits are on the grid's side.</summary>
public sealed record Store : Equipment
{
    /// <summary>Creates a lossless store that starts full.</summary>
    public Store(string name, Varying dischargeMw, Varying chargeMw, Varying energyMwh)
        : base(name)
    {
        DischargeMw = dischargeMw;
        ChargeMw = chargeMw;
        EnergyMwh = energyMwh;
    }

    /// <summary>Where it stands; may be left out in a system of one area.</summary>
    public string? Area { get; init; }

    /// <summary>The most power that it gives from stored energy.</summary>
    public Varying DischargeMw { get; init => field = Require.Amount(value, $"The discharge limit of '{Name}'"); }

    /// <summary>The most power that it takes from the grid.</summary>
    public Varying ChargeMw { get; init => field = Require.Amount(value, $"The charge limit of '{Name}'"); }

    /// <summary>The most energy that it holds.</summary>
    public Varying EnergyMwh { get; init => field = Require.Amount(value, $"The energy of '{Name}'"); }

    /// <summary>The share of what goes in, from the grid or from inflow, that is stored.</summary>
    public Varying ChargeEfficiency { get; init => field = Require.Fraction(value, $"The charge efficiency of '{Name}'"); } = 1;

    /// <summary>The share of what is drawn that reaches the grid.</summary>
    public Varying DischargeEfficiency { get; init => field = Require.Fraction(value, $"The discharge efficiency of '{Name}'"); } = 1;

    /// <summary>The share of the stored energy that is kept from one step to the next.</summary>
    public Varying Carryover { get; init => field = Require.Fraction(value, $"The carry-over of '{Name}'"); } = 1;

    /// <summary>How full it is when the period starts.</summary>
    public double InitialFraction { get; init => field = Require.Fraction(value, $"The initial fraction of '{Name}'"); } = 1;

    /// <summary>Natural inflow, which serves load, is stored or spills. It is lost while the store is down.</summary>
    public Varying InflowMw { get; init => field = Require.Amount(value, $"The inflow of '{Name}'"); }

    /// <summary>The limit on charging from the grid plus stored inflow; none by default.</summary>
    public Varying? FillMw { get; init; }

    /// <summary>The limit on inflow passed on plus discharge; <see cref="DischargeMw"/> by default.</summary>
    public Varying? InjectionMw { get; init; }

    internal override string Kind => "store";

    internal override IEnumerable<string?> AreasNamed => [Area];

    internal override IEnumerable<Varying> Figures =>
    [
        DischargeMw, ChargeMw, EnergyMwh, ChargeEfficiency, DischargeEfficiency, Carryover, InflowMw, FillMw ?? 0, InjectionMw ?? 0,
    ];
}
