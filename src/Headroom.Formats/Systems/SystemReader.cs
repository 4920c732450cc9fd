namespace Headroom.Formats;

/// <summary>Makes a system of a set of tables. Each is read even if another is bad, so that all problems come at once.</summary>
internal static class SystemReader
{
    public static PowerSystem Read(TableSource source, Action<string>? warn)
    {
        Problems problems = new(warn);
        Catalog catalog = new(source, problems);
        Settings settings = catalog.Read("settings", Settings.Read) ?? new();
        LoadDraft? draft = ReadLoad(catalog, settings, problems);
        DailyCycle? cycle = draft is null ? null : settings.CycleFor(draft, problems);
        ProfilesTable profiles = ProfilesTable.Read(catalog, draft);
        UnitStatesTable states = UnitStatesTable.Read(catalog, problems);
        AreaNames areas = new(draft);
        List<Equipment>? units = catalog.Read("units", table => UnitsTable.Read(table, areas, profiles, states));
        problems.ThrowIfAny();

        Load? load = problems.Build(draft!.Label, () => draft.Build(areas.Final, cycle));
        if (load is not null)
            settings.CheckLowLoad(load, problems);
        problems.ThrowIfAny();
        profiles.WarnOfUnused();
        return new(load!, units!) { Name = settings.Name ?? source.Name, Source = settings.Source };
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
