using static Headroom.Tests.ExactMethodTests;

namespace Headroom.Tests;

public sealed class FrequencyTests
{
    private static readonly ExactMethod Exact = new();

    /// <summary>Random systems with rates whose full chain is small.</summary>
    internal static IEnumerable<(int Seed, PowerSystem System)> Systems(int seeds) => Enumerable.Range(0, seeds)
        .Select(seed => (Seed: seed, System: new SmallSystems(seed, withRates: true).Next()))
        .Where(item => item.System.Units.Sum(unit => unit.Count * Math.Log2(unit.States?.Names.Length ?? 2)) <= 7.5);

    [Fact]
    public void A_load_of_one_level_needs_no_transitions()
    {
        PowerSystem system = TableFolder.SystemOf(
            "units.csv name,capacity_mw,mttf_h,mttr_h | a,10,90,10", "load_levels.csv load_mw,hours | 5,1000");

        Assert.Equal(10, new ExactMethod().Assess(system).Indices.LossOfLoadFrequency!.Value.Value, 1e-12);
    }

    [Fact]
    public void Every_load_form_and_kind_of_unit_agrees_with_the_full_chain()
    {
        HashSet<(Type, bool)> forms = [];
        foreach ((int seed, PowerSystem system) in Systems(700))
        {
            Indices indices = Exact.Assess(system).Indices;
            Assert.Equal(
                (Exact with { SkipsFrequency = true }).Assess(system).Indices,
                indices with { LossOfLoadFrequency = null, MeanEventDuration = null, MeanEventEnergy = null });
            if (system.Load is { Cycle: null } and ({ IsDailyPeaks: true } or LoadCurve))
            {
                Assert.Null(indices.LossOfLoadFrequency);
                continue;
            }

            double events = new FullChain(system).Events();
            Near(events, indices.LossOfLoadFrequency!.Value.Value, $"seed {seed}");
            Assert.Equal(events > 0, indices.MeanEventDuration is not null);
            if (events == 0)
                continue;
            forms.Add((system.Load.GetType(), system.Load.Cycle is null));
            Near(indices.LossOfLoadHours!.Value.Value / events, indices.MeanEventDuration!.Value.Value, $"seed {seed}");
            Near(indices.ExpectedUnservedEnergy!.Value.Value / events, indices.MeanEventEnergy!.Value.Value, $"seed {seed}");
        }

        Assert.Equal(5, forms.Count);
    }

    [Fact]
    public void A_low_load_above_some_peaks_agrees_with_the_full_chain()
    {
        LoadCurve curve = new([(0, 47), (0.4, 33), (1, 4)], isDailyPeaks: true, new(0.3, 25), "area");
        PowerSystem system = new(curve, [Unit("G", 10, 0.2) with { Count = 5 }]);
        Near(new FullChain(system).Events(), Events(system), "events");
    }

    [Theory]
    [InlineData(8, 0.01, 50)]
    [InlineData(300, 0.02, Math.PI)]
    [InlineData(300, 0.5, 12.7)]
    public void Both_tails_keep_their_digits(int count, double rate, double mw)
    {
        // With like machines, an outage of k or more ends only by a repair from exactly k.
        double logChance = count * Math.Log(1 - rate), least = 1;
        for (int down = 1; down <= count; down++)
        {
            logChance += Math.Log((count - down + 1.0) / down * rate / (1 - rate));
            if (logChance < Math.Log(1e-18))
                continue;
            least = Math.Min(least, Math.Exp(logChance));
            MarkovChain still = new(["only"], []);
            LoadLevels load = new(
                new Dictionary<string, double[]> { ["area"] = [(count - down + 0.5) * mw] }, [1], false, null, still);
            PowerSystem system = new(load, [Unit("G", mw, rate) with { Count = count }]);
            Near(Math.Exp(logChance) * down / 20, Events(system), $"{down} down");
        }

        Assert.InRange(least, 1e-18, 1e-15);
    }

