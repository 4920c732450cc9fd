namespace Headroom.Formats;

/// <summary>Writes a system in version 0.8.0 of the format of PRAS.</summary>
internal sealed class PrasWriter
{
    /// <summary>What PRAS's own sample gives an interface that has no limit.</summary>
    private const double NoLimitMw = uint.MaxValue;

    private readonly Hdf5Output file = new();
    private readonly PowerSystem system;
    private readonly Timeline timeline;
    private readonly PrasDatasets datasets;

    private PrasWriter(PowerSystem system, Timeline timeline) =>
        (this.system, this.timeline, datasets) = (system, timeline, new(file, timeline));

    /// <summary>Creates or replaces the file, and returns what it cannot hold.</summary>
    /// <exception cref="HeadroomException">The system has no form in this format, or the file cannot be written.</exception>
    public static List<string> Write(PowerSystem system, string path, CancellationToken cancellation)
    {
        LoadSeries load = system.Load as LoadSeries ?? throw new HeadroomException(
            $"A .pras file cannot hold a load given as {(system.Load is LoadCurve ? "load_curve" : "load_levels")}, "
            + "which has no order in time; expected load.csv, by hour, time or day.");
        PrasWriter writer = new(system, load.Timeline);
        PrasHeader.Write(writer.file, system, load.Timeline);
        writer.AddRegions(load);
        writer.AddGenerators();
        writer.AddStores();
        writer.AddDemandResponses();
        writer.AddNetwork();
        List<string> lost = PrasLosses.Of(system, load.Timeline);
        if (writer.datasets.ChooseUnits() is { Count: > 0 } rounded)
            lost.Add($"Fractions of a kW or kWh in {string.Join(", ", rounded)}: each figure is rounded to the nearest.");
        AtomicFile.Write(path, stream => writer.file.WriteTo(stream, cancellation));
        return lost;
    }

    /// <summary>The whole steps within a time, as demand response counts them.</summary>
    public static long WholeSteps(double hours, Timeline timeline) => (long)(hours / timeline.StepHours + 1e-9);

    /// <summary>Each pair of areas that has a tie, the earlier area first.</summary>
    public static IEnumerable<(string From, string To)> Joined(PowerSystem system) =>
        new Topology(
            system.Load.Areas.Length,
            system.Ties.Where(tie => tie.Count > 0).Select(tie => (system.AreaIndex(tie.From), system.AreaIndex(tie.To))))
        .Links.Select(link => (system.Load.Areas[link.From], system.Load.Areas[link.To]));

    private void AddRegions(LoadSeries load)
    {
        file.Records("regions", "_core", [.. load.Areas.Select(area => new Named(area))]);
        datasets.Amount(
            "regions", "load", [.. load.Areas.Select((area, i) => new Varying(1, new(area, load.AreaMw(i).ToArray())))]);
    }

    private void AddGenerators()
    {
        GeneratingUnit[] units = PrasMachines.Generators(system.Units, timeline);

        // PRAS refuses a file with nothing that generates.
        units = units.Length > 0 ? units : [new("none", 0)];
        AddGroup("generators", units, unit => Placed(unit, unit.Area), ("capacity", unit => unit.CapacityMw));
    }

    private void AddStores()
    {
        ILookup<bool, Store> isPlain = PrasMachines.Copies(system.Stores)
            .ToLookup(store => store is { InflowMw.Max: 0, FillMw: null, InjectionMw: null });
        Add("storages", [.. isPlain[true]], ("chargecapacity", store => store.ChargeMw));
        Add(
            "generatorstorages",
            [.. isPlain[false]],
            ("chargecapacity", store => store.FillMw ?? Ample(store)),
            ("inflow", store => store.InflowMw),
            ("gridinjectioncapacity", store => store.InjectionMw ?? store.DischargeMw),
            ("gridwithdrawalcapacity", store => store.ChargeMw));

        static double Ample(Store store) => Math.Min(Limits.Magnitude, Math.Ceiling(store.ChargeMw.Max + store.InflowMw.Max) + 1);

        void Add(string group, Store[] stores, params (string, Func<Store, Varying>)[] own)
        {
            AddGroup(
                group,
                stores,
                store => Placed(store, store.Area),
                [("dischargecapacity", store => store.DischargeMw), ("energycapacity", store => store.EnergyMwh), .. own]);
            AddFigure(group, "chargeefficiency", stores, store => store.ChargeEfficiency, share => share);
            AddFigure(group, "dischargeefficiency", stores, store => store.DischargeEfficiency, share => share);
            AddFigure(group, "carryoverefficiency", stores, store => store.Carryover, share => share);
        }
    }

