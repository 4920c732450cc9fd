using System.Text.Json.Nodes;
using static Headroom.Tests.ClassicMethodTests;

namespace Headroom.Tests;

public sealed class ProductionCostTests
{
    private const string Units =
        "units.csv name,capacity_mw,forced_outage_rate,mttr_h,cost_per_mwh | dear,10,0.2,5,30 | cheap,10,0.1,5,10";

    [Fact]
    public void The_three_unit_example_holds()
    {
        JsonNode result = CommandRun.Json("cost", "three-unit-energy");
        JsonArray units = result["units"]!.AsArray();

        Assert.Equal([11760, 11391.206, 3746.981], units.Select(unit => Math.Round(unit!.Number("energy_mwh"), 3)));
        Assert.Equal(0.98, units[0]!.Number("capacity_factor"), 1e-12);
        Assert.Equal(495303.35, result.Number("total_cost"), 0.005);
        Assert.Equal(77.812992, result.Number("indices.eue"), 1e-6);
    }

    [Fact]
    public void The_command_simulates_in_merit_order()
    {
        using TableFolder folder = new(Units, "load.csv hour,load_mw | 1,10 | 2,20");
        JsonNode result = CommandRun.Json("cost", folder.Root, "--method", "sequential", "--samples", "200000");

        Assert.Equal(["cheap", "dear"], result["units"]!.AsArray().Select(unit => (string)unit!["name"]!));
        Assert.Equal(8.8, result["units"]![1]!.Number("energy_mwh"), 0.05);
        Assert.Equal(444, result.Number("total_cost"), 1.5);
    }

    [Fact]
    public void Convolution_agrees_with_dispatching_every_state()
    {
        int exact = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            Random random = new(seed);
            PowerSystem system =
                new SmallSystems(seed).Next().WithUncertainty(seed % 10 == 0 ? new([(0.9, 0.3), (1.2, 0.7)]) : null);
            system = system.WithEquipment(system.Units.Select(unit => unit with { CostPerMwh = 5 * random.Next(-1, 2) }));
            if (system.Load.EnergyMwh is not { } demand)
                continue;
            ProductionCost cost = ProductionCost.Of(system, new ExactMethod());
            exact += cost.Assessment.Warnings.Count == 0 ? 1 : 0;
            foreach ((GeneratingUnit unit, double expected) in system.Units.Zip(PlainMeritOrder.EnergiesMwh(system)))
                Assert.Equal(expected, EnergyOf(cost, unit).Value, demand * (cost.Assessment.Warnings.Count == 0 ? 1e-11 : 1e-6));
        }

