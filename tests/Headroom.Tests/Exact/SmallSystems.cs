namespace Headroom.Tests;

/// <summary>Random systems of one area, small enough for <see cref="BruteForce"/>, with every kind of load and unit.</summary>
/// <param name="seed">Selects the system.</param>
/// <param name="withRates">Whether every unit, and any levels of hours, have constant rates.</param>
internal sealed class SmallSystems(int seed, bool withRates = false)
{
    private const int Steps = 9;

    private readonly Random random = new(seed);

    public PowerSystem Next()
    {
        // Few decimals make loads equal to sums of capacity; 15 leave the capacities no common step.
        int decimals = Pick(0, 0, 1, 2, 15);
        double Mw(double most) => Math.Round(1 + most * random.NextDouble(), decimals);
        Load load = NextLoad(() => Mw(40));
        Profile?[] profiles = load is LoadSeries
            ? [null, null, NextProfile("wind"), NextProfile("sun"), new("flat", Enumerable.Repeat(0.3, Steps))]
            : [null];
        GeneratingUnit Unit(int i) => NextUnit($"G{i}", Mw(12), profiles) with { Count = i < 2 ? Pick(0, 1, 2, 3) : 1 };
        return new(load, [.. Enumerable.Range(0, random.Next(6)).Select(Unit)]);
    }

    private GeneratingUnit NextUnit(string name, double mw, Profile?[] profiles)
    {
        GeneratingUnit unit = new(name, new(mw, Pick(profiles)));
        double chance = 0.3 * random.NextDouble();
        return random.Next(6) switch
        {
            0 => unit with { Outage = OutageModel.FromForcedOutageRate(Pick(0.0, 0, 1)) },
            1 or 2 when withRates => unit with { States = NextStates(mw) },
            _ when withRates => unit with
            {
                Outage = OutageModel.FromForcedOutageRate(Pick(chance, chance, 1 - chance, 1e-5), Pick(0.5, 20, 300)),
            },
            1 => unit with
            {
                States = UnitStates.FromProbabilities(
                    [("up", mw, 0.9 - chance), ("derated", Pick(mw / 2, Math.Floor(mw), mw), chance), ("down", Pick(0, mw / 4), 0.1)]),
            },
            2 when profiles.Length > 1 => unit with
            {
                Outage = OutageModel.FromStepChances(new(chance, NextProfile("fail")), new(0.6, NextProfile("mend"))),
            },
            _ => unit with { Outage = OutageModel.FromForcedOutageRate(Pick(chance, chance, 1 - chance, 1e-5)) },
        };
    }

    private Load NextLoad(Func<double> mw)
    {
        Dictionary<string, double[]> column = new() { ["area"] = [.. Enumerable.Range(0, Steps).Select(_ => mw())] };
        bool peaks = random.Next(3) == 0;
        DailyCycle? cycle = peaks && random.Next(2) == 0 ? new(0.4, column["area"].Min()) : null;
        double[] falling = [.. column["area"].OrderDescending()];
        return random.Next(4) switch
        {
            0 => new LoadLevels(column, [.. falling.Select(_ => 24.0 * random.Next(1, 30))], peaks, cycle, NextChain()),
            1 => new LoadCurve(
                [(0, falling[0]), (0.2, falling[2]), (0.3, falling[2]), (0.3, falling[4]), (1, falling[^1])], peaks, cycle, "area"),
            _ => new LoadSeries(new(Steps, TimeSpan.FromHours(peaks ? 24 : Pick(0.25, 1, 6, 7, 24, 168))), column, peaks, cycle),
        };
    }

    private UnitStates NextStates(double mw)
    {
        double[] levels = [mw, Pick(mw / 2, Math.Floor(mw), mw), Pick(0, mw / 4), 0];
        (string Name, double)[] states = [.. levels.Take(Pick(3, 3, 4)).Select((level, place) => ($"S{place}", level))];
        return UnitStates.FromTransitions(states, NextMoves([.. states.Select(state => state.Name)]));
    }

    private MarkovChain? NextChain()
    {
        string[] levels = [.. Enumerable.Range(0, Steps).Select(level => $"L{level}")];
        return withRates ? new([.. levels], NextMoves(levels)) : null;
    }

    /// <summary>A ring in random order with a few more moves, so that most have no reverse.</summary>
    private List<(string, string, double)> NextMoves(string[] states)
    {
        string[] ring = [.. states];
        random.Shuffle(ring);
        return
        [
            .. ring.SelectMany((from, place) => ring
                .Where(to => to == ring[(place + 1) % ring.Length] || (to != from && random.Next(4) == 0))
                .Select(to => (from, to, Pick(0.001, 0.05, 2) * (1 + random.NextDouble())))),
        ];
    }

    private Profile NextProfile(string name) =>
        new(name, [.. Enumerable.Range(0, Steps).Select(_ => Pick(0, 1, 0.5, random.NextDouble(), random.NextDouble()))]);

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
