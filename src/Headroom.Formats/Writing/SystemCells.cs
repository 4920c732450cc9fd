namespace Headroom.Formats;

/// <summary>A system as tables of cells, for any kind of file.</summary>
/// <param name="Tables">The tables that the system needs.</param>
/// <param name="Lost">A sentence for each thing that they do not hold.</param>
internal sealed record SystemCells(IReadOnlyList<CellTable> Tables, IReadOnlyList<string> Lost)
{
    /// <exception cref="HeadroomException">No tables can hold the steps of the load.</exception>
    public static SystemCells Of(PowerSystem system)
    {
        List<string> lost = [];
        NameCells names = new();
        ProfileCells profiles = new(lost);
        Load load = system.Load;
        EquipmentCells equipment = new(names, profiles, load is LoadCurve { Areas: [not Load.OnlyArea and var area] } ? area : null);
        GeneratingUnit[] units = [.. system.Units, .. system.Candidates.Select(offer => offer.Equipment).OfType<GeneratingUnit>()];
        List<CellTable> tables =
        [
            CellTable.Of("settings", SettingRows(system, names)),
            system.Units.IsEmpty
                ? new("units", ["name", "area", "capacity_mw", "forced_outage_rate"], [])
                : CellTable.Of("units", system.Units.Select(equipment.Row)),
            CellTable.Of("unit_states", units.SelectMany(equipment.States)),
            CellTable.Of("unit_transitions", units.SelectMany(equipment.Transitions)),
            CellTable.Of("ties", system.Ties.Select(equipment.Row)),
            CellTable.Of("interfaces", system.Interfaces.Select(equipment.Row)),
            CellTable.Of("storage", system.Stores.Select(equipment.Row)),
            CellTable.Of("demand_response", system.DemandResponses.Select(equipment.Row)),
            CandidateCells.Table(system.Candidates, equipment),
        ];
        if (load is LoadSeries series)
        {
            TimeCells time = new(series, lost);
            tables.Add(LoadCells.Series(series, time, names));
            tables.Add(MaintenanceCells.Table(system, time, names));
            if (!profiles.IsEmpty)
                tables.Add(profiles.Table(time));
        }
        else
        {
            tables.AddRange(load is LoadLevels levels ? LoadCells.Levels(levels, names) : [LoadCells.Curve((LoadCurve)load)]);
        }

        if (system.Uncertainty is not null)
            lost.Add("The uncertainty of the forecast, which is an option of each run.");
        if (system.Candidates.Any(offer => offer.Equipment is GeneratingUnit { PlannedOutages.IsEmpty: false }))
            lost.Add("The planned outages of candidates.");
        if (names.Loss is { } loss)
            lost.Add(loss);
        return new(tables.FindAll(table => table.Columns.Count > 0), lost);
    }

    private static IEnumerable<(string, object?)[]> SettingRows(PowerSystem system, NameCells names)
    {
        (string Key, object? Value)[] settings =
        [
            ("format", (double)Settings.Format),
            ("name", names.Cell(system.Name)),
            ("source", names.Cell(system.Source)),
            ("curve_of", system.Load is LoadCurve ? (system.Load.IsDailyPeaks ? "daily_peaks" : "hours") : null),
            ("exposure_factor", system.Load.Cycle?.ExposureFactor),
            ("low_load_mw", system.Load.Cycle?.LowLoadMw),
        ];
        return settings.Where(item => item.Value is not null)
            .Select(item => new (string, object?)[] { ("key", item.Key), ("value", item.Value) });
    }
}
