namespace Headroom.Formats;

/// <summary>The table <c>maintenance</c>: a row for each planned outage of a machine.</summary>
internal static class MaintenanceTable
{
    /// <summary>Gives the units among <paramref name="equipment"/> their planned outages.</summary>
    /// <param name="table">The table.</param>
    /// <param name="equipment">What has been read so far.</param>
    /// <param name="hasAllUnits">Whether every row of <c>units</c> was read, so that any other name is a fault here.</param>
    /// <param name="load">The load, unless it is at fault.</param>
    public static List<Equipment> Read(Table table, List<Equipment> equipment, bool hasAllUnits, LoadDraft? load)
    {
        Column? name = table.Header.Required("unit"), copy = table.Header.Optional("copy");
        Timeline? timeline = load?.Time?.Timeline;
        MaintenanceTimes times = new(table, timeline, load?.IsDailyPeaks ?? false);
        Dictionary<string, GeneratingUnit> units = equipment.OfType<GeneratingUnit>().ToDictionary(unit => unit.Name);
        List<Entry> entries = [];
        foreach (int row in table.Rows(Limits.Steps, mayBeEmpty: true))
        {
            if (load is { Time: null })
                throw new InvalidDataException($"{load.Label} has no order in time; expected a load by hour, time or day.");
            GeneratingUnit? unit = null;
            if (table.Text(name) is { } text && !units.TryGetValue(text, out unit) && hasAllUnits)
                table.Unexpected(name, $"the name of a unit: {Problems.List(units.Keys)}");
            double machine = unit is null ? double.NaN : ReadCopy(table, copy, unit);
            if (times.Read() is (double from, double to) && !double.IsNaN(machine))
                entries.Add(new(row, unit!.Name, new((int)machine, from, to)));
        }

        CheckOverlaps(table, entries);
        if (entries.Find(entry => entry.Outage.Steps(timeline!) is var (from, to) && from == to) is { } idle)
            table.Problems.Warn($"{table.Place(idle.Row)}: no step begins within this outage, so it changes nothing.");
        ILookup<string, PlannedOutage> planned = entries.ToLookup(entry => entry.Unit, entry => entry.Outage);
        for (int place = 0; place < equipment.Count; place++)
        {
            if (equipment[place] is GeneratingUnit unit && planned.Contains(unit.Name))
                equipment[place] = unit with { PlannedOutages = [.. planned[unit.Name]] };
        }

        return equipment;
    }

    /// <summary>An empty cell could mean one machine or all, so it stands only for a unit that has no other.</summary>
    private static double ReadCopy(Table table, Column? copy, GeneratingUnit unit)
    {
        if (unit.Count == 1 && table.Cell(copy).IsEmpty)
            return 1;
        string which = Invariant($"a machine of {Problems.Quote(unit.Name)}, from 1 to its count of {unit.Count}");
        if (copy is null)
            table.Error($"found no column copy; expected one that names {which}.");
        return table.Number(copy, new(1, unit.Count, which, IsWhole: true));
    }

    private static void CheckOverlaps(Table table, List<Entry> entries)
    {
        foreach (IGrouping<(string, int), Entry> machine in entries.GroupBy(entry => (entry.Unit, entry.Outage.Copy)))
        {
            Entry? last = null;
            foreach (Entry entry in machine.OrderBy(entry => entry.Outage.StartHour))
            {
                if (last?.Outage.EndHour > entry.Outage.StartHour + 1e-6)
                {
                    table.Problems.Add(
                        Invariant($"{table.Place(entry.Row)}: found an outage that overlaps that of the same machine ")
                        + Invariant($"in row {last.Row}; expected them apart, joined into one, or of different copies."),
                        table.Label);
                }

                last = last?.Outage.EndHour > entry.Outage.EndHour ? last : entry;
            }
        }
    }

    private sealed record Entry(int Row, string Unit, PlannedOutage Outage);
}
