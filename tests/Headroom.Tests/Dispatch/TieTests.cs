using static Headroom.Tests.Worked;

namespace Headroom.Tests;

public class TieTests
{
    [Fact]
    public void Short_areas_lose_the_same_fraction_of_their_deficits() =>
        Run("hub 3 | east 10 | west 20", Firm(15, "hub"), new Tie("E", "hub", "east", 100), new Tie("W", "hub", "west", 100))
            .Lacks(18).ByArea(6, 0, 12).Flows(-4, 8).Bottlenecks(0, 0);

    [Fact]
    public void A_narrow_tie_leaves_its_area_worse_off_and_the_others_even() =>
        Run("A 0 | B 10 | C 20 | D 10", Firm(16, "A"), Line("A", "B", 1), Line("A", "C", 99), Line("A", "D", 99))
            .ByArea(0, 9, 10, 5).Bottlenecks(1, 0, 0);

    [Fact]
    public void No_area_goes_short_to_help_another() =>
        Run("A 10 | B 10", Firm(4, "A"), new Store("S", 8, 8, 8) { Area = "A" }, Line("A", "B", 99)).ByArea(0, 8);

    [Fact]
    public void A_deficit_is_what_remains_after_an_areas_own_store() =>
        Run("A 0 | B 20 | C 10", Firm(10, "A"), new Store("S", 10, 0, 10) { Area = "B" }, Line("A", "B", 99), Line("A", "C", 99))
            .ByArea(0, 5, 5);

    [Fact]
    public void Help_is_rerouted_when_that_serves_more_load() =>
        Run("A 0 | B 9 | C 9 | D 0", Firm(9, "A"), Firm(9, "D"), OneWay("A", "B", 9), OneWay("A", "C", 9), OneWay("D", "B", 9))
            .Lacks(0);

    [Fact]
    public void A_tie_may_carry_one_way_only() =>
        Run("A 15 0 | B 0 15", Firm(10, "A"), Firm(10, "B"), OneWay("B", "A", 3)).Lacks(2, 5).Flows(-1.5).Bottlenecks(1);

    [Fact]
    public void Parallel_ties_add_up_whichever_way_they_are_written() => Run(
            "A 0 0 0 | B 20 20 20",
            Firm(99, "A"),
            Line("A", "B", 2) with { Count = 2 },
            Line("B", "A", 50) with { ReverseCapacityMw = Steps(3, 1, 3), Outage = Down(0, 0, 1) })
        .Lacks(13, 15, 16);

    [Fact]
    public void An_interface_limits_its_ties_together_and_adds_nothing_to_them()
    {
        Equipment[] equipment = [Firm(Steps(99, 99, 0), "A"), Firm(Steps(0, 0, 99), "B"), Line("A", "B", 5) with { Count = 2 }];
        var limit = new InterfaceLimit("B", "A", 2) { ReverseCapacityMw = Steps(7, 30, 30) };

        Run(new PowerSystem(Loads("A 0 0 20 | B 20 20 0"), equipment, [limit])).Lacks(13, 10, 18);
        Run(new PowerSystem(Loads("A 0 0 20 | B 20 20 0"), equipment[..2], [limit])).Lacks(20, 20, 20);
    }

    [Fact]
    public void Power_passes_through_an_area_with_no_load_and_no_units()
    {
        var result = Run("A 0 0 | B 0 0 | C 9 9 | D 0 0", Firm(Steps(20, 2), "A"), Line("A", "B", 8), Line("B", "C", 6));

        result.Lacks(3, 7).ByArea(0, 0, 10, 0).Flows(4, 4).Bottlenecks(0, 0.5);
        Assert.Equal([null, 6], result.Interfaces.Select(use => use.BottleneckFlowMw?.Value));
        Assert.All(result.Areas.Values.SelectMany(x => x.Given()), x => Assert.True(double.IsFinite(x.Estimate.Value)));
    }

    [Fact]
    public void A_full_tie_between_two_short_areas_is_no_bottleneck() =>
        Run("A 0 | B 10 | C 10", Firm(99, "A"), Line("A", "B", 8), Line("B", "C", 1)).ByArea(0, 3, 9).Bottlenecks(1, 0);

    [Fact]
    public void Shared_help_takes_no_detour_that_would_look_like_a_bottleneck() =>
        Run("A 0 | B 10 | C 10", Firm(10, "A"), Line("A", "B", 10), Line("A", "C", 10), Line("B", "C", 10))
            .ByArea(0, 5, 5).Flows(5, 5, 0).Bottlenecks(0, 0, 0);

    [Fact]
    public void A_tie_without_limit_loses_no_small_flow() =>
        Run("A 0 | B 1.001", Firm(1, "A"), Line("A", "B", 1e13)).Lacks(0.001).Flows(1);

    [Fact]
    public void Two_areas_with_a_failing_tie_give_the_sum_over_their_eight_states()
    {
        var outage = OutageModel.FromForcedOutageRate(0.1, 20);
        Equipment[] equipment = [Firm(15, "A"), Firm(15, "B"), Line("A", "B", 8)];
        var system = new PowerSystem(Loads("A 8 | B 9"), equipment.Select(item => item with { Outage = outage }));

        var result = new SequentialSimulation { Samples = 200_000 }.Assess(system);

        Reference.AssertNear("lolh=0.19 eue=0.647", result.Indices);
        Reference.AssertNear("eue=0.314", result.Areas["A"]);
        Reference.AssertNear("eue=0.333", result.Areas["B"]);
    }

    private static Tie OneWay(string from, string to, double mw) => Line(from, to, mw) with { ReverseCapacityMw = 0 };
}
