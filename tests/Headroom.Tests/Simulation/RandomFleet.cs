namespace Headroom.Tests;

/// <summary>Seeded random equipment of every kind that the simulation treats differently.</summary>
internal sealed class RandomFleet(int seed, int? steps = null)
{
    public Random Random { get; } = new(seed);

    public Timeline Timeline => field ??= new(
        steps ?? Pick(1, 31, 32, 33, 100, 512, 700, 1500),
        TimeSpan.FromMinutes(Pick(5, 30, 60, 60, 180)),
        Pick<DateTime?>(null, new DateTime(2024, 2, 28, 17, 0, 0)));

    public T Pick<T>(params T[] choices) => choices[Random.Next(choices.Length)];

    public double Mw(double most) => Math.Round(Random.NextDouble() * most, Pick(0, 1, 3));

    public Profile Profile() => new("profile", Enumerable.Range(0, Timeline.StepCount).Select(_ => Math.Round(Random.NextDouble(), 2)));

    public Varying Rating(double most) => new(Mw(most), Random.Next(4) == 0 ? Profile() : null);

    public OutageModel Outage() => Random.Next(12) switch
    {
        0 => OutageModel.Never,
        1 => OutageModel.FromForcedOutageRate(Pick(0.2, 1), 0.001),
        2 => OutageModel.FromStepChances(new(0.05, Profile()), new(0.4, Profile())),
        3 => OutageModel.FromStepChances(0.3, 0.9),
        _ => OutageModel.FromForcedOutageRate(Pick(0.02, 0.1, 0.3), Pick(0.5, 4, 40, 400)),
    };

    public GeneratingUnit Unit(string name, string? area = null)
    {
        var unit = new GeneratingUnit(name, Rating(60)) { Area = area, Count = Pick(1, 1, 2, 3) };
        var mw = unit.CapacityMw.Nominal;
        return Random.Next(5) > 0 ? unit with { Outage = Outage() } : unit with
        {
            States = UnitStates.FromTransitions(
                [("up", mw), ("half", mw / 2), ("down", 0)],
                [("up", "half", 0.02), ("half", "down", Pick(0.1, 30)), ("half", "up", 0.05), ("down", "up", 0.2)]),
        };
    }

    /// <summary>A load that swings about a share of the capacity, with long safe stretches between its peaks.</summary>
    public double[] Load(double capacityMw)
    {
        var level = Pick(0.3, 0.5, 0.7) * capacityMw;
        return [.. Enumerable.Range(0, Timeline.StepCount).Select(step => Math.Round(level * (0.7 + 0.6 * Math.Sin(step / 37.0) + 0.1 * Random.NextDouble()), 2))];
    }

    public PowerSystem OneArea()
    {
        var units = Enumerable.Range(0, Random.Next(1, 7)).Select(i => Unit($"G{i}")).ToArray();
        var load = Load(units.Sum(unit => unit.Count * unit.CapacityMw.Nominal));
        return new(new LoadSeries(Timeline, new Dictionary<string, double[]> { ["system"] = load }), units);
    }
}
