namespace Headroom.Formats;

/// <summary>Sums up the areas of a system, and its equipment other than units. Ratings are nominal.</summary>
internal static class SystemPartsResult
{
    public static ResultObject Describe(PowerSystem system) => new()
    {
        { "tie_count", "Ties", system.Ties.Sum(tie => tie.Count), ShownIf(!system.Ties.IsEmpty) },
        { "interface_count", "Interfaces", system.Interfaces.Length, ShownIf(!system.Interfaces.IsEmpty) },
        { "storage_count", "Stores", system.Stores.Sum(store => store.Count), ShownIf(!system.Stores.IsEmpty) },
        {
            "demand_response_count", "Demand response programs", system.DemandResponses.Sum(response => response.Count),
            ShownIf(!system.DemandResponses.IsEmpty)
        },
        LimitedEnergy(system, system.Stores, system.DemandResponses, isRow: false),
        { "areas", "Areas", Areas(system), ShownIf(system.Load.Areas.Length > 1) },
    };

    private static Views ShownIf(bool isPresent) => isPresent ? Views.All : Views.Detail;

    private static double Total<T>(IEnumerable<T> equipment, Func<T, Varying> rating)
        where T : Equipment => equipment.Sum(item => rating(item).Nominal * item.Count);

    private static ResultObject LimitedEnergy(
        PowerSystem system, IEnumerable<Store> stores, IEnumerable<DemandResponse> responses, bool isRow)
    {
        Views ofStores = ShownIf(!system.Stores.IsEmpty), ofResponses = ShownIf(!system.DemandResponses.IsEmpty);
        return new()
        {
            { "storage_mw", isRow ? "Storage" : "Storage power", Total(stores, store => store.DischargeMw), "MW", ofStores },
            { "storage_mwh", isRow ? "Storage" : "Storage energy", Total(stores, store => store.EnergyMwh), "MWh", ofStores },
            { "demand_response_mw", "Demand response", Total(responses, response => response.CapacityMw), "MW", ofResponses },
        };
    }

    private static ResultTable Areas(PowerSystem system)
    {
        ILookup<int, GeneratingUnit> units = system.Units.ToLookup(unit => system.AreaIndex(unit.Area));
        ILookup<int, Store> stores = system.Stores.ToLookup(store => system.AreaIndex(store.Area));
        ILookup<int, DemandResponse> responses = system.DemandResponses.ToLookup(response => system.AreaIndex(response.Area));
        ILookup<string, double> imports = Imports(system);
        return new([.. system.Load.Areas.Select((name, area) => new ResultObject
        {
            { "area", "Area", name },
            { "unit_count", "Units", units[area].Sum(unit => unit.Count) },
            { "installed_mw", "Installed", Total(units[area], unit => unit.CapacityMw), "MW" },
            { "peak_mw", "Peak", Peak(system.Load, area), "MW" },
            { "energy_mwh", "Energy", system.Load.EnergyOf(area), "MWh" },
            { "import_mw", "Import limit", imports[name].Sum(), "MW" },
            LimitedEnergy(system, stores[area], responses[area], isRow: true),
        })])
        { IsKeyed = true };
    }

    /// <summary>For each area, what each neighbour can send: the ties together, within their interface.</summary>
    private static ILookup<string, double> Imports(PowerSystem system)
    {
        Dictionary<(string From, string To), double> mw = [];
        foreach (Tie tie in system.Ties)
        {
            mw[(tie.From, tie.To)] = mw.GetValueOrDefault((tie.From, tie.To)) + tie.CapacityMw.Nominal * tie.Count;
            mw[(tie.To, tie.From)] = mw.GetValueOrDefault((tie.To, tie.From)) + tie.ReverseCapacityMw.Nominal * tie.Count;
        }

        foreach (InterfaceLimit limit in system.Interfaces.Where(limit => mw.ContainsKey((limit.From, limit.To))))
        {
            mw[(limit.From, limit.To)] = Math.Min(mw[(limit.From, limit.To)], limit.CapacityMw.Nominal);
            mw[(limit.To, limit.From)] = Math.Min(mw[(limit.To, limit.From)], limit.ReverseCapacityMw.Nominal);
        }

        return mw.ToLookup(way => way.Key.To, way => way.Value);
    }

    private static double Peak(Load load, int area) => load switch
    {
        LoadSeries series => series.AreaMw(area).ToArray().Max(),
        LoadLevels levels => levels.AreaMw(area).ToArray().Where((_, level) => levels.Hours[level] > 0).Max(),
        _ => load.PeakMw,
    };
}
