using Headroom.Formats;
using static Headroom.Tests.Worked;

namespace Headroom.Tests;

public class StorageTests
{
    private static readonly Store Empty = new("S", 10, 10, 10) { InitialFraction = 0 };

    [Fact]
    public void One_unit_and_one_battery_give_the_sum_over_their_states() => Reference.AssertNear(
        "lolh=0.2 eue=1.5542",
        new SequentialSimulation { Samples = 200_000 }.Assess(SystemFile.Read(Repository.System("one-battery"))).Indices);

    [Fact]
    public void Energy_is_lost_on_the_way_in_and_on_the_way_out() => Run(
            "A 0 200",
            Firm(100),
            new Store("S", 100, 100, 100) { ChargeEfficiency = 0.9, DischargeEfficiency = 0.8, InitialFraction = 0 })
        .Lacks(0, 28).Holds("S", 90, 0);

    [Fact]
    public void The_longest_store_discharges_first() =>
        Run("A 15 20", Firm(10), new Store("brief", 5, 5, 5), new Store("long", 5, 5, 10)).Lacks(0, 0).Holds("long", 5, 0);

    [Fact]
    public void The_longest_store_goes_first_wherever_it_stands() =>
        Run("A 4 | B 0", new Store("near", 5, 5, 5) { Area = "A" }, new Store("far", 5, 5, 10) { Area = "B" }, Line("A", "B", 3))
            .Holds("far", 7).Holds("near", 4);

    [Fact]
    public void The_shortest_store_charges_first() =>
        Run("A 0", Firm(12), Empty with { Name = "a", EnergyMwh = 40, InitialFraction = 0.5 }, Empty)
            .Holds("S", 10).Holds("a", 22);

    [Theory]
    [InlineData(1, 7)]
    [InlineData(7, 1)]
    [InlineData(0.3, 11)]
    [InlineData(11, 0.3)]
    public void Names_decide_between_equal_durations_whatever_the_rounding(double first, double second)
    {
        static Store Of(string name, double mw) =>
            new(name, mw, 0, 4 * mw) { Carryover = 0.987654321, DischargeEfficiency = 0.9 };
        var load = Loads("A 0 0 0 0.09");

        var held = Run(new PowerSystem(load, [Of("a", first), Of("b", second)])).StoredEnergy;

        Assert.Equal(4 * first * Math.Pow(0.987654321, 4) - 0.1, held[0].MeanMwh[3], 1e-7);
    }

    [Fact]
    public void A_store_never_charges_another() =>
        Run("A 0 0", new Store("full", 10, 10, 100), Empty).Holds("S", 0, 0).Holds("full", 100, 100);

    [Fact]
    public void A_store_charges_over_a_tie_while_a_third_area_is_short() =>
        Run("A 0 | B 0 | C 9", Firm(20, "A"), Empty with { Area = "B" }, Line("A", "B", 6), Line("A", "C", 4))
            .Lacks(5).Holds("S", 6);

    [Fact]
    public void Energy_survives_an_outage_in_which_the_store_does_nothing() =>
        Run("A 6 0 20 20", Firm(10), Empty with { Outage = Down(0, 1, 1, 0) }).Lacks(0, 0, 10, 6).Holds("S", 4, 4, 4, 0);

    [Fact]
    public void Carry_over_applies_at_the_start_of_every_step_even_in_an_outage() =>
        Run("A 0 0 5", new Store("S", 10, 0, 16) { Carryover = 0.5, Outage = Down(0, 1, 0) }).Lacks(0, 0, 3).Holds("S", 8, 4, 0);

    [Fact]
    public void What_a_shrinking_store_cannot_hold_is_lost() =>
        Run("A 0 0 9", new Store("S", 10, 0, Steps(10, 4, 10))).Lacks(0, 0, 5).Holds("S", 10, 4, 0);

    [Theory]
    [InlineData(15, new[] { 2.5, 0, 0 }, new[] { 0, 0, 10.0 }, 2.5)]
    [InlineData(180, new[] { 10, 0, 0.0 }, new[] { 0, 20 / 3.0, 10 }, 50)]
    public void Energy_is_power_times_the_length_of_the_step(int minutes, double[] held, double[] lacking, double eue)
    {
        var result = Run(new PowerSystem(Loads("A 0 20 20", minutes), [Firm(10), Empty])).Holds("S", held).Lacks(lacking);

        Assert.Equal(eue, result.Indices.Eue(), 1e-7);
    }

    [Theory]
    [InlineData(null, 15, 5)]
    [InlineData(4.0, 4, 16)]
    public void Inflow_serves_load_then_fills_a_reservoir_then_spills(double? fillMw, double stored, double eue)
    {
        var lake = new Store("S", 10, 0, 15) { InitialFraction = 0, InflowMw = Steps(40, 0, 0), FillMw = fillMw };

        var result = Run("A 11 11 11", Firm(1), lake);

        Assert.Equal((stored, eue), (result.StoredEnergy[0].MeanMwh[0], result.Indices.Eue()));
    }

    [Fact]
    public void Inflow_and_discharge_share_the_injection_limit() =>
        Run("A 20 20", new Store("S", 5, 0, 50) { InflowMw = Steps(2, 6), InjectionMw = 8 }).Lacks(13, 12).Holds("S", 45, 43);

    [Fact]
    public void Inflow_and_the_grid_share_the_fill_limit_and_the_charging_loss() =>
        Run("A 0", Firm(9), Empty with { InflowMw = 4, FillMw = 6, ChargeEfficiency = 0.5 }).Holds("S", 3);

    [Fact]
    public void Inflow_is_lost_in_an_outage() =>
        Run("A 1 1", Empty with { InflowMw = 4, Outage = Down(1, 0) }).Lacks(1, 0).Holds("S", 0, 3);

    [Fact]
    public void An_areas_units_serve_it_before_inflow_that_can_be_stored_and_that_before_imports() =>
        Run("A 7 | B 0", Firm(5, "A"), Firm(99, "B"), Line("A", "B", 99), Empty with { Area = "A", ChargeMw = 0, InflowMw = 6 })
            .Holds("S", 4);

    [Fact]
    public void Inflow_that_would_spill_frees_units_to_charge_a_store_but_charges_none_itself() =>
        Run("A 3", Firm(3), Empty, new Store("lake", 9, 0, 5) { InflowMw = 9 }).Holds("S", 3);

    [Fact]
    public void Units_that_cannot_reach_a_store_do_not_let_spill_charge_it() => Run(
            "A 0 | B 0",
            Firm(99, "B"),
            Line("A", "B", 2),
            Empty with { Area = "A" },
            new Store("lake", 9, 0, 5) { Area = "A", InflowMw = 9 })
        .Holds("S", 2);

    [Fact]
    public void Spill_frees_the_units_at_each_level_of_a_load_that_moves_between_levels()
    {
        var chain = new MarkovChain(["low", "high"], [("low", "high", 0.3), ("high", "low", 0.3)]);
        var load = new LoadLevels(new Dictionary<string, double[]> { ["A"] = [1, 3] }, [10, 10], false, null, chain);
        var system = new PowerSystem(load, [Firm(3), Empty with { EnergyMwh = 99 }, new Store("lake", 9, 0, 5) { InflowMw = 9 }]);

        Assert.All([null, LoadUncertainty.Normal(20)], uncertainty => new SequentialSimulation { Samples = 20 }
            .Assess(system.WithUncertainty(uncertainty)).Holds("S", [.. Enumerable.Range(1, 20).Select(hours => 3.0 * hours)]));
    }
}