    [Fact]
    public void A_long_table_agrees_with_the_textbook_recursion()
    {
        // Long enough for several machines to share a pass. Capacities are in tenths of a MW; index x is the outage.
        Random random = new(1);
        int[] sizes = [.. Enumerable.Range(0, 150).Select(_ => random.Next(1, 700))];
        double[] atLeast = new double[sizes.Sum() + 1], perHour = new double[atLeast.Length];
        atLeast[0] = 1;
        foreach (int size in sizes)
        {
            for (int x = atLeast.Length - 1; x > 0; x--)
            {
                int less = Math.Max(0, x - size);
                perHour[x] = 0.8 * perHour[x] + 0.2 * perHour[less] + 0.2 / 20 * (atLeast[less] - atLeast[x]);
                atLeast[x] = 0.8 * atLeast[x] + 0.2 * atLeast[less];
            }
        }

        PowerSystem system = new(LoadSeries.Hourly([1]), sizes.Select((size, i) => Unit($"G{i}", size / 10.0, 0.2)));
        OutageState[] rows =
            [.. CapacityOutageTable.Of(system).States.Where(row => row.CumulativeProbability is > 1e-18 and < 0.999)];
        Assert.InRange(rows.Length, 20_000, 50_000);
        foreach (OutageState row in rows)
        {
            int x = (int)Math.Round(10 * row.OutageMw);
            Near(atLeast[x], row.CumulativeProbability, "probability");
            Near(24 * perHour[x], row.CumulativeFrequencyPerDay!.Value, "frequency");
        }
    }

    [Fact]
    public void Chances_per_step_give_the_rates_that_they_came_from()
    {
        GeneratingUnit unit = Unit("G", 10, 0.1) with { Count = 3 };
        LoadSeries load = new(new(3, TimeSpan.FromHours(6)), new Dictionary<string, double[]> { ["area"] = [5, 25, 15] });
        (Varying failure, Varying repair) = unit.Outage.ChancesPerStep(6);
        GeneratingUnit stepped = unit with { Outage = OutageModel.FromStepChances(failure, repair) };
        Near(Events(new(load, [unit])), Events(new(load, [stepped])), "events");
    }

    [Fact]
    public void What_cannot_be_counted_is_left_out_with_the_reason()
    {
        static void LeftOut(string reason, PowerSystem system, ExactMethod? method = null)
        {
            Assessment result = (method ?? Exact).Assess(system);
            Assert.Equal((null, null), (result.Indices.LossOfLoadFrequency, result.Indices.MeanEventDuration));
            Assert.Contains(reason, result.Note);
        }

        PowerSystem system = new(LoadSeries.Hourly([15, 25]), [Unit("known", 20, 0.1)]);
        GeneratingUnit other = new("other", 10);
        UnitStates states = UnitStates.FromProbabilities([("up", 10, 0.9), ("down", 0, 0.1)]);
        OutageModel drifting = OutageModel.FromStepChances(new(0.1, new("heat", [0.5, 1])), 0.3);
        LeftOut("'other' has no repair time", system.WithAdded(other with { Outage = OutageModel.FromForcedOutageRate(0.1) }));
        LeftOut("'other' has states but no transitions", system.WithAdded(other with { States = states }));
        LeftOut("'other' has chances per step", system.WithAdded(other with { Outage = drifting }));
        LeftOut("follow profiles", system.WithAdded(
            Enumerable.Range(0, 20).Select(i => Unit($"W{i}", 1, 0.1) with { CapacityMw = new(1, new($"P{i}", [1, 0.5])) })));
        LeftOut(
            "grid",
            new(LoadSeries.Hourly([300]), Enumerable.Range(0, 14).Select(i => Unit($"G{i}", 20 + Math.Sqrt(i), 0.1))),
            Exact with { Budget = new(0, 1e4) });
    }

    internal static GeneratingUnit Unit(string name, double mw, double rate) =>
        new(name, mw) { Outage = OutageModel.FromForcedOutageRate(rate, 20) };

    private static double Events(PowerSystem system) => Exact.Assess(system).Indices.LossOfLoadFrequency!.Value.Value;
}
