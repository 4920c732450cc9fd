using Headroom.Formats;

namespace Headroom.Tests;

public sealed class SiteCommandTests
{
    [Theory]
    [InlineData("three-area-peak --add 3 --budget 8", "No 3 builds are within the budget of 8")]
    [InlineData("ieee-rts-79-derated --add 1", "no candidates")]
    [InlineData("three-area-peak", "Give --add N or --budget B")]
    [InlineData("three-area-peak --budget 2", "the cheapest, 'N1', costs 3")]
    [InlineData("three-area-peak --budget 1e9", "over 1,000 times")]
    [InlineData("three-area-peak --add 1 --objective cost", "Give --damage")]
    [InlineData("three-area-peak --add 1 --damage exp:6,0.4,0", "unit 'G1' and 8 more have no rates")]
    [InlineData("three-area-peak --add 1 --damage exp:6,0.4", "expected flat:PER_MWH or exp:A,B,C")]
    [InlineData("three-area-peak --add 1 --damage exp:NaN,0,0", "three finite numbers")]
    [InlineData("three-area-peak --add 1 --damage flat:-1", "value of lost load")]
    [InlineData("three-area-peak --add 1 --method exact", "cannot represent several areas")]
    [InlineData("three-area-costs --add 1 --damage exp:900,0,0", "Check its numbers")]
    [InlineData("three-area-costs --add 1 --damage exp:6,0,0 --search scenarios", "Use --search auto")]
    [InlineData("twelve-area --add 30 --search exhaustive", "too many plans")]
    [InlineData("twelve-area --add 30 --search scenarios", "too many plans")]
    [InlineData("three-area --add 1 --search first-a", "cannot represent storage")]
    [InlineData("three-area --add 1 --search perturbation", "cannot represent storage")]
    [InlineData("three-area --add 1 --damage exp:6,0,0", "Use --damage flat")]
    public void Bad_input_is_refused_with_what_would_work(string arguments, string message) =>
        Assert.Contains(message, CommandRun.Refusal(["site", .. arguments.Split(' ')]));

    [Theory]
    [InlineData("n,5,0,,", "--budget 5", "no cost for 'n'")]
    [InlineData("n,5,0,,", "--add 1 --damage flat:1", "no cost for 'n'")]
    [InlineData("n,5,0,0,", "--budget 5", "Nothing limits 'n'")]
    [InlineData("n,5,0,1,2", "--add 3", "2 times in all")]
    [InlineData("n,5,0,1,0", "--add 1", "max_count of 0")]
    public void Candidates_that_give_no_plan_are_refused(string candidate, string arguments, string message)
    {
        using TableFolder folder = new($"candidates.csv name,capacity_mw,forced_outage_rate,cost,max_count | {candidate}");
        Assert.Contains(message, CommandRun.Refusal(["site", folder.Root, .. arguments.Split(' ')]));
    }

    [Theory]
    [InlineData("exhaustive")]
    [InlineData("scenarios")]
    [InlineData("perturbation")]
    [InlineData("first-a")]
    [InlineData("first-l")]
    [InlineData("tabu")]
    [InlineData("l-shaped")]
    [InlineData("saa")]
    public void A_count_and_a_budget_both_hold(string search)
    {
        // Two large units are within the budget, but leave nothing for a third build.
        using TableFolder folder = Short("large,30,0.1,4", "small,10,0.1,1");
        var result = CommandRun.Json("site", folder.Root, "--add", "3", "--budget", "8", "--search", search);
        Assert.Equal((3, true), (result.Number("plan.large") + result.Number("plan.small"), result.Number("investment") <= 6));
        Assert.True(search.StartsWith("first", StringComparison.Ordinal) || result.Number("plan.large") == 1);
    }

    [Theory]
    [InlineData("exhaustive")]
    [InlineData("perturbation")]
    [InlineData("tabu")]
    public void Sampled_trials_leave_out_what_cannot_help(string search)
    {
        using TableFolder folder = new(
            "units.csv name,area,capacity_mw,forced_outage_rate | a,A,100,0.5 | b,B,100,0",
            "load_levels.csv A,B,probability | 50,50,1",
            "candidates.csv name,area,capacity_mw,forced_outage_rate,cost | near,A,20,0,4 | far,B,20,0,3");
        var result = CommandRun.Json(
            "site", folder.Root, "--budget", "7", "--search", search, "--method", "sampling", "--samples", "2000");
        Assert.Equal((1, 0), (result.Number("plan.near"), result.Number("plan.far")));
    }

