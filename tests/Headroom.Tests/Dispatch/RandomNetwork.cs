namespace Headroom.Tests;

/// <summary>Seeded random networks of up to five areas, with every option of ties, stores and demand response.</summary>
internal sealed class RandomNetwork
{
    private readonly RandomFleet fleet;

    public RandomNetwork(int seed, int? steps = null)
    {
        fleet = new(seed, steps);
        Areas = [.. Enumerable.Range(0, fleet.Pick(1, 2, 3, 3, 4, 5)).Select(area => $"A{area}")];
    }

    public string[] Areas { get; }

    public string AnyArea() => fleet.Pick(Areas);

    public GeneratingUnit Unit(string name) => fleet.Unit(name, AnyArea());

    /// <summary>Units, ties and interfaces. Some areas have no load, no units or no ties.</summary>
    public PowerSystem WithoutStorage()
    {
        var units = Enumerable.Range(0, 3 * Areas.Length).Select(number => Unit($"G{number}")).ToArray();
        var load = Areas.ToDictionary(area => area, area => fleet.Load(fleet.Pick(0, 1, 1, 1, 1, 1)
            * (fleet.Pick(0, 10, 40) + units.Where(x => x.Area == area).Sum(x => x.Count * x.CapacityMw.Nominal))));
        var ties = Enumerable.Range(0, fleet.Pick(1, 2, 3) * (Areas.Length - 1)).Select(number => Tie($"T{number}")).ToArray();
        var limits = ties.DistinctBy(tie => string.Concat(new[] { tie.From, tie.To }.Order()))
            .Where(_ => fleet.Pick(true, false, false))
            .Select(tie => new InterfaceLimit(tie.To, tie.From, fleet.Rating(40)) { ReverseCapacityMw = fleet.Rating(40) });
        return new(new LoadSeries(fleet.Timeline, load), [.. units, .. ties], limits);
    }

    public PowerSystem Create() => WithoutStorage().WithAdded(
        [
            .. Enumerable.Range(0, fleet.Pick(0, 1, 2, 4)).Select(number => Store($"S{number}")),
            .. Enumerable.Range(0, fleet.Pick(0, 0, 1, 2)).Select(number => Reservoir($"R{number}")),
            .. Enumerable.Range(0, fleet.Pick(0, 0, 1, 3)).Select(number => Response($"D{number}")),
        ]);

    public Tie Tie(string name)
    {
        var from = AnyArea();
        var tie = new Tie(name, from, fleet.Pick([.. Areas.Where(area => area != from)]), fleet.Rating(30))
        {
            Count = fleet.Pick(1, 1, 2),
            Outage = fleet.Outage(),
        };
        return tie with { ReverseCapacityMw = fleet.Pick(tie.CapacityMw, tie.CapacityMw, 0, fleet.Rating(30)) };
    }

    private Store Store(string name) => new(name, fleet.Rating(20), fleet.Rating(20), Seldom(fleet.Mw(80), fleet.Rating(80)))
    {
        Area = AnyArea(),
        Count = fleet.Pick(1, 1, 2),
        Outage = fleet.Outage(),
        ChargeEfficiency = Efficiency(),
        DischargeEfficiency = Efficiency(),
        Carryover = Seldom<Varying>(1, fleet.Pick(0.99, 0.9, 0)),
        InitialFraction = fleet.Pick(0, 0.4, 1),
    };

    private Store Reservoir(string name) => Store(name) with
    {
        InflowMw = new(fleet.Mw(30), fleet.Pick(null, fleet.Profile())),
        ChargeMw = fleet.Pick(0, fleet.Rating(20)),
        FillMw = fleet.Pick<Varying?>(null, null, 0, fleet.Rating(20)),
        InjectionMw = fleet.Pick<Varying?>(null, fleet.Rating(40)),
    };

    private DemandResponse Response(string name) => new(
        name, fleet.Rating(20), fleet.Rating(60), fleet.Rating(20), fleet.Rating(12))
    {
        Area = AnyArea(),
        Count = fleet.Pick(1, 1, 2),
        Outage = fleet.Outage(),
        BorrowEfficiency = Seldom(1, Efficiency()),
        PaybackEfficiency = Seldom(1, Efficiency()),
        DebtGrowth = Seldom(1, fleet.Pick(0.9, 1.2)),
    };

    private Varying Efficiency() => Seldom<Varying>(fleet.Pick(1, 0.9, 0.75), new(1, fleet.Profile()));

    private T Seldom<T>(T usual, T rare) => fleet.Random.Next(6) == 0 ? rare : usual;
}