        Assert.InRange(exact, 20, 60);
    }

    [Fact]
    public void Profiles_of_any_digits_need_no_grid_wherever_they_stand_in_the_order()
    {
        Random random = new(2);
        Profile Weather(string name) => new(name, [.. Enumerable.Range(0, 30).Select(_ => random.NextDouble())]);
        PowerSystem system = new(
            LoadSeries.Hourly(Enumerable.Range(0, 30).Select(_ => 60 * random.NextDouble())),
            [
                Unit("river", 5, 0.1, count: 2) with { CostPerMwh = 0, PlannedOutages = [new(1, 4, 9)] },
                new GeneratingUnit("sun", 9) { CapacityMw = new(9, Weather("sun")), CostPerMwh = 0 },
                Unit("coal", 12, 0.2) with { CostPerMwh = 5, PlannedOutages = [new(1, 7, 20)] },
                Unit("wind", 8, 0.3, count: 2) with { CapacityMw = new(8, Weather("wind")), CostPerMwh = 7 },
                Unit("gas", 10, 0.1) with { CostPerMwh = 9 },
                Unit("oil", 6, 0.1) with { CostPerMwh = 9 },
            ]);
        ProductionCost cost = ProductionCost.Of(system, new ExactMethod());

        Assert.Empty(cost.Assessment.Warnings);
        foreach ((GeneratingUnit unit, double mwh) in system.Units.Zip(PlainMeritOrder.EnergiesMwh(system)))
            Assert.Equal(mwh, EnergyOf(cost, unit).Value, 1e-9);
    }

    [Fact]
    public void Too_many_changing_units_to_list_give_the_energy_of_one_row_with_their_count()
    {
        GeneratingUnit turbine = Unit("wind", 2, 0.3) with { CapacityMw = new(2, new("wind", [1, 0.25, 0.5])), CostPerMwh = 7 };
        double WindMwh(IEnumerable<GeneratingUnit> turbines) => ProductionCost.Of(
            new(LoadSeries.Hourly([40, 12, 30]), [Unit("coal", 10, 0.2) with { CostPerMwh = 5 }, .. turbines]),
            new ExactMethod()).Units.Skip(1).Sum(unit => unit.EnergyMwh.Value);

        Assert.Equal(
            WindMwh([turbine with { Count = 25 }]),
            WindMwh(Enumerable.Range(0, 25).Select(copy => turbine with { Name = $"wind {copy}" })),
            1e-9);
    }

    [Fact]
    public void Simulation_agrees_with_dispatching_every_state()
    {
        PowerSystem system = Mixed().WithUncertainty(LoadUncertainty.OverForecast(5));
        ProductionCost cost = ProductionCost.Of(system, new SequentialSimulation { Samples = 20_000 });
        double[] expected = PlainMeritOrder.EnergiesMwh(system);

        foreach ((GeneratingUnit unit, double mwh) in system.Units.Zip(expected))
            Assert.Equal(mwh, EnergyOf(cost, unit).Value, 4 * EnergyOf(cost, unit).StandardError + 1e-9);
        double total = system.Units.Zip(expected, (unit, mwh) => unit.CostPerMwh!.Value * mwh).Sum();
        Assert.Equal(total, cost.TotalCost.Value, 4 * cost.TotalCost.StandardError);
    }

    [Fact]
    public void The_histories_are_those_of_the_assessment_for_any_threads()
    {
        Random random = new(1);
        PowerSystem system = new(
            LoadSeries.Hourly(Enumerable.Range(0, 1301).Select(_ => 40 * random.NextDouble())),
            [
                Unit("a", 10, 0.2, count: 2) with { CostPerMwh = 3, PlannedOutages = [new(2, 500, 700)] },
                Unit("b", 7.3, 0.1) with { CostPerMwh = 3 },
                Unit("c", 9, 0.1) with { CostPerMwh = -1 },
            ]);
        SequentialSimulation method = new() { Samples = 500, Seed = 7, Threads = 1 };
        ProductionCost one = ProductionCost.Of(system, method), three = ProductionCost.Of(system, method with { Threads = 3 });

        Assert.Equal(one.Units.Select(unit => unit.EnergyMwh), three.Units.Select(unit => unit.EnergyMwh));
        Assert.Equal(one.TotalCost, three.TotalCost);
        double unserved = method.Assess(system).Indices.ExpectedUnservedEnergy!.Value.Value;
        Assert.Equal(system.Load.EnergyMwh!.Value - unserved, one.Units.Sum(unit => unit.EnergyMwh.Value), 1e-5);
    }

    [Fact]
    public void Both_methods_take_derated_states_and_a_load_that_moves_between_levels()
    {
        PowerSystem system = TableFolder.SystemOf(
            "units.csv name,capacity_mw,forced_outage_rate,mttr_h,cost_per_mwh | a,10,,,1 | b,6,0.1,4,1 | c,5,0.2,2,7",
            "unit_states.csv unit,state,available_mw | a,up,10 | a,half,4",
            "unit_transitions.csv unit,from,to,rate_per_h | a,up,half,0.1 | a,half,up,0.3",
            "load_levels.csv level,load_mw,hours | low,8,30 | high,19,10",
            "load_transitions.csv from,to,rate_per_h | low,high,0.1 | high,low,0.3").WithUncertainty(LoadUncertainty.Normal(9));
        ProductionCost exact = ProductionCost.Of(system);
        ProductionCost drawn = ProductionCost.Of(system, new SequentialSimulation { Samples = 9000 });

        foreach ((GeneratingUnit unit, double mwh) in system.Units.Zip(PlainMeritOrder.EnergiesMwh(system)))
        {
            Assert.Equal(mwh, EnergyOf(exact, unit).Value, 1e-9);
            Assert.Equal(mwh, EnergyOf(drawn, unit).Value, 4 * EnergyOf(drawn, unit).StandardError);
        }
    }

    [Fact]
    public void The_error_of_the_total_is_its_spread_over_seeds()
    {
        Estimate[] totals =
            [.. Enumerable.Range(0, 200).Select(seed =>
                ProductionCost.Of(Mixed(), new SequentialSimulation { Samples = 200, Seed = seed }).TotalCost)];
        double mean = totals.Average(total => total.Value),
        spread = Math.Sqrt(totals.Average(total => Math.Pow(total.Value - mean, 2)));

        Assert.InRange(totals.Average(total => total.StandardError) / spread, 0.85, 1.15);
    }

    [Theory]
    [InlineData("five-60mw", "only daily peaks")]
    [InlineData("ieee-rts-79", "no cost for 'U12'")]
    [InlineData("three-unit-energy --method fft", "cannot give costs")]
    [InlineData("three-unit-energy --method sequential", "Add mttr_h")]
    public void What_cannot_be_costed_is_refused(string arguments, string expected) =>
        Assert.Contains(expected, CommandRun.Refusal(["cost", .. arguments.Split(' ')]));

    [Theory]
    [InlineData("one-battery", "storage")]
    [InlineData("hub-and-spokes", "several areas")]
    public void Storage_and_areas_are_refused(string system, string expected) =>
        Assert.Contains($"Costs cannot be given with {expected}", CommandRun.Refusal("cost", Repository.System(system)));

    private static Estimate EnergyOf(ProductionCost cost, GeneratingUnit unit) =>
        cost.Units.Single(each => each.Unit == unit).EnergyMwh;

    private static PowerSystem Mixed() => new(
        LoadSeries.Hourly([12, 30, 3, 22, 17]),
        [
            Unit("wind", 8, 0.3) with { CapacityMw = new(8, new("wind", [1, 0.25, 0.9, 0, 0.5])), CostPerMwh = -20 },
            Unit("coal", 10, 0.2, count: 2) with { CostPerMwh = 5, PlannedOutages = [new(1, 1, 3)] },
            Unit("gas", 4.5, 0.1) with { CostPerMwh = 5 },
            new GeneratingUnit("oil", 6) { CostPerMwh = 9 },
        ]);
}
