namespace Headroom.Tests;

public class CriterionTests
{
    // Over two hours: lolh = 0.01 + 0.19, eue = 0.8 + 10.5 of 230 MWh, and a reserve of 50 MW.
    private static readonly PowerSystem TwoUnits = new(
        LoadSeries.Hourly([80, 150]), [new GeneratingUnit("gas", 100) { Count = 2, Outage = OutageModel.FromForcedOutageRate(0.1) }]);

    [Theory]
    [InlineData("lolh=0.2", true)]
    [InlineData("lolh=0.199", false)]
    [InlineData("lolh=876/year", true)]
    [InlineData("lolh=875/year", false)]
    [InlineData("eir=0.95", true)]
    [InlineData("eir=0.96", false)]
    [InlineData("reserve_percent=33", true)]
    [InlineData("reserve_percent=34", false)]
    [InlineData("largest_unit", false)]
    public void A_criterion_is_met_up_to_its_limit(string text, bool isMet)
    {
        Criterion criterion = Criterion.Parse(text);

        Assert.Equal(isMet, criterion.IsMetBy(TwoUnits, new ExactMethod().Assess(TwoUnits)));
        Assert.Equal(text, criterion.ToString());
    }

    [Theory]
    [InlineData(25, true)]
    [InlineData(25.001, false)]
    public void The_combined_rule_adds_the_percentage_to_the_largest_unit(double percent, bool isMet)
    {
        PowerSystem system = TwoUnits.WithPeak(80);

        Assert.Equal(isMet, Criterion.LargestUnit(percent).IsMetBy(system, new ExactMethod().Assess(system)));
    }

    [Theory]
    [InlineData("lolh", "expected INDEX=LIMIT")]
    [InlineData("lolh=2,4", "expected INDEX=LIMIT")]
    [InlineData("lolh=1/day", "expected INDEX=LIMIT")]
    [InlineData("largest_unit=1", "expected INDEX=LIMIT")]
    [InlineData("lole=1", "lole_daily_peak")]
    [InlineData("lolh=-1", "The limit on lolh is -1")]
    [InlineData("lolh=NaN", "The limit on lolh is NaN")]
    [InlineData("eir=99.9", "from 0 to 1")]
    [InlineData("lolp=0.1/year", "Leave out /year")]
    public void Text_that_is_no_criterion_is_refused(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<HeadroomException>(() => Criterion.Parse(text)).Message);

    [Fact]
    public void An_index_that_is_not_given_is_refused_with_those_that_are()
    {
        Assessment exact = new ExactMethod().Assess(TwoUnits);

        string message = Assert.Throws<HeadroomException>(() => Criterion.Limit("eue_cvar95", 1).IsMetBy(TwoUnits, exact)).Message;

        Assert.Contains("--method sequential", message);
        Assert.Contains("It gives lolp, lolh", message);
    }
}
