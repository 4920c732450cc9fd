using Headroom.Formats;

namespace Headroom.Tests;

public sealed class SiteCommandTests
{
    [Theory]
    [InlineData("five-60mw --add 1 --budget 3", "expected only one")]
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
