namespace Headroom.Formats;

/// <summary>A row of <c>storage</c>.</summary>
internal sealed class StoreColumns : EquipmentColumns
{
    public static readonly Figure Discharge = Figure.Rating("discharge_mw");
    public static readonly Figure Charge = Figure.Rating("charge_mw");
    public static readonly Figure ChargeEfficiency = Figure.Fraction("charge_efficiency");
    public static readonly Figure DischargeEfficiency = Figure.Fraction("discharge_efficiency");
    public static readonly Figure Carryover = Figure.Fraction("carryover");
    public static readonly Figure Inflow = new("inflow_mw", NumberRange.Amount);
    public static readonly Figure Fill = Figure.Rating("fill_mw");
    public static readonly Figure Injection = Figure.Rating("injection_mw");

    private readonly FigureColumns discharge, charge, energy, chargeEfficiency, dischargeEfficiency, carryover;
    private readonly FigureColumns inflow, fill, injection;
    private readonly Column? area, initial;

    public StoreColumns(Table table, AreaNames areas, ProfilesTable profiles)
        : base(table, areas, profiles, Discharge.Name, Charge.Name, Figure.Energy.Name, "area")
    {
        (discharge, charge, energy) = (Columns(Discharge), Columns(Charge), Columns(Figure.Energy));
        (chargeEfficiency, dischargeEfficiency) = (Columns(ChargeEfficiency), Columns(DischargeEfficiency));
        (carryover, inflow, fill, injection) = (Columns(Carryover), Columns(Inflow), Columns(Fill), Columns(Injection));
        area = table.Header.Optional("area");
        initial = table.Header.Optional("initial_fraction");
    }

    /// <summary>Refuses the columns that, if ignored, would leave a store lossless, full or firm against the user's intent.</summary>
    public override List<Equipment> ReadTable(List<Equipment> all, bool mayBeEmpty = true)
    {
        Table.Header.Refuse("charge_efficiency or discharge_efficiency", "efficiency", "round_trip_efficiency", "round_trip", "rte");
        Table.Header.Refuse("initial_fraction", "initial_soc", "initial_mwh", "initial_energy_mwh", "initial_charge");
        Table.Header.Refuse("inflow_profile or discharge_profile", "profile");
        return base.ReadTable(all, mayBeEmpty);
    }

    protected override Func<string, Equipment> ReadOwn(string? rowName)
    {
        Store store = new("unnamed", discharge.Read(), charge.Read(), energy.Read())
        {
            Area = Areas.Read(Table, area),
            ChargeEfficiency = chargeEfficiency.Read(1),
            DischargeEfficiency = dischargeEfficiency.Read(1),
            Carryover = carryover.Read(1),
            InflowMw = inflow.ReadOptional() ?? 0,
            FillMw = fill.ReadOptional(),
            InjectionMw = injection.ReadOptional(),
        };
        double fraction = Table.OptionalNumber(initial, NumberRange.Fraction) ?? 1;
        return name => store with { Name = name, InitialFraction = fraction };
    }
}
