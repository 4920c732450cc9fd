namespace Headroom.Formats;

/// <summary>A row of <c>units</c>.</summary>
internal sealed class UnitColumns : EquipmentColumns
{
    private readonly UnitStatesTable states;
    private readonly FigureColumns capacity;
    private readonly Column? area;
    private readonly Column? cost;
    private readonly Column? maintenance;
    private bool headerLacksOutages;

    public UnitColumns(Table table, AreaNames areas, ProfilesTable profiles, UnitStatesTable states)
        : base(table, areas, profiles, "capacity_mw", "area")
    {
        this.states = states;
        capacity = Columns(Figure.Capacity);
        area = table.Header.Optional("area");
        cost = table.Header.Optional("cost_per_mwh");
        maintenance = table.Header.Optional("maintenance_weeks");
    }

    public override List<Equipment> ReadTable(List<Equipment> all, bool mayBeEmpty = true)
    {
        headerLacksOutages = !Outages.IsPresent && states.IsEmpty;
        if (headerLacksOutages)
            Table.Header.Missing("forced_outage_rate", "mttf_h", "failure_rate_per_day", "failure_rate_per_year");
        base.ReadTable(all, mayBeEmpty);
        if (Table.Header.Optional("name") is not null && !Table.LostRows)
            states.Owners = (RowOfName, Table.Label);
        return all;
    }

    protected override Func<string, Equipment> ReadOwn(string? rowName)
    {
        string? unitArea = Areas.Read(Table, area);
        Varying mw = capacity.Read();
        double? costPerMwh = Table.OptionalNumber(cost, NumberRange.Signed);
        double weeks = Table.OptionalNumber(maintenance, NumberRange.Amount) ?? 0;
        bool isRead = Table.TryNumber(capacity.Nominal, out double given) && given == mw.Nominal;
        UnitStates? unitStates = HasStates(rowName) ? states.Of(rowName!, isRead ? given : double.NaN) : null;
        return name => new GeneratingUnit(name, mw)
        {
            Area = unitArea,
            CostPerMwh = costPerMwh,
            MaintenanceWeeks = weeks,
            States = unitStates,
        };
    }

    /// <summary>Unlike other equipment, a unit is never taken to be perfect for want of data.</summary>
    protected override OutageModel ReadOutage(string? rowName)
    {
        if (headerLacksOutages)
            return OutageModel.Never;
        if (HasStates(rowName))
            Table.Unexpected(Outages.FirstFilled, $"an empty cell, since the outages of {Problems.Quote(rowName)} are in unit_states");
        else if (Outages.FirstFilled is not null)
            return Outages.Read();
        else if (rowName is not null && states.IsComplete)
            Table.Error($"found no outage data for {Problems.Quote(rowName)}; expected {OutageColumns.Words}, or its unit_states.");
        return OutageModel.Never;
    }

    private bool HasStates(string? rowName) => rowName is not null && states.Has(rowName);
}
