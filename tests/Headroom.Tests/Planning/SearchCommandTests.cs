using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Headroom.Tests;

public class SearchCommandTests
{
    [Fact]
    public void The_documents_hold_the_promised_keys()
    {
        JsonNode credit = CommandRun.Json("credit", Repository.System("four-hours"), "--candidate", "new", "--metric", "eue");
        JsonNode capability = CommandRun.Json("capability", "five-60mw", "--criterion", "lole_daily_peak=0.1", "--peaks", "220");

        Assert.Equal(7.3738, credit.Number("elcc_mw"), 0.0001);
        Assert.Equal(8.2376, credit.Number("efc_mw"), 0.0001);
        Assert.Equal(1.59, credit.Number("indices_without.eue"), 1e-9);
        Assert.Equal(214.345, capability.Number("peak_mw"), 0.001);
        Assert.Equal(0.113193, capability["curve"]![0]!.Number("indices.lole_daily_peak"), 1e-6);
    }

    [Theory]
    [InlineData("exactly one of")]
    [InlineData("exactly one of", "--candidate", "new-gas", "--existing", "battery")]
    [InlineData("use --existing", "--candidate", "battery")]
    [InlineData("It has biomass, coal", "--category", "nuclear")]
    [InlineData("has only 1", "--existing", "battery", "--count", "2")]
    [InlineData("no area 'hill'", "--existing", "battery", "--area", "hill")]
    [InlineData("weight of the area", "--existing", "battery", "--area", "metro=-1")]
    [InlineData("--method sequential", "--existing", "battery", "--method", "exact")]
    public void Bad_options_of_credit_are_refused(string words, params string[] options) =>
        Assert.Contains(words, CommandRun.Refusal(["credit", "three-area", .. options]));

    [Theory]
    [InlineData("credit.md")]
    [InlineData("capability.md")]
    public void The_first_command_of_a_page_prints_what_it_shows(string page)
    {
        string text = File.ReadAllText(Path.Combine(Repository.Root, "docs", page)).ReplaceLineEndings("\n");
        Match sample = Regex.Match(text, "```sh\nheadroom (.*)\n```\n\n```text\n([^`]+)```");

        Assert.StartsWith(sample.Groups[2].Value, CommandRun.Of(sample.Groups[1].Value.Split(' ')).Output);
        Assert.True(sample.Success);
    }
}
