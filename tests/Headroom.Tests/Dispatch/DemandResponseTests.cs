using static Headroom.Tests.Worked;

namespace Headroom.Tests;

public class DemandResponseTests
{
    private static readonly DemandResponse TwoHours = new("D", 5, 5, 5, 2);

    [Fact]
    public void What_is_not_repaid_in_time_is_unserved_when_it_falls_due() =>
        Run("A 14 9 10 0", Firm(10), TwoHours).Lacks(0, 0, 3, 0);

    [Fact]
    public void What_is_owed_at_the_end_of_the_period_is_unserved() =>
        Run("A 14 9", Firm(10), new DemandResponse("D", 5, 5, 5, 99)).Lacks(0, 3);

    [Fact]
    public void Power_energy_and_payback_are_each_limited() =>
        Run("A 14 14 0 0", Firm(10), new DemandResponse("D", 3, 5, 2, 3)).Lacks(1, 2, 0, 1);

    [Fact]
    public void Later_borrowing_falls_due_with_the_first() => Run("A 11 12 11 0", Firm(10), TwoHours).Lacks(0, 0, 4, 0);

    [Fact]
    public void The_clock_starts_again_once_all_is_repaid() =>
        Run("A 11 9 12 10 10 0", Firm(10), TwoHours).Lacks(0, 0, 0, 0, 2, 0);

    [Fact]
    public void A_debt_too_small_to_be_a_shortfall_starts_no_clock() =>
        Run("A 10.0000001 10 13 0", Firm(10), TwoHours).Lacks(0, 0, 0, 0);

    [Fact]
    public void In_an_outage_it_neither_borrows_nor_is_repaid_and_the_clock_runs() =>
        Run("A 12 11 0 0", Firm(10), TwoHours with { Outage = Down(0, 1, 1, 0) }).Lacks(0, 1, 2, 0);

    [Theory]
    [InlineData(30, new[] { 0, 0, 0, 0, 2.0, 0 }, 1)]
    [InlineData(90, new[] { 0, 2.0, 0, 0, 0, 0 }, 3)]
    [InlineData(150, new[] { 2.0, 0, 0, 0, 0, 0 }, 5)]
    public void The_payback_time_is_rounded_down_to_whole_steps(int minutes, double[] lacking, double eue)
    {
        var result = Run(new PowerSystem(Loads("A 12 10 10 10 10 0", minutes), [Firm(10), TwoHours]));

        Assert.Equal(eue, result.Lacks(lacking).Indices.Eue(), 1e-7);
    }

    [Fact]
    public void Stores_serve_before_it_and_repay_it_after_the_units() =>
        Run("A 16 9 0", Firm(10), TwoHours, new Store("S", 2, 0, 20)).Lacks(0, 0, 0).Holds("S", 18, 16, 16);

    [Fact]
    public void It_is_repaid_before_a_store_charges() =>
        Run("A 14 5", Firm(10), TwoHours, new Store("S", 9, 9, 9) { InitialFraction = 0 }).Lacks(0, 0).Holds("S", 0, 1);

    [Fact]
    public void The_least_time_left_is_repaid_first() =>
        Run("A 14 8 10 8", Firm(10), new DemandResponse("a", 2, 2, 2, 3), new DemandResponse("b", 2, 2, 2, 1)).Lacks(0, 0, 0, 0);

    [Fact]
    public void The_most_time_left_borrows_first_and_the_idle_last() => Run(
            "A 14 11 10 10 10",
            Firm(10),
            new DemandResponse("a", Steps(0, 2, 2, 2, 2), 9, 2, 9),
            new DemandResponse("b", 2, 9, 2, 2),
            new DemandResponse("c", 2, 9, 2, 3))
        .Lacks(0, 0, 2, 3, 0);

    [Fact]
    public void Its_own_area_has_first_call_and_bears_what_is_not_repaid() =>
        Run("A 4 0 0 | B 3 0 0", TwoHours with { Area = "B" }, Line("A", "B", 9)).Lacks(2, 0, 5).ByArea(2, 5);

    [Fact]
    public void Interest_past_the_most_that_it_may_owe_is_unserved_at_once() =>
        Run("A 14 10 0", Firm(10), TwoHours with { DebtGrowth = 1.5 }).Lacks(0, 1, 2.5);

    [Fact]
    public void Efficiencies_scale_the_debt_and_its_repayment() =>
        Run("A 14 9.5 10", Firm(10), TwoHours with { BorrowEfficiency = 0.5, PaybackEfficiency = 0.5 }).Lacks(1.5, 0, 0.25);

    [Fact]
    public void Ratings_without_limit_leave_no_rounding_error_unserved() =>
        Run("A 10.001 0", Firm(10), new DemandResponse("D", 1e13, 1e13, 1e13, 1e13)).Lacks(0, 0);
}
