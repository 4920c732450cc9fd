namespace Headroom.Tests;

/// <summary>Random systems of three areas, and their risk from every state of every machine.</summary>
internal static class SmallNetworks
{
    private const int Steps = 4;
    private static readonly string[] Areas = ["A", "B", "C"];

    public static PowerSystem Of(int seed)
    {
        Random random = new(seed);
        bool isSeries = seed % 2 == 0;
        double Mw(int least, int most) => random.Next(least * 10, most * 10) / 10.0;
        Varying Rating(int least, int most) => new(
            Mw(least, most),
            isSeries && random.Next(3) == 0 ? new("shape", Enumerable.Range(0, Steps).Select(_ => Mw(0, 1) + 0.1)) : null);
        OutageModel Outage() => OutageModel.FromMeanTimes(Mw(20, 90), Mw(5, 20));

        var mw = Areas.ToDictionary(area => area, _ => Enumerable.Range(0, Steps).Select(_ => Mw(4, 16)).ToArray());
        Load load = isSeries ? new LoadSeries(new(Steps, TimeSpan.FromHours(12)), mw) : new LoadLevels(mw, [10, 30, 0, 20]);
        var states = UnitStates.FromTransitions(
            [("up", 20), ("half", Mw(5, 15)), ("down", 0)], [("up", "half", 0.02), ("half", "down", 0.05), ("down", "up", 0.1)]);
        PowerSystem system = new(
            load,
            [
                new GeneratingUnit("a", Rating(8, 16))
                {
                    Area = "A", Count = 2, Outage = Outage(), PlannedOutages = seed % 4 == 0 ? [new(2, 12, 36)] : [],
                },
                new GeneratingUnit("b", 20) { Area = "B", States = states },
                new GeneratingUnit("c", Rating(10, 20)) { Area = "C", Outage = Outage() },
                new GeneratingUnit("firm", Rating(0, 4)) { Area = "C" },
                new Tie("ab", "A", "B", Rating(2, 6)) { Count = 2, Outage = Outage(), ReverseCapacityMw = Rating(0, 6) },
                new Tie("cb", "C", "B", seed % 5 == 0 ? 1e13 : Rating(2, 8)) { Outage = Outage() },
                new Tie("ac", "A", "C", Rating(0, 3)),
            ],
            [new("B", "A", Rating(3, 9)) { ReverseCapacityMw = Rating(3, 9) }]);
        return seed % 3 == 0 ? system.WithUncertainty(new([(0.9, 0.7), (1.2, 0.3)])) : system;
    }

    /// <summary>The lolp, edns and lole_daily_peak of each area and then of the system.</summary>
    public static (double Lolp, double Edns, double PeakDays)[] Risk(PowerSystem system)
    {
        var risk = new (double Lolp, double Edns, double PeakDays)[Areas.Length + 1];
        var series = system.Load as LoadSeries;
        var levels = system.Load as LoadLevels;
        for (var step = 0; step < Steps; step++)
        {
            var share = levels?.Hours[step] / levels?.PeriodHours ?? 1.0 / Steps;
            foreach (var (factor, weight) in system.Uncertainty?.Classes ?? [(1, 1)])
            {
                foreach (var (probability, own, limits) in States(system, step))
                {
                    double[] margins =
                        [.. own.Select((mw, area) => mw - factor * (series?.AreaMw(area)[step] ?? levels!.AreaMw(area)[step]))];
                    var unserved = new Cuts(margins, limits).Curtail([.. margins.Select(margin => -margin)]);
                    foreach (var (place, mw) in unserved.Append(unserved.Sum()).Index().Where(item => item.Item >= 1e-6))
                    {
                        var isPeak = series?.DailyPeakSteps(place < Areas.Length ? place : null).Contains(step) == true;
                        risk[place].Lolp += share * weight * probability;
                        risk[place].Edns += share * weight * probability * mw;
                        risk[place].PeakDays += isPeak ? weight * probability : 0;
                    }
                }
            }
        }

        return risk;
    }

    /// <summary>The indices of a result in the order of <see cref="Risk"/>.</summary>
    public static Indices[] InOrder(Assessment result) => [.. Areas.Select(area => result.Areas[area]), result.Indices];

    private static IEnumerable<(double Probability, double[] Own, double[,] Limits)> States(PowerSystem system, int step)
    {
        var machines = system.Equipment
            .SelectMany(item => Enumerable.Range(1, item.Count).Select(copy => (item, copy))).ToArray();
        IEnumerable<(double Probability, double[] Shares)> all = [(1, [])];
        foreach (var (item, copy) in machines)
        {
            var down = item.Outage.ForcedOutageRate;
            (double Probability, double Share)[] ways = item switch
            {
                GeneratingUnit unit when unit.PlannedOutages
                    .Any(x => x.Copy == copy && x.StartHour <= 12 * step && 12 * step < x.EndHour)
                    => [(1, 0)],
                GeneratingUnit { States: { } states } =>
                    [.. states.Probabilities.Zip(states.AvailableMw, (p, mw) => (p, mw / 20))],
                _ => down == 0 ? [(1, 1)] : [(down, 0), (1 - down, 1)],
            };
            all = all.SelectMany(
                _ => ways, (state, way) => (state.Probability * way.Probability, (double[])[.. state.Shares, way.Share]));
        }

        foreach (var (probability, shares) in all)
        {
            var (own, limits) = (new double[Areas.Length], new double[Areas.Length, Areas.Length]);
            foreach (var ((item, _), share) in machines.Zip(shares))
            {
                if (item is GeneratingUnit unit)
                    own[system.AreaIndex(unit.Area)] += share * unit.CapacityMw.At(step);
                if (item is not Tie tie)
                    continue;
                limits[system.AreaIndex(tie.From), system.AreaIndex(tie.To)] += share * tie.CapacityMw.At(step);
                limits[system.AreaIndex(tie.To), system.AreaIndex(tie.From)] += share * tie.ReverseCapacityMw.At(step);
            }

            limits[1, 0] = Math.Min(limits[1, 0], system.Interfaces[0].CapacityMw.At(step));
            limits[0, 1] = Math.Min(limits[0, 1], system.Interfaces[0].ReverseCapacityMw.At(step));
            yield return (probability, own, limits);
        }
    }
}
