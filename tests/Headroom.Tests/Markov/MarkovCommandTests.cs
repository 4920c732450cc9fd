using System.Text.Json.Nodes;

namespace Headroom.Tests;

public sealed class MarkovCommandTests
{
    [Theory]
    [InlineData("perfect-maintenance", 321, 407.9938)]
    [InlineData("imperfect-maintenance", 188.58333, 640.4594)]
    public void The_built_in_chains_have_the_reference_values(string chain, double life, double cost)
    {
        JsonNode result = CommandRun.Json("markov", chain, "--start", "D1", "--failed", "F");

        Assert.Equal(life, result.Number("mttff_years"), 1e-5);
        Assert.Equal(cost, result.Number("cost_per_year"), 1e-4);
        Close.To(1 / life, result.Number("outage.failure_rate_per_year"), 1e-7);
        Close.To(730, result.Number("outage.mttr_h"));
    }

    [Fact]
    public void A_state_that_is_never_left_is_the_failure_and_units_of_time_are_converted()
    {
        using TableFolder folder = new("chain.csv from,to,rate_per_day | up,dead,0.5");
        JsonNode result =
            CommandRun.Json("markov", folder.PathOf("chain.csv"), "--times", "48h,1d", "--simulate", "--samples", "99");

        Close.To(2.0 / 365, result.Number("mttff_years"));
        Close.To(48, result["states"]![0]!.Number("mean_duration_h"));
        Close.To(Math.Exp(-1), result["times"]![1]!.Number("reliability"));
        Assert.Equal(99, result.Number("simulated_lives"));
        Assert.Contains("'dead' is never left", (string?)result["warnings"]![0]);
    }

    [Theory]
    [InlineData("a,b,1 | b,a,-2", "", "row 3, column rate_per_year: found '-2'")]
    [InlineData("a,a,1", "", "another state")]
    [InlineData("east,west,1 | west,east,1 | north,south,1 | south,north,1", "", "{'east', 'west'} and {'north', 'south'}")]
    [InlineData("a,b,1 | a,c,1", "--failed b", "2 closed classes")]
    [InlineData("a,b,1 | b,a,1 | b,f,0 | f,a,1", "--failed f", "cannot be reached from 'a'")]
    [InlineData("a,f,1 | f,a,1 | a,safe,1", "--failed f", "cannot be reached from 'safe'")]
    [InlineData("a,f,1 | f,a,1", "--failed F", "expected one of 'a', 'f'")]
    [InlineData("a,f,1 | f,a,1", "--failed f --start f", "counts as failed")]
    [InlineData("a,f,1 | f,a,1", "--times 5", "with its unit")]
    [InlineData("a,f,1 | f,a,1", "--simulate --samples 1e12", "past the limit")]
    public void Bad_chains_are_refused_with_the_cause(string rows, string options, string says)
    {
        using TableFolder folder = new($"chain.csv from,to,rate_per_year | {rows}");
        string[] extra = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        Assert.Contains(says, CommandRun.Refusal(["markov", folder.PathOf("chain.csv"), .. extra]));
    }

    [Fact]
    public void A_chain_is_read_as_a_spreadsheet_saves_it()
    {
        using TableFolder folder = new("chain.csv Pump study | From;To;Rate per year | up;down;0,5 | down;up;4,5");

        Close.To(0.9, CommandRun.Json("markov", folder.PathOf("chain.csv"))["states"]![0]!.Number("probability"));
    }

    [Fact]
    public void A_state_may_be_named_total()
    {
        using TableFolder folder =
            new("chain.csv from,to,rate_per_year,cost | up,part,1,5 | up,total,2,5 | part,up,1,5 | total,up,4,");

        Close.To(0.2, CommandRun.Json("markov", folder.PathOf("chain.csv"))["states"]![2]!.Number("probability"));
    }

    [Fact]
    public void A_chain_past_the_limit_is_refused()
    {
        string rows = string.Join(" | ", Enumerable.Range(0, 2_000).Select(state => $"s{state},s{state + 1},1"));
        using TableFolder folder = new($"chain.csv from,to,rate_per_year | {rows}");

        Assert.Contains("limit of 2,000 states", CommandRun.Refusal("markov", folder.PathOf("chain.csv")));
    }

    [Fact]
    public void The_result_is_never_written_over_the_chain()
    {
        using TableFolder folder = new("states.csv from,to,rate_per_year | a,b,1 | b,a,1");

        Assert.Contains("is an input", CommandRun.Refusal("markov", Alone(folder, "states.csv"), "--out", folder.Root));
        Assert.StartsWith("from,to", File.ReadAllText(folder.PathOf("states.csv")));
    }

    private static string Alone(TableFolder folder, string file)
    {
        File.Delete(folder.PathOf("units.csv"));
        File.Delete(folder.PathOf("load.csv"));
        return folder.PathOf(file);
    }
}
