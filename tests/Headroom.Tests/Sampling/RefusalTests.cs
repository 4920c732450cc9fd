using System.Text.RegularExpressions;
using Headroom.Cli;
using Headroom.Formats;

namespace Headroom.Tests;

public class RefusalTests
{
    private static readonly GeneratingUnit Unit = new("g", 10) { Outage = OutageModel.FromMeanTimes(90, 10) };

    [Theory]
    [InlineData("three-area-light")]
    [InlineData("three-area-costs")]
    [InlineData("twelve-area")]
    [InlineData("five-60mw")]
    [InlineData("one-battery")]
    public void Every_refusal_names_a_method_that_takes_the_system(string name)
    {
        var system = SystemFile.Read(Repository.System(name));
        var refusals = MethodList.All.Select(entry => entry.Create().Refusal(system)).OfType<string>().ToArray();

        Assert.NotEmpty(refusals);
        Assert.Null(new AutomaticMethod().Refusal(system));
        foreach (var refusal in refusals)
        {
            var named = Regex.Match(refusal, "--method ([a-z-]+)").Groups[1].Value;
            Assert.Null(MethodList.All.Single(entry => entry.Name == named).Create().Refusal(system));
        }
    }

    [Fact]
    public void A_network_that_cannot_be_followed_in_time_is_sampled_with_the_same_options()
    {
        // Too many states for any exact method.
        var network = SystemFile.Read(Repository.System("twelve-area"));
        var unrepaired = network.WithAdded(
            new GeneratingUnit("new", 1) { Area = "A1", Outage = OutageModel.FromForcedOutageRate(0.1) });
        AutomaticMethod method = new() { Samples = 50, Precision = 0.1, Seed = 7, Threads = 3, FirstSample = 9 };

        Assert.IsType<SequentialSimulation>(method.Choose(network));
        Assert.IsType<DecompositionMethod>(method.Choose(unrepaired));
        LoadSeries hourly = new(new(1, TimeSpan.FromHours(1)), network.Load.Areas.ToDictionary(area => area, _ => new[] { 1.0 }));
        Assert.Equal(
            new StateSampling { Samples = 50, Precision = 0.1, Seed = 7, Threads = 3, FirstSample = 9 },
            method.Choose(unrepaired.WithLoad(hourly)));
    }

    [Fact]
    public void Transitions_need_constant_rates_that_can_be_followed()
    {
        static string Refusal(OutageModel outage) =>
            new TransitionSampling().Refusal(new(LoadSeries.Hourly([5, 5]), [Unit with { Outage = outage }]))!;

        Assert.Contains("mttr_h", Refusal(OutageModel.FromForcedOutageRate(0.1)));
        Assert.Contains("up_time", Refusal(Unit.Outage.WithDurations(DurationLaw.Weibull(2), default)));
        Assert.Contains("times in a period", Refusal(OutageModel.FromMeanTimes(1e-9, 1e-9)));
    }

    [Fact]
    public void Chances_per_step_are_followed_at_the_rates_that_give_them()
    {
        PowerSystem system = new(
            LoadSeries.Hourly(Enumerable.Repeat(5.0, 100)),
            [Unit with { Outage = OutageModel.FromStepChances(0.1 * (1 - Math.Exp(-0.5)), 0.9 * (1 - Math.Exp(-0.5))) }]);

        // 0.1 at the start, and then 100 h × 0.9 × 0.05 failures an hour.
        Reference.AssertNear("lolh=10 lolf=4.6", new TransitionSampling { Samples = 5000 }.Assess(system).Indices);
    }

    [Fact]
    public void A_search_refuses_a_system_whose_probability_is_spread_too_thin() => Assert.Contains(
        "half its probability",
        new PopulationSearch().Refusal(
            new(LoadSeries.Hourly([5]), Enumerable.Range(1, 500).Select(mw => Unit with { Name = $"G{mw}", CapacityMw = mw }))));
}
