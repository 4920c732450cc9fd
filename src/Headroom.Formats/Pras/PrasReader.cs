namespace Headroom.Formats;

/// <summary>Reads the .pras files of PRAS, format versions 0.5 to 0.8.</summary>
internal sealed class PrasReader
{
    private static readonly string[] InRegion = ["name", "category", "region"];
    private static readonly string[] Ends = ["region_from", "region_to"];

    private readonly Hdf5Input file;
    private readonly PrasHeader header;
    private readonly Action<string> warn;
    private readonly HashSet<string> unread;
    private readonly List<string> unknown = [];
    private readonly HashSet<string> storeNames = [];

    private PrasReader(Hdf5Input file, Action<string> warn)
    {
        (this.file, this.warn) = (file, warn);
        header = PrasHeader.Read(file);
        unread = file.Children("/");
    }

    /// <exception cref="HeadroomException">The file is unreadable, invalid, or holds what the model cannot.</exception>
    public static PowerSystem Read(string path, Action<string>? warn)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            Require.That(stream.CanSeek, "it is a pipe or a device; expected a file.");
            return Read(stream, Path.GetFileName(path), warn);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new HeadroomException($"The file '{path}' cannot be read: {fault.Message}", fault);
        }
    }

    public static PowerSystem Read(Stream content, string fileName, Action<string>? warn)
    {
        string label = Problems.Plain(fileName);
        try
        {
            using Hdf5Input file = new(content);
            PrasReader reader = new(file, warning => warn?.Invoke($"{label}: {warning}"));
            return reader.ReadSystem(Path.GetFileNameWithoutExtension(fileName));
        }
        catch (HeadroomException refusal)
        {
            Problems problems = new(warn);
            foreach (string problem in refusal.Problems)
                problems.Add($"{label}: {problem}");
            problems.ThrowIfAny();
            throw;
        }
    }

    private static string? Category(string[] record) => record[1].Length > 0 ? record[1] : null;

    private PowerSystem ReadSystem(string name)
    {
        Require.That(unread.Contains("regions"), "the group regions is missing.");
        Require.That(
            unread.Overlaps(["generators", "generatorstorages"]),
            "it has neither generators nor generatorstorages; expected one or both.");
        var loads = Group("regions", ["name"], group => group.Records.Zip(group.Series("load")), Limits.Areas);
        LoadSeries load = new(header.Timeline, loads.ToDictionary(region => region.First[0], region => region.Second));
        List<Equipment> equipment =
        [
            .. Group("generators", InRegion, Generators),
            .. Group("storages", InRegion, Storages),
            .. Group("generatorstorages", InRegion, GeneratorStorages),
            .. Group("demandresponses", InRegion, DemandResponses),
            .. Group("lines", ["name", "category", .. Ends], Lines),
        ];
        List<InterfaceLimit> interfaces = Group("interfaces", Ends, Interfaces);
        PowerSystem system = new(load, equipment, interfaces) { Name = header.Name ?? name, Source = header.Source };
        HashSet<(string, string)> joined =
            [.. interfaces.SelectMany(limit => new[] { (limit.From, limit.To), (limit.To, limit.From) })];
        if (system.Ties.FirstOrDefault(tie => !joined.Contains((tie.From, tie.To))) is { } alone)
        {
            throw new HeadroomException(
                $"the line '{alone.Name}' has no interface; expected one between '{alone.From}' and '{alone.To}'.");
        }

        unknown.AddRange(unread);
        unknown.Sort(StringComparer.Ordinal);
        if (unknown.Count > 0)
            warn($"ignoring {Problems.List(unknown)}, which PRAS 0.8 does not read either.");
        return system;
    }

    private List<T> Group<T>(string name, string[] fields, Func<PrasGroup, IEnumerable<T>> read, int most = Limits.Machines)
    {
        if (!unread.Remove(name))
            return [];
        PrasGroup group = new(file, header, name, fields, most);
        if (group.Records.Length == 0)
            return [];
        List<T> items = [.. read(group)];
        unknown.AddRange(group.Unread);
        return items;
    }

    private static IEnumerable<GeneratingUnit> Generators(PrasGroup group)
    {
        Varying[] capacity = group.Power("capacity");
        OutageModel[] outages = group.Outages();
        return group.Records.Select((record, i) =>
            new GeneratingUnit(record[0], capacity[i]) { Category = Category(record), Area = record[2], Outage = outages[i] });
    }

    private IEnumerable<Store> Storages(PrasGroup group)
    {
        Varying[] discharge = group.Power("dischargecapacity"), charge = group.Power("chargecapacity");
        Varying[] energy = group.Energy("energycapacity"), carryover = group.Fraction("carryoverefficiency");
        Varying[] charging = group.Fraction("chargeefficiency"), discharging = group.Fraction("dischargeefficiency");
        double[] initial = group.Initial("initialsoc");
        OutageModel[] outages = group.Outages();
        return group.Records.Select((record, i) => new Store(StoreName(record[0]), discharge[i], charge[i], energy[i])
        {
            Category = Category(record),
            Area = record[2],
            Outage = outages[i],
            ChargeEfficiency = charging[i],
            DischargeEfficiency = discharging[i],
            Carryover = carryover[i],
            InitialFraction = initial[i],
        });
    }

    /// <summary>
    /// Here the charge capacity limits the grid and inflow together, and the withdrawal capacity the grid alone.
    /// </summary>
    private IEnumerable<Store> GeneratorStorages(PrasGroup group)
    {
        Varying[] inflow = group.Power("inflow");
        Varying[] injection = group.Power("gridinjectioncapacity"), withdrawal = group.Power("gridwithdrawalcapacity");
        return Storages(group).Select((store, i) =>
            store with { InflowMw = inflow[i], InjectionMw = injection[i], FillMw = store.ChargeMw, ChargeMw = withdrawal[i] });
    }

    /// <summary>The two groups of stores may use the same name, while here they are one kind.</summary>
    private string StoreName(string name)
    {
        string unique = name;
        while (!storeNames.Add(unique))
            unique += " (generator-storage)";
        if (unique != name)
            warn($"another store is named {Problems.Quote(name)}, so the generator-storage is called {Problems.Quote(unique)}.");
        return unique;
    }

    private IEnumerable<DemandResponse> DemandResponses(PrasGroup group)
    {
        if (header.Version.Minor < 8)
            warn($"its demand response is used, though PRAS would pass over it in a file of version v{header.Version}.");
        Require.That(
            group.Initial("initialborrowedload").All(share => share == 0),
            "demandresponses/initialborrowedload is above 0; expected 0, as a period cannot start with load borrowed.");
        Varying[] borrow = group.Power("borrowcapacity"), payback = group.Power("paybackcapacity");
        Varying[] energy = group.Energy("energycapacity");
        Varying[] borrowing = group.Fraction("borrowefficiency"), repaying = group.Fraction("paybackefficiency");
        Varying[] growth = group.Figures("borrowedenergyinterest", new(-1, 1, "a number from -1 to 1"), interest => 1 + interest);
        Varying[] hours = group.Figures(
            "allowablepaybackperiod",
            new(1, double.MaxValue, "a whole number of steps, 1 or more", IsWhole: true),
            steps => Math.Min(steps, Limits.Steps) * header.Timeline.Step.TotalMinutes / 60);
        OutageModel[] outages = group.Outages();
        return group.Records.Select((record, i) => new DemandResponse(record[0], borrow[i], energy[i], payback[i], hours[i])
        {
            Category = Category(record),
            Area = record[2],
            Outage = outages[i],
            BorrowEfficiency = borrowing[i],
            PaybackEfficiency = repaying[i],
            DebtGrowth = growth[i],
        });
    }

    private static IEnumerable<Tie> Lines(PrasGroup group)
    {
        Varying[] forward = group.FlowLimit("forwardcapacity"), backward = group.FlowLimit("backwardcapacity");
        OutageModel[] outages = group.Outages();
        return group.Records.Select((record, i) => new Tie(record[0], record[2], record[3], forward[i])
        {
            Category = Category(record),
            ReverseCapacityMw = backward[i],
            Outage = outages[i],
        });
    }

    private static IEnumerable<InterfaceLimit> Interfaces(PrasGroup group)
    {
        Varying[] forward = group.FlowLimit("forwardcapacity"), backward = group.FlowLimit("backwardcapacity");
        return group.Records.Select(
            (record, i) => new InterfaceLimit(record[0], record[1], forward[i]) { ReverseCapacityMw = backward[i] });
    }
}
