namespace Headroom.Tests;

/// <summary>Small systems that use every form of load, outage data and figure, under awkward names.</summary>
internal sealed class RandomSystem(int seed)
{
    private static readonly string[] Names =
    [
        "=1+1", "+a", "-3", "@b", "'=c", "''-d", "'s-Hertogenbosch", "Total", "'Total", "=Sum", "hour", "Load (MW)", "load_kw", "note",
        "levels", "x_gw", "a,b", "c;d", "\"e\" f", "Müller", "北", "007", "system", "G2", "G10", "probability", "'", "t\tu\nv",
    ];

    private readonly Random random = new(seed);
    private int steps;

    public PowerSystem Build()
    {
        int form = seed % 8;
        string[] areas = Pick(form is 4 or 5 or 6 ? 1 : random.Next(1, 4));
        Load load = LoadOf(form, areas);
        string? Area() => areas.Length == 1 && random.Next(2) == 0 ? null : areas[random.Next(areas.Length)];
        List<Equipment> equipment = [.. Pick(random.Next(1, 5)).Select(name => Unit(name) with { Area = Area() })];
        if (form < 4)
        {
            equipment.AddRange(Pick(random.Next(3)).Select(name => Common(Store(name) with { Area = Area() })));
            equipment.AddRange(Pick(random.Next(3)).Select(name => Common(Response(name) with { Area = Area() })));
        }

        equipment.AddRange(Pick(areas.Length - 1).Select((name, i) => Common(Tie(name, areas[i], areas[i + 1]))));
        InterfaceLimit[] limits = areas.Length > 1 ? [new(areas[1], areas[0], Figure(20)) { ReverseCapacityMw = Figure(20) }] : [];
        return new(load, equipment, limits) { Name = Pick(1)[0], Source = random.Next(2) == 0 ? null : Pick(1)[0] };
    }

    private string[] Pick(int count) => [.. Names.OrderBy(_ => random.Next()).Take(count)];

    private double[] Numbers(int count, double most) => [.. Enumerable.Range(0, count).Select(_ => most * random.NextDouble())];

    private Varying Figure(double most) =>
        new(most * random.NextDouble(), steps > 0 && random.Next(3) == 0 ? new(Pick(1)[0], Numbers(steps, 1)) : null);

    private Load LoadOf(int form, string[] areas)
    {
        Dictionary<string, double[]> Mw(int count) => areas.ToDictionary(area => area, _ => Numbers(count, 60));
        DailyCycle? cycle = random.Next(2) == 0 ? null : new(random.NextDouble(), 0);
        steps = form < 5 ? 6 : 0;
        TimeSpan hour = TimeSpan.FromHours(1);
        DateTime start = new(2030, 3, 30, 22, 30, 0);
        return form switch
        {
            0 or 1 => new LoadSeries(new(steps, hour), Mw(steps)),
            2 => new LoadSeries(new(steps, TimeSpan.FromMinutes(20), start), Mw(steps)),
            3 => new LoadSeries(
                new(steps, 2 * hour, start) { UtcOffset = -3.5 * hour, ClockChanges = [(2, hour)] }, Mw(steps)),
            4 => new LoadSeries(new(steps, TimeSpan.FromDays(1), cycle is null ? start.Date : null), Mw(steps), true, cycle),
            5 => new LoadCurve([(0, 90), (random.NextDouble(), 9), (1, 1)], cycle is not null, cycle, areas[0]),
            6 => new LoadLevels(Mw(3), Numbers(3, 100).Select(days => days * 24), isDailyPeaks: true, cycle, chain: null),
            _ => new LoadLevels(Mw(3), Numbers(3, 100), isDailyPeaks: false, cycle: null, Ring(Pick(3))),
        };
    }

    private MarkovChain Ring(string[] states) => new([.. states], Moves(states));

    private (string, string, double)[] Moves(string[] states) =>
        [.. states.Select((state, i) => (state, states[(i + 1) % states.Length], random.NextDouble()))];

    private GeneratingUnit Unit(string name)
    {
        GeneratingUnit unit = new(name, Figure(80)) { CostPerMwh = random.NextDouble() - 0.2, MaintenanceWeeks = random.Next(3) };
        string[] states = Pick(3);
        double[] mw = Numbers(3, unit.CapacityMw.Nominal), weights = Numbers(3, 1);
        IEnumerable<double> shares = weights.Select(weight => Math.Round(weight / weights.Sum(), 6));
        return random.Next(4) switch
        {
            0 => unit with { States = UnitStates.FromTransitions(states.Zip(mw), Moves(states)) },
            1 when seed % 8 > 3 => unit with { States = UnitStates.FromProbabilities(states.Zip(mw, shares)) },
            _ => (GeneratingUnit)Common(unit),
        };
    }

    private Tie Tie(string name, string from, string to) =>
        random.Next(2) == 0 ? new(name, from, to, Figure(30)) : new(name, to, from, Figure(30)) { ReverseCapacityMw = Figure(30) };

    private Store Store(string name) => new(name, Figure(20), Figure(20), Figure(40))
    {
        ChargeEfficiency = Figure(1),
        DischargeEfficiency = Figure(1),
        Carryover = random.Next(2) == 0 ? 1 : Figure(1),
        InitialFraction = random.NextDouble(),
        InflowMw = random.Next(2) == 0 ? 0 : Figure(10),
        FillMw = random.Next(2) == 0 ? null : Figure(10),
        InjectionMw = random.Next(2) == 0 ? null : Figure(10),
    };

    private DemandResponse Response(string name) => new(name, Figure(9), Figure(20), Figure(9), Figure(5))
    {
        BorrowEfficiency = Figure(1),
        PaybackEfficiency = Figure(1),
        DebtGrowth = Figure(2),
    };

    private Equipment Common(Equipment item) => item with
    {
        Count = random.Next(1, 3),
        Category = random.Next(2) == 0 ? null : Pick(1)[0],
        Outage = random.Next(5) switch
        {
            0 => OutageModel.Never,
            1 => OutageModel.FromForcedOutageRate(random.NextDouble(), 9 * random.NextDouble()),
            2 => OutageModel.FromMeanTimes(90 * random.NextDouble(), 9 * random.NextDouble()),
            3 => OutageModel.FromMeanTimes(50, 7).WithDurations(DurationLaw.Weibull(1.7), DurationLaw.Lognormal(0.3)),
            _ => OutageModel.FromStepChances(Figure(0.3), Figure(1)),
        },
    };
}
