using System.Text.Json.Nodes;

namespace Headroom.Tests;

public class AssessCriterionTests
{
    [Theory]
    [InlineData("lolh=0.2", 0.2, true)]
    [InlineData("lolh=0.19", 0.2, false)]
    [InlineData("lolh=800/year", 876, false)]
    [InlineData("eir=0.95", 0.9, false)]
    [InlineData("p_healthy=0", 0, true)]
    [InlineData("reserve_percent=50", 4, true)]
    [InlineData("largest_unit", 4, false)]
    public void A_system_of_one_unit_is_judged(string criterion, double value, bool isMet)
    {
        using TableFolder folder = new();

        JsonNode result = CommandRun.Json("assess", folder.Root, "--criterion", criterion);

        JsonNode row = result["criteria"]![0]!;
        Assert.Equal(value, row.Number("value"), 9);
        Assert.Equal((isMet, isMet, false), ((bool)result["criteria_met"]!, (bool)row["met"]!, (bool)row["in_doubt"]!));
    }

    [Fact]
    public void A_series_of_cumulants_settles_nothing()
    {
        JsonNode result = CommandRun.Json("assess", "ieee-rts-79", "--method", "cumulant", "--criterion", "lolh=5");

        Assert.True((bool)result["criteria"]![0]!["in_doubt"]!);
    }

    [Theory]
    [InlineData("2850", "lolh=9.39", true)]
    [InlineData("2850", "lolh=100", false)]
    [InlineData("1000", "lolp=0.001", true)]
    [InlineData("1000", "lolp=0.1", false)]
    public void A_limit_that_the_samples_cannot_settle_is_in_doubt(string peak, string criterion, bool isInDoubt)
    {
        JsonNode result = CommandRun.Json(
            "assess", "ieee-rts-79", "--method", "sequential", "--samples", "200", "--peak", peak, "--criterion", criterion);

        Assert.Equal(isInDoubt, (bool)result["criteria"]![0]!["in_doubt"]!);
    }
}
