using System.Text.Json.Nodes;

namespace Headroom.Tests;

public class ExpandCommandTests
{
    private const string Offer = "candidates.csv name,capacity_mw,forced_outage_rate,cost,max_count";
    private const string RepairedUnit = "units.csv name,capacity_mw,forced_outage_rate,mttr_h | a,10,0.1,0.001";
    private const string RepairedOffer = "candidates.csv name,capacity_mw,forced_outage_rate,mttr_h | b,10,0.1,0.001";

    [Theory]
    [InlineData("b,10,0.1,,1", "lolh=0.001", "in year 1, at a peak of 6 MW. With all that max_count allows (1 of 'b'), lolh is 0.02.")]
    [InlineData("b,10,0,,1", "reserve_percent=200", "reserve_percent=200 cannot be met in year 2")]
    [InlineData("b,10,0.1,3,1 | c,10,0.1,4,1", "lolh=0.001", "(1 of 'b', 1 of 'c')")]
    [InlineData("b,10,0.1,,0", "lolh=0.1", "max_count of 0")]
    [InlineData("b,0,0.1,,", "lolh=0.1", "'b' never helps")]
    [InlineData("b,10,1,,", "lolh=0.1", "'b' never helps")]
    [InlineData("b,10,0.1,3, | c,10,0.1,,", "lolh=0.1", "no cost for 'c'")]
    [InlineData("b,10,0.1,,", "lolf=0.1", "cannot give lolf")]
    [InlineData("b,0.01,0,1, | c,0.01,0,1, | d,0.01,0,1,", "lolh=0.1", "more than 100,000 mixes")]
    public void A_plan_that_cannot_be_made_is_refused_with_the_cause(string rows, string criterion, string expected)
    {
        using TableFolder folder = new($"{Offer} | {rows}");

        Assert.Contains(expected, CommandRun.Refusal("expand", folder.Root, "--peaks", "6,9", "--criterion", criterion));
    }

    [Fact]
    public void A_candidate_that_gives_nothing_when_it_is_needed_is_said_never_to_help()
    {
        using TableFolder folder = new(
            "profiles.csv hour,sun | 1,1 | 2,0", "candidates.csv name,capacity_mw,forced_outage_rate,profile | solar,5,0,sun",
            "units.csv name,capacity_mw,forced_outage_rate | a,5,0");

        Assert.Contains("'solar' never helps: with 50", CommandRun.Refusal("expand", folder.Root, "--peaks", "6", "--criterion", "eue=0"));
    }

    [Theory]
    [InlineData("--years 3", "--growth with --years, or --peaks")]
    [InlineData("--peaks 200 --growth 3", "expected only one")]
    [InlineData("--peaks 200 --peak 100", "would undo --peak")]
    [InlineData("--peaks 200,x", "--peaks has 'x'")]
    [InlineData("--peaks 200,NaN", "The peak of year 2 is NaN")]
    [InlineData("--peaks 200 --years 2", "--years is 2, but --peaks has 1")]
    [InlineData("--years 2 --growth -100", "more than -100")]
    [InlineData("--years 100 --growth 1e300", "The peak of year 2")]
    [InlineData("--peaks 200 --rule lolp=0.1", "no deterministic rule")]
    [InlineData("--peaks 200 --candidate old", "expected one of 'new'")]
    public void Options_that_do_not_fit_are_refused(string options, string expected) =>
        Assert.Contains(expected, CommandRun.Refusal(["expand", "five-60mw", "--criterion", "lolp=0.001", .. options.Split(' ')]));

    [Fact]
    public void The_deterministic_plan_stands_beside_the_other_with_its_risk()
    {
        using TableFolder folder = new($"{Offer} | b,10,0.1,7,");

        JsonNode result = CommandRun.Json("expand", folder.Root, "--peaks", "6,9.5", "--criterion", "lolp=0.002");

        // One, two and three units all fail with chances 0.1, 0.01 and 0.001; the rule needs 16.6 MW and then 20.45 MW.
        Assert.Equal([2, 0], Column(result, "added.b"));
        Assert.Equal([1, 1], Column(result["deterministic"]!, "added.b"));
        Assert.Equal([0.01, 0.001], Column(result["deterministic"]!, "indices.lolp"));
        Assert.Equal(14, result.Number("present_worth"));
    }