    private void AddDemandResponses()
    {
        const string Group = "demandresponses";
        DemandResponse[] all = PrasMachines.Copies(system.DemandResponses);
        AddGroup(
            Group,
            all,
            item => Placed(item, item.Area),
            ("borrowcapacity", item => item.CapacityMw),
            ("paybackcapacity", item => item.PaybackMw),
            ("energycapacity", item => item.EnergyMwh));
        AddFigure(Group, "borrowefficiency", all, item => item.BorrowEfficiency, share => share);
        AddFigure(Group, "paybackefficiency", all, item => item.PaybackEfficiency, share => share);
        AddFigure(Group, "borrowedenergyinterest", all, item => item.DebtGrowth, growth => growth - 1);
        AddFigure(
            Group, "allowablepaybackperiod", all, item => item.PaybackHours, hours => Math.Max(1, WholeSteps(hours, timeline)));
    }

    private void AddNetwork()
    {
        Tie[] ties = PrasMachines.Copies(system.Ties);
        if (ties.Length == 0)
            return;
        AddGroup(
            "lines",
            ties,
            tie => new Line(tie.Name, tie.Category ?? "", tie.From, tie.To),
            ("forwardcapacity", tie => tie.CapacityMw),
            ("backwardcapacity", tie => tie.ReverseCapacityMw));
        var given = system.Interfaces.ToDictionary(limit => (limit.From, limit.To));
        double ample = Math.Clamp(
            Math.Ceiling(ties.Sum(tie => Math.Max(tie.CapacityMw.Max, tie.ReverseCapacityMw.Max))), NoLimitMw, Limits.Magnitude);
        InterfaceLimit[] limits =
        [
            .. Joined(system).Select(pair =>
                given.GetValueOrDefault(pair) ?? given.GetValueOrDefault((pair.To, pair.From)) ?? new(pair.From, pair.To, ample)),
        ];
        file.Records("interfaces", "_core", Array.ConvertAll(limits, limit => new Ends(limit.From, limit.To)));
        datasets.Amount("interfaces", "forwardcapacity", Array.ConvertAll(limits, limit => limit.CapacityMw));
        datasets.Amount("interfaces", "backwardcapacity", Array.ConvertAll(limits, limit => limit.ReverseCapacityMw));
    }

    /// <summary>Adds the records, the outages and the figures of power and energy. An empty group is left out.</summary>
    private void AddGroup<T, TRecord>(
        string group, T[] machines, Func<T, TRecord> record, params (string Name, Func<T, Varying> Of)[] amounts)
        where T : Equipment
        where TRecord : class
    {
        if (machines.Length == 0)
            return;
        file.Records(group, "_core", [.. machines.Select(record)]);
        foreach ((string name, Func<T, Varying> of) in amounts)
            datasets.Amount(group, name, [.. machines.Select(of)]);
        StepChances[] chances = Array.ConvertAll(machines, item => PrasMachines.Chances(item.Outage, timeline.StepHours));
        AddFigure(group, "failureprobability", chances, pair => pair.Failure, chance => chance);
        AddFigure(group, "repairprobability", chances, pair => pair.Repair, chance => chance);
    }

    private void AddFigure<T, TStored>(string group, string name, T[] items, Func<T, Varying> of, Func<double, TStored> convert)
        where TStored : unmanaged
    {
        if (items.Length > 0)
            datasets.Add(group, name, [.. items.Select(of)], convert);
    }

    private InRegion Placed(Equipment item, string? area) => new(item.Name, item.Category ?? "", area ?? system.Load.Areas[0]);

    private sealed record Named(string Name);

    private sealed record InRegion(string Name, string Category, string Region);

    private sealed record Line(string Name, string Category, string RegionFrom, string RegionTo);

    private sealed record Ends(string RegionFrom, string RegionTo);
}
