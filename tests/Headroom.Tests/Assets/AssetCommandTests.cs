using System.Text.Json.Nodes;

namespace Headroom.Tests;

public sealed class AssetCommandTests
{
    private static readonly string Sample = Repository.Sample("asset-1.csv");

    [Fact]
    public void The_first_format_is_read_in_any_order_of_rows()
    {
        string[] lines = File.ReadAllLines(Sample);
        using TableFolder folder = new($"asset.csv {lines[0]} | {string.Join(" | ", lines.Skip(1).Reverse())}");

        foreach (JsonNode result in new[] { Sample, folder.Root }.Select(path => CommandRun.Json("asset", path)))
        {
            Assert.Equal(299.7153, result.Number("mttff_years"), 1e-4);
            Assert.Equal(942.1953, result.Number("cost_per_year"), 1e-4);
        }
    }

    [Fact]
    public void The_perfect_model_as_an_asset_has_its_closed_form()
    {
        using TableFolder folder = new(
            "asset.csv key,stage,condition,action,next_stage,value"
            + " | mean_years,a,,,b,10 | mean_years,b,,,c,7 | mean_years,c,,,failed,3"
            + " | inspections_per_year,,,,,2 | inspection_cost,,,,,0 | failure_cost,,,,,100000 | repair_h,,,,,730"
            + " | condition_probability,a,good,,,1 | condition_probability,,good,,,0.5 | condition_probability,,bad,,,0.5"
            + " | action_probability,,good,none,,1 | action_probability,,bad,mend,,1 | action_cost,,,mend,,1000"
            + " | outcome_probability,b,,mend,a,1 | outcome_probability,c,,mend,b,1");
        JsonNode result = CommandRun.Json("asset", folder.Root);

        Close.To(321, result.Number("mttff_years"));
        Assert.Equal(407.9938, result.Number("cost_per_year"), 1e-4);
    }

    [Fact]
    public void The_example_is_written_out_and_is_no_power_system()
    {
        using TableFolder folder = new();
        CommandRun.Json("init", "transformer", folder.PathOf("mine"));

        Assert.Equal(CommandRun.Of("asset", "transformer"), CommandRun.Of("asset", folder.PathOf("mine")));
        Assert.Contains("already holds", CommandRun.Refusal("init", "transformer", folder.PathOf("mine")));
        Assert.Contains("not a power system", CommandRun.Refusal("assess", "transformer"));
        foreach (JsonNode? table in CommandRun.Json("examples")["equipment"]!.AsArray())
            Assert.Empty(
                CommandRun.Json([.. ((string)table!["command"]!).Split(' '), (string)table["name"]!])["warnings"]!.AsArray());
    }

    [Fact]
    public void The_outage_figures_go_into_a_table_of_units()
    {
        JsonNode result = CommandRun.Json("asset", "transformer");
        JsonObject outage = result["outage"]!.AsObject();
        (string columns, string cells) =
            (string.Join(',', outage.Select(pair => pair.Key)), string.Join(',', outage.Select(pair => pair.Value)));

        OutageModel read = TableFolder.SystemOf($"units.csv name,capacity_mw,{columns} | a,10,{cells}").Units[0].Outage;
        Close.To(result.Number("mttff_years") * 8760, read.MeanTimeToFailure);
    }

    [Fact]
    public void Options_set_rates_bounds_and_the_required_life_and_the_sweep_passes_through_the_rates()
    {
        JsonNode result = CommandRun.Json(
            "asset", "transformer", "--rate", "D1=0.7", "--rate", "2", "--max-rate", "4", "--min-life", "1750");
        JsonNode swept = result["sweep"]!.AsArray()
            .Single(row => (string?)row!["stage"] == "D1" && row.Number("inspections_per_year") == 0.7)!;

        Assert.Equal(result.Number("cost_per_year"), swept.Number("cost_per_year"));
        Assert.Equal([0.7, 2, 2], result["stages"]!.AsArray().Select(stage => stage!.Number("inspections_per_year")));
        Close.To(1750, result.Number("optimum.mttff_years"), 1e-6);
        Assert.Contains("the longest is", CommandRun.Refusal("asset", "transformer", "--min-life", "1e6"));
        Assert.Contains("one of D1, D2, D3", CommandRun.Refusal("asset", "transformer", "--rate", "D4=1"));
        Assert.Contains("is -1", CommandRun.Refusal("asset", "transformer", "--rate", "D1=-1"));
    }

    [Theory]
    [InlineData("D2,C2,,,0.6", "D2,C2,,,0.5", "rows 19, 20, 21, 22 (condition_probability in 'D2') add up to 0.9")]
    [InlineData("filter,D3,0.3", "filter,D3,0.4", "(outcome_probability for 'filter' in 'D3') add up to 1.1")]
    [InlineData("D3,,,failed", "D3,,,D1", "failure cannot be reached from D1, D2, D3")]
    [InlineData("D1,,,D2,10", "D1,,,D3,10", "D1, D2 each lead to 'D3'")]
    [InlineData("inspections_per_year,,,,,1,", "inspections_per_year,,,,,-1,", "found '-1'")]
    [InlineData("sub_stages,D1", "sub_stages,d1", "column stage: found 'd1'")]
    [InlineData("sub_stages,D1,,,,3", "sub_stages,D1,,,,21", "from 1 to 20")]
    [InlineData("action_probability,D1,C2", "action_probability,D1,C22", "column condition: found 'C22'")]
    [InlineData("action_probability,,C1,none,,1,", "source,,,,,again,", "duplicate of row 4")]
    [InlineData("action_cost,,,filter", "action_cost,D1,,filter", "no action_cost for 'filter' in 'D2'")]
    [InlineData("action_cost,,,filter", "action_cost,,,none", "costs nothing")]
    [InlineData("failure_cost,,", "failure_cost,D3,", "an empty cell in a row of failure_cost")]
    [InlineData("repair_h", "repair_days", "found 'repair_days'")]
    [InlineData("format,,,,,1", "format,,,,,2", "Update Headroom")]
    public void A_bad_model_is_refused_with_the_cause(string sound, string bad, string says)
    {
        using TableFolder folder = new($"asset.csv {File.ReadAllText(Sample).Replace(sound, bad, StringComparison.Ordinal)}");

        Assert.Contains(says, CommandRun.Refusal("asset", folder.Root));
    }
}
