using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>The simulation against values that were computed without it.</summary>
public class SimulatedValueTests
{
    [Theory]
    [InlineData("ieee-rts-79", "lolh=9.394175 lole_daily_peak=1.368863 eue=1176.298 lolf=1.913131 mean_event_duration=4.91037 mean_event_energy=614.855")]
    [InlineData("ieee-rts-79-derated", "lolh=5.665974 eue=650.751")]
    [InlineData("four-hours", "lolh=0.355 eue=1.59 eue_var95=10 eue_cvar95=13.1328")]
    [InlineData("midnight-event", "lolh=3 lolf=2 lold=2 eue=12 mean_event_power=3.5 load_curtailed=4")]
    public void Reference_systems_give_their_values(string name, string values) =>
        Reference.AssertNear(values, new SequentialSimulation { Samples = 200_000 }.Assess(SystemFile.Read(Repository.System(name))).Indices);

    [Fact]
    public void Random_systems_agree_with_the_exact_method()
    {
        var compared = 0;
        for (var seed = 0; seed < 50; seed++)
        {
            var system = new RandomFleet(seed, steps: 100).OneArea();
            var exact = new ExactMethod().Assess(system).Indices;
            if (exact.LossOfLoadProbability!.Value.Value < 0.02)
                continue;
            var simulated = new SequentialSimulation { Samples = 5000, Seed = seed }.Assess(system).Indices;
            Reference.AssertNear($"lolh={exact.LossOfLoadHours!.Value.Value} eue={exact.ExpectedUnservedEnergy!.Value.Value}", simulated);
            compared++;
        }

        Assert.InRange(compared, 25, 50);
    }

    [Fact]
    public void Intervals_cover_the_true_value_about_95_times_in_100()
    {
        var system = SystemFile.Read("ieee-rts-79");
        (string Key, double Value)[] truths =
            [("lolh", 9.394175), ("eue", 1176.298), ("lolf", 1.913131), ("mean_event_duration", 4.91037), ("mean_event_energy", 614.855)];
        var runs = Enumerable.Range(1, 400).Select(seed => new SequentialSimulation { Samples = 3000, Seed = seed }.Assess(system).Indices).ToArray();

        // Three standard deviations of the binomial count either side of 380.
        Assert.All(truths, truth => Assert.InRange(
            runs.Select(run => IndexDefinition.Find(truth.Key)!.Of(run)!.Value).Count(x => x.Lower95 <= truth.Value && truth.Value <= x.Upper95),
            367,
            393));

        // No exact value is known for these, so their errors are set against the spread between the runs.
        Assert.All(["lold", "mean_event_power", "load_curtailed", "eue_var95", "eue_cvar95"], key =>
        {
            var estimates = runs.Select(run => IndexDefinition.Find(key)!.Of(run)!.Value).ToArray();
            Assert.InRange(estimates.Average(x => x.StandardError) / PlainIndices.Deviation([.. estimates.Select(x => x.Value)]), 0.87, 1.13);
        });
    }

    [Fact]
    public void A_load_that_moves_between_levels_is_walked()
    {
        var chain = new MarkovChain(["low", "high"], [("low", "high", 0.1), ("high", "low", 0.3)]);
        LoadLevels Levels(params double[] hours) => new(new Dictionary<string, double[]> { ["system"] = [5, 15] }, hours, false, null, chain);
        var system = new PowerSystem(Levels(75, 25), [new GeneratingUnit("G", 10)]);

        // An event begins in the first step, or on a move from low to high between two steps.
        var events = 0.25 + 99 * 0.75 * 0.25 * (1 - Math.Exp(-0.4));
        Reference.AssertNear($"lolh=25 eue=125 lolf={events}", new SequentialSimulation { Samples = 20_000 }.Assess(system).Indices);
        Assert.Contains("steady state", Assert.Throws<HeadroomException>(() => new SequentialSimulation().Assess(system.WithLoad(Levels(50, 50)))).Message);
    }

    [Fact]
    public void Daily_peaks_give_days_and_no_energy()
    {
        var load = new LoadSeries(new(3, TimeSpan.FromDays(1)), new Dictionary<string, double[]> { ["system"] = [5, 15, 5] }, true, null);
        var unit = new GeneratingUnit("G", 10) { Outage = OutageModel.FromForcedOutageRate(0.1, 30) };

        var indices = new SequentialSimulation().Assess(new(load, [unit])).Indices;

        Reference.AssertNear("lole_daily_peak=1.2 lolp=0.4", indices);
        Assert.Equal(2, indices.Given().Count());
    }
}
