using System.Text.Json.Nodes;

namespace Headroom.Tests;

public sealed class ReserveCriteriaTests
{
    [Fact]
    public void Check_sets_each_criterion_beside_the_risk()
    {
        // Five units of 60 MW against a peak of 240 MW.
        JsonNode result = CommandRun.Json("check", "five-60mw", "--reserve", "20");
        Assert.Equal((25, 60), (result.Number("reserve_percent"), result.Number("largest_unit_mw")));
        Assert.Equal(0.1548669, result.Number("indices.lole_daily_peak"), 1e-7);
        JsonArray rules = result["criteria"]!.AsArray();
        Assert.Equal(
            [("percentage", 48, true, 250), ("largest_unit", 60, true, 240), ("both", 108, false, 200)],
            rules.Select(rule =>
                ((string)rule!["rule"]!, rule.Number("required_reserve_mw"), (bool)rule["met"]!, rule.Number("allowed_peak_mw"))));
        Assert.Equal(0.063184, rules[2]!.Number("indices.lole_daily_peak"), 1e-6);
        Assert.Null(result["load_factor"]);
    }

    [Fact]
    public void The_load_factor_is_the_mean_load_over_the_peak() =>
        Assert.Equal(15297074.7 / 8736 / 2850, CommandRun.Json("check", "ieee-rts-79").Number("load_factor"), 1e-8);

    [Fact]
    public void Check_goes_on_where_the_exact_method_does_not_fit()
    {
        JsonNode result = CommandRun.Json("check", Repository.System("three-area-peak"));
        Assert.Null(result["indices"]);
        Assert.Equal(3, result["criteria"]!.AsArray().Count);
        Assert.Contains("headroom assess", (string?)result["note"]);
    }

    [Fact]
    public void Check_goes_on_where_the_load_cannot_be_scaled()
    {
        JsonNode result = CommandRun.Json("check", "ieee-rts-79", "--peak", "0");
        Assert.Equal(0, result.Number("indices.lolh"));
        Assert.Null(result["criteria"]![0]!["indices"]);
    }
}
