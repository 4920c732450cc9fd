using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Headroom.Formats;

namespace Headroom.Tests;

public sealed class EquipmentPagesTests
{
    [Theory]
    [InlineData("markov.md")]
    [InlineData("assets.md")]
    public void Each_command_prints_what_its_page_shows(string page)
    {
        string text = File.ReadAllText(Path.Combine(Repository.Root, "docs", page)).ReplaceLineEndings("\n");
        MatchCollection samples = Regex.Matches(text, "```sh\nheadroom (.*)\n```\n\n```text\n([^`]*)```");

        Assert.Equal(2, samples.Count);
        Assert.All(samples, sample => Assert.Equal(
            sample.Groups[2].Value, CommandRun.Of([.. CommandLineParser.SplitCommandLine(sample.Groups[1].Value)]).Output));
    }

    [Fact]
    public void The_samples_of_the_library_are_true()
    {
        MarkovSolution chain = new MarkovStudy { Failed = ["down"] }.Solve([new("up", "down", 2), new("down", "up", 98)]);
        Assert.Equal(0.5, chain.MeanYearsToFailure);
        Assert.Equal(0.75, BlockDiagram.Parse("parallel(0.5, 0.5)").Evaluate().Reliability);

        AssetModel model = AssetFile.Read("transformer").WithInspections("D3", 4);
        GeneratingUnit unit = new("plant", 100) { Outage = model.Evaluate().Outage };
        Assert.Equal(12, model.Optimize().InspectionsPerYear[2]);
        Assert.Equal(730, unit.Outage.MeanTimeToRepair);
    }
}
