using System.Text.Json.Nodes;
using Headroom.Cli;
using Headroom.Formats;

namespace Headroom.Tests;

public class CompareTests
{
    [Fact]
    public void Every_method_either_has_a_row_with_its_error_or_says_why_not()
    {
        var document = CommandRun.Json("compare", "five-60mw", "--samples", "50000", "--seed", "3");

        var rows = document["methods"]!.AsArray().ToDictionary(row => (string)row!["method"]!, row => row!);
        var refused = document["refused"]!.AsArray().ToDictionary(row => (string)row!["method"]!, row => (string)row!["reason"]!);
        Assert.Equal(MethodList.All.Skip(1).Select(entry => entry.Name).Order(), rows.Keys.Concat(refused.Keys).Order());
        Assert.Equal("exact", (string?)document["reference"]);
        Assert.Contains("mttr_h", refused["transition"]);

        var alone = new StateSampling { Samples = 50_000, Seed = 3 }.Assess(SystemFile.Read("five-60mw"))
            .Indices.LossOfLoadProbability!.Value;
        JsonNode row = rows["sampling"];
        Assert.Equal(alone.Value, row.Number("indices.lolp"));
        Assert.Equal(100 * (alone.Value * 365 / 0.1548669 - 1), row.Number("error_percent.lolp"), 1e-3);
        Assert.Equal(
            1, Math.Pow(alone.StandardError, 2) * row.Number("seconds") / row.Number("variance_after_one_second.lolp"), 1e-9);
        Assert.True((bool)rows["population"]["lower_bound"]!);
    }

    [Fact]
    public void Hypercubes_fit_the_exact_distribution_better_than_independent_samples_whose_fit_is_chi_square()
    {
        var fit = SampleFit.For(SystemFile.Read("ieee-rts-79"), CancellationToken.None)!;
        double Mean(MonteCarloMethod method) =>
            Enumerable.Range(1, 10).Average(seed => fit.Of((IStateSampler)(method with { Seed = seed }), CancellationToken.None));

        Assert.Equal(20, fit.Intervals);
        Assert.InRange(Mean(new StateSampling()), 17, 21);
        Assert.InRange(Mean(new LatinHypercubeSampling()), 5, 17);
        Assert.InRange(Mean(new DiscreteLatinSampling()), 5, 17);
    }

    [Fact]
    public void The_text_lists_the_methods_that_ran_and_those_that_refused()
    {
        var run = CommandRun.Of("compare", Repository.System("one-battery"), "--samples", "100");

        Assert.Equal(0, run.Status);
        Assert.Contains("No exact method", run.Output);
        Assert.Matches(@"\nsequential +\d", run.Output);
        Assert.Matches(@"\nlatin +The latin method cannot represent storage", run.Output);
    }

    [Fact]
    public void One_method_can_be_compared_with_the_exact_one() => Assert.Equal(
        ["exact", "latin"],
        CommandRun.Json("compare", "five-60mw", "--method", "latin", "--samples", "1000")["methods"]!.AsArray()
            .Select(row => (string?)row!["method"]));
}