    [Fact]
    public void Ties_and_stores_are_built_where_they_are_cheapest()
    {
        using TableFolder folder = new(
            "load.csv hour,N,S | 1,0,10 | 2,0,20",
            "units.csv name,area,capacity_mw,forced_outage_rate | north,N,10,0 | south,S,10,0",
            "candidates.csv name,area,from,to,capacity_mw,energy_mwh,forced_outage_rate,cost | line,,N,S,5,,0,1 | battery,S,,,5,5,0,3");

        JsonNode result = CommandRun.Json("expand", folder.Root, "--peaks", "20,25", "--criterion", "eue=0", "--samples", "10");

        Assert.Equal([2, 0], Column(result, "added.line"));
        Assert.Equal([0, 1], Column(result, "added.battery"));
        Assert.Contains("no deterministic plan", result["warnings"]!.ToString());
    }

    [Theory]
    [InlineData("lolp=0.03", false)]
    [InlineData("lolp=0.01", true)]
    public void A_simulation_says_when_it_cannot_tell(string criterion, bool isInDoubt)
    {
        using TableFolder folder = new(RepairedUnit, RepairedOffer);
        string[] simulate = ["--method", "sequential", "--samples", "16000"];

        JsonNode result = CommandRun.Json(["expand", folder.Root, "--peaks", "6", "--criterion", criterion, .. simulate]);

        JsonNode year = result["years"]![0]!;
        Assert.Equal(isInDoubt, (bool)year["within_sampling_error"]!);
        Assert.Equal(isInDoubt, result["warnings"]!.ToString().Contains("year 1 lies within sampling error", StringComparison.Ordinal));
        Assert.True(isInDoubt || year.Number("units_added") == 1);
        Assert.Equal(CommandRun.Json(["assess", folder.Root, .. simulate]).Number("indices.eue"), year.Number("indices_before.eue"));
    }

    [Fact]
    public void A_precision_becomes_one_count_of_samples_for_every_trial()
    {
        using TableFolder folder = new(RepairedUnit, RepairedOffer);

        ExpansionPlan plan = new ExpansionStudy
        {
            PeaksMw = [6, 11],
            Criteria = [Criterion.Limit("lolp", 0.05)],
            Method = new SequentialSimulation { Precision = 0.05 },
        }.Plan(folder.Read());

        Estimate energy = plan.Years[1].After.Indices.ExpectedUnservedEnergy!.Value;
        Assert.Single(plan.Years.SelectMany(year => new[] { year.Before.Samples, year.After.Samples }).Distinct());
        Assert.InRange(energy.StandardError / energy.Value, 0.02, 0.05);
    }

    [Fact]
    public void Bad_candidates_stop_planning_and_checking_but_not_an_assessment()
    {
        using TableFolder folder = new($"{Offer} | a,10,0.1,,");

        Assert.Contains("candidates.csv, row 2", CommandRun.Refusal("expand", folder.Root, "--peaks", "6", "--criterion", "lolp=0.1"));
        Assert.Contains("candidates.csv, row 2", CommandRun.Refusal("check", folder.Root));
        Assert.Contains("candidates.csv, row 2", CommandRun.Json("assess", folder.Root)["warnings"]!.ToString());
    }

    [Fact]
    public void The_walk_through_prints_what_it_shows()
    {
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "expansion.md")).ReplaceLineEndings("\n");
        string Block(string language) => page.Split($"```{language}\n")[1].Split("```")[0];

        Assert.StartsWith(Block("text"), CommandRun.Of(Block("sh").Trim().Split(' ')[1..]).Output);
    }

    [Fact]
    public void Cancelling_in_the_middle_gives_no_plan()
    {
        using CancellationTokenSource stop = new();
        ExpansionStudy study = new() { PeaksMw = [240, 300], Criteria = [Criterion.Limit("lolp", 0.001)] };

        Assert.ThrowsAny<OperationCanceledException>(
            () => study.Plan(Formats.SystemFile.Read("five-60mw"), new CancelOnReport(stop, at => at.Fraction >= 0.5), stop.Token));
    }

    private static IEnumerable<double> Column(JsonNode plan, string path) =>
        plan["years"]!.AsArray().Select(year => Math.Round(year!.Number(path), 9));
}
