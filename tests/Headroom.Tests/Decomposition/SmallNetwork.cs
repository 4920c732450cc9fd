namespace Headroom.Tests;

/// <summary>Random networks with few enough states to list.</summary>
internal static class SmallNetwork
{
    /// <summary>With <paramref name="inTime"/>, an hourly load with profiles and maintenance; otherwise levels.</summary>
    public static PowerSystem Draw(int seed, bool inTime)
    {
        Random random = new(seed);
        string[] areas = [.. "ABCD"[..random.Next(1, 5)].Select(letter => $"{letter}")];
        int points = random.Next(1, 4);
        Varying Mw(int most) => new(
            10 * random.Next(1, most) + (seed % 3 == 0 ? 0.1 * random.Next(9) : 0),
            inTime && random.Next(4) == 0 ? new($"p{random.Next()}", Enumerable.Range(0, points).Select(_ => random.Next(3) / 2.0)) : null);
        OutageModel Outage() => OutageModel.FromForcedOutageRate(random.Next(4) * 0.08);

        List<Equipment> equipment = [];
        List<InterfaceLimit> interfaces = [];
        foreach (string area in areas)
        {
            GeneratingUnit unit = new($"G{area}", Mw(4)) { Area = area, Count = random.Next(4), Outage = Outage() };
            equipment.Add(inTime && unit.Count > 0 && random.Next(3) == 0 ? unit with { PlannedOutages = [new(1, 0, 1)] } : unit);
            if (random.Next(4) == 0)
            {
                var states = UnitStates.FromProbabilities([("up", 25, 0.7), ("derated", 10, 0.2), ("down", 0, 0.1)]);
                equipment.Add(new GeneratingUnit($"S{area}", 25) { Area = area, States = states });
            }
        }

        for (int tie = 0; areas.Length > 1 && tie < random.Next(2, 7); tie++)
        {
            string[] ends = [.. areas];
            random.Shuffle(ends);
            Tie line = new($"T{tie}", ends[0], ends[1], Mw(3)) { Outage = Outage() };
            equipment.Add(random.Next(2) == 0 ? line : line with { ReverseCapacityMw = Mw(4) });
            if (tie == 0 && random.Next(2) == 0)
                interfaces.Add(new(ends[0], ends[1], Mw(3)) { ReverseCapacityMw = 15 });
        }

        var mw = areas.ToDictionary(area => area, _ => Enumerable.Range(0, points).Select(_ => 5.0 * random.Next(8)).ToArray());
        Load load = inTime
            ? new LoadSeries(new(points, TimeSpan.FromHours(1)), mw)
            : new LoadLevels(mw, Enumerable.Range(0, points).Select(_ => 1.0 + random.Next(9)));
        return new PowerSystem(load, equipment, interfaces).WithUncertainty(seed % 5 == 0 ? new([(0.9, 0.3), (1.2, 0.7)]) : null);
    }
}
