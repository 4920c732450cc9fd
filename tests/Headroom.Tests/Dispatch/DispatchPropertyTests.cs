using static Headroom.Tests.PlainIndices;

namespace Headroom.Tests;

public class DispatchPropertyTests
{
    private static readonly SequentialSimulation Two = new() { Samples = 2, Threads = 1 };

    [Fact]
    public void Energy_is_conserved()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            // With no losses, and a store that takes every surplus, nothing spills and the balance must close.
            var random = new RandomNetwork(seed, steps: 100);
            var drawn = Unlimited(random.Create());
            var system = drawn.WithEquipment(drawn.Equipment.Select(item => item switch
            {
                Store store => new Store(store.Name, store.DischargeMw, store.ChargeMw, store.EnergyMwh.Nominal)
                {
                    Area = store.Area,
                    Outage = store.Outage,
                    InitialFraction = store.InitialFraction,
                },
                DemandResponse response => response with { BorrowEfficiency = 1, PaybackEfficiency = 1, DebtGrowth = 1 },
                _ => item,
            })).WithAdded(new Store("sink", 1, 1e4, 1e6) { Area = random.AnyArea(), InitialFraction = 0 });

            var result = Two.Assess(system);

            var given = Enumerable.Range(0, 2).Average(sample => new PlainDispatch(system, 1, sample).AvailableMwh)
                + system.Stores.Sum(store => store.InitialFraction * store.EnergyMwh.Nominal);
            var served = system.Load.EnergyOf(null)!.Value - result.Indices.Eue();
            Assert.Equal(given, served + result.StoredEnergy.Sum(store => store.MeanMwh[^1]), 1e-5);
            AssertClose(result.Indices.Eue(), result.Areas.Values.Sum(area => area.Eue()));
        }
    }

    [Fact]
    public void Without_storage_more_capacity_raises_no_shortfall_in_any_step_of_a_sample()
    {
        // What the third sample adds to the sums of the first two.
        static double[] OneSample(PowerSystem system) => [.. (Two with { Samples = 3 }).Assess(system).Steps!.UnservedMw.ToArray()
            .Zip(Two.Assess(system).Steps!.UnservedMw.ToArray(), (three, two) => 3 * three - 2 * two)];

        var lowered = 0;
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new RandomNetwork(seed, steps: 100);
            var system = random.WithoutStorage();
            var larger = system.WithAdded(random.Areas.Length > 1 && seed % 2 == 0 ? random.Tie("new") : random.Unit("new"));

            var changes = OneSample(larger).Zip(OneSample(system), (after, before) => after - before).ToArray();

            Assert.True(changes.Max() < 1e-9, $"Seed {seed} lacks {changes.Max()} MW more.");
            lowered += changes.Min() < -1e-3 ? 1 : 0;
        }

        Assert.InRange(lowered, 10, 30);
    }

    [Fact]
    public void Unlimited_ties_equal_one_area()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            // An area's inflow serves it before imports do, so a reservoir's place matters even with unlimited ties.
            var drawn = new RandomNetwork(seed, steps: 200).Create();
            var system = Unlimited(drawn.WithEquipment(drawn.Equipment.Where(item => item is not Store { InflowMw.Max: > 0 })));
            var load = (LoadSeries)system.Load;
            var merged = new PowerSystem(
                new LoadSeries(load.Timeline, new Dictionary<string, double[]> { ["all"] = load.TotalMw.ToArray() }),
                [
                    .. system.Units.Select(unit => unit with { Area = null }),
                    .. system.Stores.Select(store => store with { Area = null }),
                    .. system.DemandResponses.Select(response => response with { Area = null }),
                ]);

            Assert.Equal(Series(Two.Assess(merged)), Series(Two.Assess(system)));
        }
    }

    [Fact]
    public void Shuffled_rows_and_threads_change_no_digit()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var (system, random) = (new RandomNetwork(seed, steps: 100).Create(), new Random(seed));
            var load = (LoadSeries)system.Load;
            IEnumerable<T> Shuffled<T>(IEnumerable<T> rows) => rows.OrderBy(_ => random.Next());
            var columns = Shuffled(load.Areas.Index()).ToDictionary(area => area.Item, area => load.AreaMw(area.Index).ToArray());
            var shuffled = new PowerSystem(
                new LoadSeries(load.Timeline, columns), Shuffled(system.Equipment), Shuffled(system.Interfaces));

            var one = (Two with { Samples = 60 }).Assess(system);
            var many = (Two with { Samples = 60, Threads = 4 }).Assess(shuffled);

            Assert.Equal(one.Indices, many.Indices);
            Assert.Equal(one.Areas, many.Areas);
            Assert.Equal(one.Interfaces, many.Interfaces);
            Assert.Equal(Series(one), Series(many));
        }
    }

    private static double[] Series(Assessment result) =>
        [.. result.Steps!.UnservedMw, .. result.StoredEnergy.SelectMany(x => x.MeanMwh)];

    private static PowerSystem Unlimited(PowerSystem system) => new(
        system.Load,
        [.. system.Equipment, .. system.Load.Areas.Zip(system.Load.Areas.Skip(1), (a, b) => Worked.Line(a, b, uint.MaxValue))]);
}
