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
    private readonly Column? area, initial, capacity;

    /// <summary>In a candidate, <c>capacity_mw</c> stands in for a limit on discharging or charging that is left empty.</summary>
    public StoreColumns(Table table, AreaNames areas, ProfilesTable profiles, bool isCandidate = false)
        : base(table, areas, profiles, Needed(table, isCandidate))
    {
        capacity = isCandidate ? table.Header.Optional(Figure.Capacity.Name) : null;
        (discharge, charge, energy) = (Columns(Discharge), Columns(Charge), Columns(Figure.Energy));
        (chargeEfficiency, dischargeEfficiency) = (Columns(ChargeEfficiency), Columns(DischargeEfficiency));
        (carryover, inflow, fill, injection) = (Columns(Carryover), Columns(Inflow), Columns(Fill), Columns(Injection));
        area = table.Header.Optional("area");
        initial = table.Header.Optional("initial_fraction");

        // If ignored, these columns would leave a store lossless or full against the user's intent.
        if (!isCandidate || energy.Nominal is not null)
        {
            table.Header.Refuse("charge_efficiency or discharge_efficiency", "efficiency", "round_trip_efficiency", "round_trip", "rte");
            table.Header.Refuse("initial_fraction", "initial_soc", "initial_mwh", "initial_energy_mwh", "initial_charge");
        }
    }

    /// <summary>Refuses a profile that names no figure, which if ignored would leave a store firm.</summary>
    public override List<Equipment> ReadTable(List<Equipment> all, bool mayBeEmpty = true)
    {
        Table.Header.Refuse("inflow_profile or discharge_profile", "profile");
        return base.ReadTable(all, mayBeEmpty);
    }

    protected override Func<string, Equipment> ReadOwn(string? rowName)
    {
        double? standIn = Table.OptionalNumber(capacity, NumberRange.Amount);
        Varying Power(FigureColumns columns)
        {
            if (standIn is null && columns.Nominal is null && Table.RowIsSound)
                Table.Unexpected(capacity, $"the store's power, or both {Discharge.Name} and {Charge.Name}");
            return standIn is { } mw ? columns.Read(double.IsNaN(mw) ? 0 : mw) : columns.Read();
        }

        Store store = new("unnamed", Power(discharge), Power(charge), energy.Read())
        {
            Area = Areas.Read(Table, area),
            ChargeEfficiency = chargeEfficiency.Read(1),
            DischargeEfficiency = dischargeEfficiency.Read(1),
            Carryover = carryover.Read(1),
            InflowMw = inflow.ReadOptional() ?? 0,
            FillMw = fill.ReadOptional(),
            InjectionMw = injection.ReadOptional(),
        };
        if (Table.RowIsSound && standIn is { } rated && rated != store.DischargeMw.Nominal)
            Table.Unexpected(capacity, $"an empty cell or the same as {Discharge.Name}; the figures contradict each other");
        if (Table.RowIsSound && standIn is not null && store.EnergyMwh.Max == 0)
            Table.Unexpected(energy.Nominal, "a number above 0 for a store, or an empty cell for a unit");
        double fraction = Table.OptionalNumber(initial, NumberRange.Fraction) ?? 1;
        return name => store with { Name = name, InitialFraction = fraction };
    }

    private static string[] Needed(Table table, bool isCandidate) => isCandidate && table.Header.Optional(Figure.Capacity.Name) is not null
        ? [Figure.Energy.Name, "area"]
        : [Discharge.Name, Charge.Name, Figure.Energy.Name, "area"];
}
