namespace Headroom.Formats;

/// <summary>The table <c>units</c>.</summary>
internal static class UnitsTable
{
    private static readonly NumberRange Count = NumberRange.Whole(0, Limits.Machines);

    public static List<Equipment> Read(Table table, AreaNames areas, ProfilesTable profiles, UnitStatesTable states)
    {
        Header header = table.Header;
        Column? name = header.Required("name"), capacity = header.Required("capacity_mw"), area = areas.ColumnOf(table);
        Column? category = header.Optional("category"), count = header.Optional("count"), cost = header.Optional("cost_per_mwh");
        Column? profile = header.Optional("profile"), maintenance = header.Optional("maintenance_weeks");
        OutageColumns outages = new(table);
        bool lacksOutageColumns = !outages.IsPresent && states.IsEmpty;
        if (lacksOutageColumns)
            header.Missing("forced_outage_rate", "mttf_h", "failure_rate_per_day", "failure_rate_per_year");

        List<Equipment> units = [];
        Dictionary<string, int> rows = [];
        long machines = 0;
        foreach (int _ in table.Rows(Limits.Machines))
        {
            string? unitName = table.UniqueText(name, rows), unitArea = areas.Read(table, area);
            double mw = table.Number(capacity, NumberRange.Amount), copies = table.OptionalNumber(count, Count) ?? 1;
            if (copies > 0 && (machines += (long)copies) > Limits.Machines)
                throw new InvalidDataException(Invariant($"row {table.Row} makes {machines:N0} machines; the limit is {Limits.Machines:N0}."));
            Varying capacityMw = profiles.Figure(table, mw, profile, isShare: true);
            double? costPerMwh = table.OptionalNumber(cost, NumberRange.Signed);
            double weeks = table.OptionalNumber(maintenance, NumberRange.Amount) ?? 0;

            OutageModel outage = OutageModel.Never;
            UnitStates? unitStates = null;
            if (unitName is not null && states.Has(unitName))
            {
                unitStates = states.Of(unitName, mw);
                table.Unexpected(
                    outages.FirstFilled, $"an empty cell, since the outages of {Problems.Quote(unitName)} are in unit_states");
            }
            else if (outages.FirstFilled is not null && !lacksOutageColumns)
            {
                outage = outages.Read();
            }
            else if (unitName is not null && states.IsComplete && !lacksOutageColumns)
            {
                table.Error(
                    $"found no outage data for {Problems.Quote(unitName)}; expected {OutageColumns.Words}, or its unit_states.");
            }

            if (table.RowIsSound)
            {
                units.Add(new GeneratingUnit(unitName!, capacityMw)
                {
                    Area = unitArea,
                    Category = table.OptionalText(category),
                    Count = (int)copies,
                    CostPerMwh = costPerMwh,
                    MaintenanceWeeks = weeks,
                    Outage = outage,
                    States = unitStates,
                });
            }
        }

        if (name is not null && !table.LostRows)
            states.RequireAmong(rows, table.Label);
        return units;
    }
}
