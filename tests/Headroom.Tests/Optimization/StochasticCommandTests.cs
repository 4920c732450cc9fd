using System.Text.Json.Nodes;
using Headroom.Optimization;

namespace Headroom.Tests;

public class StochasticCommandTests
{
    private static readonly string[] ThreeAreas =
        ["site", Repository.System("three-area-costs"), "--add", "2", "--damage", OfferedNetwork.SurveyedText];

    [Fact]
    public void The_bounds_of_each_iteration_close_on_the_total_cost()
    {
        JsonNode result = CommandRun.Json([.. ThreeAreas, "--search", "l-shaped"]);

        JsonArray iterations = result["search_details"]!["iterations"]!.AsArray();
        Assert.True(iterations[0]!.Number("lower_bound") < iterations[0]!.Number("upper_bound"));
        Assert.Equal(201_480_089, iterations[^1]!.Number("lower_bound"), 2.0);
        Assert.Equal(201_480_089, iterations[^1]!.Number("upper_bound"), 2.0);
    }

    [Fact]
    public void The_options_of_saa_reach_it()
    {
        JsonNode result = CommandRun.Json(
            [.. ThreeAreas, "--search", "saa", "--saa-sampling", "monte-carlo", "--saa-samples", "30000", "--saa-batches", "3"]);

        Assert.Equal(1_490_000, result.Number("outage_cost"), 45_000.0);
        Assert.Equal("monte-carlo", (string?)result["search_details"]!["sampling"]);
        Assert.Equal((30_000, 3), (result.Number("search_details.samples_per_batch"), result.Number("search_details.batches")));
    }

    [Theory]
    [InlineData("three-area-light --add 1 --objective lolp --search l-shaped", "or scenarios, or --objective eue")]
    [InlineData("twelve-area --add 4 --search l-shaped", "too many. Use --search saa")]
    [InlineData("ieee-rts-79 --add 1 --search l-shaped", "too many. Use --search saa")]
    [InlineData("three-area-costs --add 400 --search saa", "built 1,200 times in all")]
    [InlineData("three-area-costs --add 1 --saa-batches 5", "need --search saa")]
    public void A_problem_of_the_wrong_kind_or_size_is_refused_with_what_would_work(string line, string expected)
    {
        string[] words = line.Split(' ');

        Assert.Contains(expected, CommandRun.Refusal(["site", Repository.System(words[0]), .. words[1..]]));
    }

    [Fact]
    public void Storage_is_refused_even_as_a_candidate()
    {
        using TableFolder folder = new(
            "units.csv name,capacity_mw,forced_outage_rate | a,10,0",
            "load.csv hour,load_mw | 1,5 | 2,15",
            "candidates.csv name,discharge_mw,charge_mw,energy_mwh | battery,5,5,5");

        string message = CommandRun.Refusal("site", folder.Root, "--add", "1", "--search", "saa");

        Assert.Contains("cannot represent storage. Use --search auto", message);
    }

    [Theory]
    [InlineData("iteration 1")]
    [InlineData("batch 2")]
    public void An_interrupted_search_gives_its_best_plan_so_far(string status)
    {
        using CancellationTokenSource source = new();
        SitingSearch search = status.StartsWith('i') ? new LShapedSearch() : new SampleAverageSearch { Samples = 2_000 };
        SitingStudy study = new() { Add = 2, Damage = Damage.Flat(1_000), Search = search };

        SitingOutcome outcome = study.Plan(OfferedNetwork.ThreeAreas, new CancelOnReport(source, at => at.Status == status), source.Token);

        Assert.Equal((true, false, 2), (outcome.Interrupted, outcome.IsProvenBest, outcome.Best.Counts.Values.Sum()));
    }
}