    [Theory]
    [InlineData("scenarios")]
    [InlineData("l-shaped")]
    public void A_bound_on_investment_from_samples_that_missed_the_risk_proves_nothing(string search)
    {
        // Five units end a risk that costs 438,000, which ten samples do not see.
        using TableFolder folder = new(
            "units.csv name,capacity_mw,forced_outage_rate | old,100,0.0001",
            "load_levels.csv load_mw,probability | 50,1",
            "candidates.csv name,capacity_mw,forced_outage_rate,cost,max_count | new,10,0,1,9");
        string[] site = ["site", folder.Root, "--damage", "flat:10000", "--search", search];
        var exact = CommandRun.Json(site);
        Assert.Equal((5, true), (exact.Number("plan.new"), (bool)exact["proven_best"]!));
        Assert.False((bool)CommandRun.Json([.. site, "--method", "sampling", "--samples", "10"])["proven_best"]!);
    }

    [Fact]
    public void Decomposition_overrules_trials_that_saw_no_shortfall_left()
    {
        // The steps are too many for exact trials, and the sampled ones miss the one outage in 1e9 of the cheaper unit.
        using TableFolder folder = new(
            "units.csv name,capacity_mw,forced_outage_rate | old,100,0.5",
            $"load.csv hour,load_mw | {string.Join(" | ", Enumerable.Range(1, 1001).Select(hour => $"{hour},50"))}",
            "candidates.csv name,capacity_mw,forced_outage_rate,cost | frail,50,1e-9,1 | firm,50,0,2");
        var result = CommandRun.Json("site", folder.Root, "--add", "1", "--method", "decomposition");
        Assert.Equal((1, 0), (result.Number("plan.firm"), result.Number("indices.eue")));
    }

    [Theory]
    [InlineData("load.csv hour,A,B | 1,5,4 | 2,6,3", "A", "auto")]
    [InlineData("load_curve.csv time_fraction,load_mw | 0,12 | 1,4", "", "decomposition")]
    public void Small_systems_get_exact_trials(string load, string area, string method)
    {
        using TableFolder folder = new(
            load,
            $"units.csv name,area,capacity_mw,forced_outage_rate,mttr_h | old,{area},10,0.1,5",
            $"candidates.csv name,area,capacity_mw,forced_outage_rate,mttr_h | small,{area},2,0.1,5 | large,{area},9,0.1,5");
        var result = CommandRun.Json("site", folder.Root, "--add", "1", "--method", method);
        Assert.Equal((1, true), (result.Number("plan.large"), (bool)result["proven_best"]!));
    }

    [Fact]
    public void Free_cost_builds_nothing_where_nothing_pays()
    {
        var result = CommandRun.Json("site", "three-area-costs", "--damage", "flat:100");
        Assert.Equal((0, true), (result.Number("investment"), (bool)result["proven_best"]!));
        Assert.Equal(100 * 8760 * 5.921381, result.Number("outage_cost"), 1.0);
    }

    [Theory]
    [InlineData("exhaustive", "trying")]
    [InlineData("scenarios", "plans left")]
    [InlineData("perturbation", "built")]
    [InlineData("tabu", "plans tried")]
    public void An_interrupted_search_gives_its_best_plan_so_far(string search, string status)
    {
        using CancellationTokenSource stop = new();
        SitingStudy study = new() { Add = 3, Search = Cli.SearchList.All.First(item => item.Name == search).Create() };
        SitingOutcome outcome = study.Plan(SystemFile.Read("three-area-peak"), new StopAtSecond(status, stop), stop.Token);
        Assert.Equal((true, false, 3), (outcome.Interrupted, outcome.IsProvenBest, outcome.Best.Counts.Values.Sum()));
        Assert.Contains("Interrupted: this is the best plan so far.", outcome.Warnings);
        Assert.InRange(outcome.Best.Assessment.Indices.ExpectedDemandNotServed!.Value.Value, 1, 319);
    }

    private static TableFolder Short(params string[] candidates) => new(
        "units.csv name,capacity_mw,forced_outage_rate | old,100,0.3",
        "load_levels.csv load_mw,probability | 105,1",
        $"candidates.csv name,capacity_mw,forced_outage_rate,cost | {string.Join(" | ", candidates)}");

    private sealed class StopAtSecond(string status, CancellationTokenSource stop) : IProgress<WorkProgress>
    {
        private int seen;

        public void Report(WorkProgress value)
        {
            if (value.Status.Contains(status, StringComparison.Ordinal) && ++seen == 2)
                stop.Cancel();
        }
    }
}
