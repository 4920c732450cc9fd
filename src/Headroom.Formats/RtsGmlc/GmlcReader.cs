namespace Headroom.Formats;

/// <summary>Builds a system from the layout in which RTS-GMLC is published.</summary>
internal sealed class GmlcReader
{
    private readonly GmlcFolder folder;
    private readonly Dictionary<string, string> areaOfBus;
    private int innerBranches;

    private GmlcReader(string path)
    {
        folder = new(path);
        areaOfBus = folder.Read("bus.csv", ReadBuses);
    }

    /// <summary>The system, and a sentence for each part of the data that bears on adequacy and is not in it.</summary>
    /// <exception cref="HeadroomException">A file is missing or invalid.</exception>
    public static (PowerSystem System, List<string> Lost) Read(string path) => new GmlcReader(path).ReadSystem();

    private static Dictionary<string, string> ReadBuses(Table table)
    {
        Column? bus = table.Header.Required("Bus ID"), area = table.Header.Required("Area");
        Dictionary<string, int> seen = [];
        Dictionary<string, string> areas = [];
        foreach (int _ in GmlcFolder.Rows(table))
            areas[table.UniqueText(bus, seen) ?? ""] = table.Text(area) ?? "";
        return areas;
    }

    private (PowerSystem, List<string>) ReadSystem()
    {
        Require.That(areaOfBus.Count > 0, "bus.csv has no buses.");
        GmlcSeries series = new(folder);
        var loads = areaOfBus.Values.Distinct().ToDictionary(
            area => area,
            area => series.Take(GmlcSeries.Load, area) ?? throw new HeadroomException(
                $"{GmlcSeries.Pointers} has no DAY_AHEAD pointer for the MW Load of area {Problems.Quote(area)}."));
        List<string> lost = [];
        List<Equipment> equipment = new GmlcUnits(folder, series, AreaOf, lost).Read();
        Require.That(
            series.Unused.Count == 0,
            $"{GmlcSeries.Pointers} gives series to {Problems.List(series.Unused)}; expected areas, units or their reservoirs.");

        equipment.AddRange(folder.Read("branch.csv", table => ReadTies(table, "Cont Rating", "Perm OutRate", "Duration")));
        List<Tie> links = folder.Has("dc_branch.csv")
            ? folder.Read("dc_branch.csv", table => ReadTies(table, "MW Load", "Line FOR Perm", "MTTR Line Hours"))
            : [];
        if (innerBranches > 0)
            lost.Add(Invariant($"The branches within areas ({innerBranches:N0}): each area is one node."));
        if (links.Count > 0)
            lost.Add($"The outages of the converter stations of {Problems.List(links.ConvertAll(link => link.Name))}.");
        PowerSystem system = new(new LoadSeries(series.Timeline!, loads), [.. equipment, .. links])
        {
            Name = "RTS-GMLC",
            Source = "DOE/NREL/Alliance, day-ahead series; their data use notice applies. Assumed: all loss is in charging.",
        };
        return (system, lost);
    }

    private string? AreaOf(Table table, Column? bus)
    {
        if (!areaOfBus.TryGetValue(table.OptionalText(bus) ?? "", out string? area))
            table.Unexpected(bus, "a Bus ID of bus.csv");
        return area;
    }

    /// <summary>The branches between areas. Their rates are outages a year, even where the name says FOR.</summary>
    private List<Tie> ReadTies(Table table, string capacityName, string rateName, string hoursName)
    {
        Header header = table.Header;
        Column? name = header.Required("UID"), fromBus = header.Required("From Bus"), toBus = header.Required("To Bus");
        Column? capacity = header.Required(capacityName), rate = header.Required(rateName), duration = header.Required(hoursName);
        Dictionary<string, int> seen = [];
        List<Tie> ties = [];
        foreach (int _ in GmlcFolder.Rows(table))
        {
            (string? from, string? to) = (AreaOf(table, fromBus), AreaOf(table, toBus));
            if (from == to)
            {
                innerBranches++;
                continue;
            }

            (string? own, double mw) = (table.UniqueText(name, seen), table.Number(capacity, NumberRange.Amount));
            (double perYear, double hours) = (table.Number(rate, NumberRange.Amount), table.Number(duration, NumberRange.Amount));
            OutageModel outage =
                perYear * hours > 0 ? OutageModel.FromMeanTimes(Load.HoursPerYear / perYear, hours) : OutageModel.Never;
            if (table.RowIsSound)
                ties.Add(new(own!, from!, to!, mw) { Outage = outage });
        }

        return ties;
    }
}
