namespace Headroom.Formats;

/// <summary>The units of RTS-GMLC: generators, the battery, and solar plants that store their inflow.</summary>
internal sealed class GmlcUnits(GmlcFolder folder, GmlcSeries series, Func<Table, Column?, string?> areaOfBus, List<string> lost)
{
    /// <summary>How far FOR, which is printed to two or three decimals, may lie from what the mean times give.</summary>
    private const double RateTolerance = 0.001;

    private readonly Dictionary<string, Reservoir> reservoirs =
        folder.Has("storage.csv") ? folder.Read("storage.csv", ReadReservoirs) : [];

    public List<Equipment> Read()
    {
        List<Row> rows = folder.Read("gen.csv", ReadRows);
        List<Equipment> equipment = [.. rows.Select(Build).OfType<Equipment>()];
        if (rows.Where(row => row.Unit.CapacityMw.Max == 0).Select(row => row.Unit.Name).ToList() is { Count: > 0 } idle)
            lost.Add($"The units of 0 MW: {Problems.List(idle)}.");
        if (reservoirs.Count > 0)
            lost.Add($"The reservoirs of {Problems.List(reservoirs.Keys)}: these units follow their series of output.");
        return equipment;
    }

    /// <summary>A tail is where the water goes, and holds no further energy.</summary>
    private static Dictionary<string, Reservoir> ReadReservoirs(Table table)
    {
        Column? unit = table.Header.Required("GEN UID"), name = table.Header.Required("Storage");
        Column? most = table.Header.Required("Max Volume GWh"), initial = table.Header.Required("Initial Volume GWh");
        Column? position = table.Header.Required("position");
        Dictionary<string, Reservoir> heads = [];
        Dictionary<string, int> seen = [];
        foreach (int _ in GmlcFolder.Rows(table))
        {
            if (table.Cell(position).Equals("tail", StringComparison.OrdinalIgnoreCase))
                continue;
            (string? owner, string? own) = (table.UniqueText(unit, seen), table.Text(name));
            double gwh = table.Number(most, NumberRange.Amount);
            double atStart = table.Number(initial, new(0, double.IsNaN(gwh) ? Limits.Magnitude : gwh, "0 to Max Volume GWh"));
            if (table.RowIsSound)
                heads[owner!] = new(own!, 1000 * gwh, gwh > 0 ? atStart / gwh : 0);
        }

        return heads;
    }

    private static OutageModel Outage(Table table, Column? rateColumn, Column? failureColumn, Column? repairColumn)
    {
        double rate = table.Number(rateColumn, NumberRange.Fraction);
        double failure = table.Number(failureColumn, NumberRange.Amount), repair = table.Number(repairColumn, NumberRange.Amount);
        if (!table.RowIsSound || (rate == 0 && failure * repair == 0))
            return OutageModel.Never;
        if (failure * repair == 0)
            return OutageModel.FromForcedOutageRate(rate, repair > 0 ? repair : null);
        OutageModel outage = OutageModel.FromMeanTimes(failure, repair);
        if (Math.Abs(outage.ForcedOutageRate - rate) > RateTolerance)
            table.Unexpected(rateColumn, Invariant($"{outage.ForcedOutageRate:G4}, which MTTF Hr and MTTR Hr give"));
        return outage;
    }

    private List<Row> ReadRows(Table table)
    {
        Header header = table.Header;
        Column? name = header.Required("GEN UID"), bus = header.Required("Bus ID"), type = header.Required("Unit Type");
        Column? capacity = header.Required("PMax MW"), weeks = header.Optional("Scheduled Maint Weeks");
        Column? rate = header.Required("FOR"), failure = header.Required("MTTF Hr"), repair = header.Required("MTTR Hr");
        Column? pump = header.Required("Pump Load MW"), roundTrip = header.Required("Storage Roundtrip Efficiency");
        Dictionary<string, int> seen = [];
        List<Row> rows = [];
        foreach (int row in GmlcFolder.Rows(table))
        {
            (string? unit, string? area, string? kind) = (table.UniqueText(name, seen), areaOfBus(table, bus), table.Text(type));
            double mw = table.Number(capacity, NumberRange.Amount);
            double maintenance = table.Cell(weeks) is "NA" ? 0 : table.OptionalNumber(weeks, NumberRange.Amount) ?? 0;
            OutageModel outage = Outage(table, rate, failure, repair);
            (double pumpMw, double percent) = kind?.ToUpperInvariant() == "STORAGE"
                ? (table.Number(pump, NumberRange.Amount), table.Number(roundTrip, new(2, 100, "a percentage from 2 to 100")))
                : (0, 100);
            if (!table.RowIsSound)
                continue;
            GeneratingUnit built =
                new(unit!, mw) { Area = area, Category = kind, Outage = outage, MaintenanceWeeks = maintenance };
            rows.Add(new(table.Place(row), built, pumpMw, percent / 100));
        }

        return rows;
    }

    private Equipment? Build(Row row)
    {
        GeneratingUnit unit = row.Unit;
        (string type, double mw) = (unit.Category!.ToUpperInvariant(), unit.CapacityMw.Nominal);
        string what = $"{row.Place}: the {unit.Category} unit {Problems.Quote(unit.Name)}";
        Reservoir? reservoir = reservoirs.GetValueOrDefault(unit.Name);
        double[]? output = series.Take(GmlcSeries.Output, unit.Name);
        double[]? inflow = series.Take(GmlcSeries.Inflow, reservoir?.Name ?? unit.Name, unit.Name);
        if (mw == 0)
            return null;
        Require.That(
            (output ?? inflow) is not null || type is not ("WIND" or "PV" or "RTPV" or "CSP" or "HYDRO" or "ROR"),
            $"{what} has no DAY_AHEAD series in {GmlcSeries.Pointers}, and would count as firm.");
        Require.That(
            output is null || output.Max() <= mw * (1 + 1e-9),
            Invariant($"{what} has a series that reaches {output?.Max()} MW; expected no more than its PMax MW, {mw}."));
        Varying capacity = output is null ? mw : Shares(unit.Name, output, mw);
        if (inflow is null && type != "STORAGE")
            return unit with { CapacityMw = capacity };

        Require.That(reservoirs.Remove(unit.Name), $"{what} has no head row in storage.csv; expected one with its energy.");
        return new Store(unit.Name, capacity, row.PumpMw, reservoir!.EnergyMwh)
        {
            Area = unit.Area,
            Category = unit.Category,
            Outage = unit.Outage,
            ChargeEfficiency = row.RoundTrip,
            InitialFraction = reservoir.InitialFraction,
            InflowMw = inflow?.Max() is > 0 and double most ? Shares($"{unit.Name} inflow", inflow, most) : 0,
        };

        static Varying Shares(string name, double[] values, double whole) =>
            new(whole, new(name, values.Select(value => Math.Min(1, value / whole))));
    }

    private sealed record Reservoir(string Name, double EnergyMwh, double InitialFraction);

    private sealed record Row(string Place, GeneratingUnit Unit, double PumpMw, double RoundTrip);
}
