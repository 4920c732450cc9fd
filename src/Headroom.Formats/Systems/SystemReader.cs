namespace Headroom.Formats;

/// <summary>Makes a system of a set of tables. Each is read even if another is bad, so that all problems come at once.</summary>
internal static class SystemReader
{
    public static PowerSystem Read(TableSource source, Action<string>? warn, bool needsCandidates = true)
    {
        Problems problems = new(warn);
        Catalog catalog = new(source, problems);
        Settings settings = catalog.Read("settings", Settings.Read) ?? new();
        LoadDraft? draft = ReadLoad(catalog, settings, problems);
        DailyCycle? cycle = draft is null ? null : settings.CycleFor(draft, problems);
        ProfilesTable profiles = ProfilesTable.Read(catalog, draft);
        UnitStatesTable states = UnitStatesTable.Read(catalog, problems);
        AreaNames areas = new(draft);
        List<Equipment> equipment = [];
        bool mayLackUnits = catalog.Has("storage");
        catalog.Read("units", table => new UnitColumns(table, areas, profiles, states).ReadTable(equipment, mayLackUnits));
        bool hasAllUnits = problems.Count == 0;
        catalog.Read("maintenance", table => MaintenanceTable.Read(table, equipment, hasAllUnits, draft));
        catalog.Read("ties", table => new TieColumns(table, areas, profiles).ReadTable(equipment));
        catalog.Read("storage", table => new StoreColumns(table, areas, profiles).ReadTable(equipment));
        catalog.Read("demand_response", table => new DemandResponseColumns(table, areas, profiles).ReadTable(equipment));
        List<InterfaceLimit>? interfaces =
            catalog.Read("interfaces", table => InterfacesTable.Read(table, areas, profiles, equipment.OfType<Tie>()));
        Problems ofOffers = needsCandidates ? problems : new(warn);
        CandidatesTable? offers = catalog.Read(
            "candidates", table => new CandidatesTable(table, areas, profiles, states).Read(equipment, states), ofOffers);
        if (offers?.IsComplete ?? !catalog.Has("candidates"))
            states.RequireOwners(offers?.RowOfName.Keys ?? (ICollection<string>)[]);
        if (problems.Count == 0 && !equipment.Exists(item => item is GeneratingUnit or Store))
            problems.Add($"{catalog.Label("units")}: found a header and nothing else; expected at least one unit or store.");
        problems.ThrowIfAny();

        Load? load = problems.Build(draft!.Label, () => draft.Build(areas.Final, cycle));
        if (load is not null)
            settings.CheckLowLoad(load, problems);
        problems.ThrowIfAny();
        profiles.WarnOfUnused();
        PowerSystem system = new(load!, equipment, interfaces) { Name = settings.Name ?? source.Name, Source = settings.Source };
        try
        {
            ofOffers.ThrowIfAny();
        }
        catch (HeadroomException refusal)
        {
            problems.Warn($"Leaving out the candidates, which only planning needs: {refusal.Problems[0]}");
            return system;
        }

        return offers is null ? system : system.WithCandidates(offers.Candidates);
    }

    private static LoadDraft? ReadLoad(Catalog catalog, Settings settings, Problems problems)
    {
        if (catalog.Has("load_transitions") && !catalog.Has("load_levels"))
            problems.Add($"{catalog.Label("load_transitions")}: found transitions with no levels to join; expected load_levels.csv.");
        return catalog.LoadTable switch
        {
            "load" => catalog.Read("load", LoadTable.Read),
            "load_levels" => catalog.Read("load_levels", table => LoadLevelsTable.Read(table, catalog)),
            "load_curve" => catalog.Read("load_curve", table => LoadCurveTable.Read(table, settings.CurveIsDailyPeaks)),
            _ => null,
        };
    }
}
