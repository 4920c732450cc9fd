using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>Forecast uncertainty, well-being and duration laws in the chronological simulation.</summary>
public class ForecastAndLawTests
{
    [Fact]
    public void An_uncertain_forecast_gives_the_reference_values() => Reference.AssertNear(
        "eue=1842.091 lole_daily_peak=1.911288",
        new SequentialSimulation { Samples = 100_000 }
            .Assess(SystemFile.Read("ieee-rts-79").WithUncertainty(LoadUncertainty.Normal(5))).Indices);

    [Fact]
    public void A_forecast_of_one_class_gives_the_digits_of_the_scaled_load()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var system = new RandomFleet(seed).OneArea();
            var method = new SequentialSimulation { Samples = 20, Seed = seed, WellBeing = true };

            var drawn = method.Assess(system.WithUncertainty(new([(1.07, 1)]))).Indices;
            var scaled = method.Assess(system.WithLoadScale(1.07)).Indices;

            Assert.Equal(scaled.ExpectedUnservedEnergy, drawn.ExpectedUnservedEnergy);
            Assert.Equal(scaled.MarginalProbability, drawn.MarginalProbability);
        }
    }

    [Fact]
    public void A_sample_keeps_one_class_through_its_levels_and_areas()
    {
        var chain = new MarkovChain(["low", "high"], [("low", "high", 0.1), ("high", "low", 0.3)]);
        var load = new LoadLevels(new Dictionary<string, double[]> { ["A"] = [2, 6], ["B"] = [3, 4] }, [75, 25], false, null, chain);
        var system = new PowerSystem(load, [new GeneratingUnit("G", 10) { Area = "A" }, new Tie("T", "A", "B", 1e9)])
            .WithUncertainty(new([(1, 0.8), (3, 0.2)]));

        var indices = new SequentialSimulation { Samples = 20_000 }.Assess(system).Indices;

        // Tripled, the load is short in all 100 hours: by 5 MW in 75 of them and by 20 MW in 25.
        Reference.AssertNear($"lolh=20 eue=175 neue_ppm={175 / (625 * 1.4) * 1e6}", indices);
        Assert.Equal(Math.Sqrt(0.16 / 20_000) * 100, indices.LossOfLoadHours!.Value.StandardError, 0.01);
    }

    [Fact]
    public void Well_being_gives_the_reference_values() => Reference.AssertNear(
        "p_healthy=0.9865624 p_marginal=0.0123622",
        new SequentialSimulation { Samples = 20_000, WellBeing = true }.Assess(SystemFile.Read("ieee-rts-79")).Indices);

    [Fact]
    public void Well_being_agrees_with_a_look_at_every_machine_in_every_step()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var system = new RandomFleet(seed).OneArea();
            var load = (LoadSeries)system.Load;
            var (healthy, marginal) = (0.0, 0.0);
            for (var sample = 0; sample < 5; sample++)
            {
                var machines = system.Units.SelectMany(unit => Enumerable.Range(0, unit.Count)
                    .Select(copy => PlainHistory.AvailableMw(unit, copy, load.Timeline, seed, sample))).ToArray();
                for (var step = 0; step < load.Timeline.StepCount; step++)
                {
                    var reserve = machines.Sum(mw => mw[step]) - load.TotalMw[step] + 1e-6;
                    var largest = machines.Select(mw => mw[step]).DefaultIfEmpty().Max();
                    healthy += reserve > largest ? 1 : 0;
                    marginal += reserve > 0 && reserve <= largest ? 1 : 0;
                }
            }

            var indices = new SequentialSimulation { Samples = 5, Seed = seed, WellBeing = true }.Assess(system).Indices;

            Assert.Equal(healthy / 5 / load.Timeline.StepCount, indices.HealthyProbability!.Value.Value, 1e-12);
            Assert.Equal(marginal / 5 / load.Timeline.StepCount, indices.MarginalProbability!.Value.Value, 1e-12);
        }
    }

    [Theory]
    [InlineData(3, 1, 9, 1)]
    [InlineData(0.3, 2.5, 40, 10)]
    [InlineData(50, 0.05, 6, 3)]
    [InlineData(2, 0.5, 0.009, 0.001)]
    public void Other_laws_keep_the_availability_in_every_step(double shape, double sigma, double hoursUp, double hoursDown)
    {
        var outage = OutageModel.FromMeanTimes(hoursUp, hoursDown);
        var (weibull, lognormal) = (DurationLaw.Weibull(shape), DurationLaw.Lognormal(sigma));
        foreach (var (up, down) in new[] { (weibull, lognormal), (lognormal, default) })
        {
            var steps = new SequentialSimulation { Samples = 40_000 }.Assess(Lone(outage.WithDurations(up, down), 12)).Steps!;

            var rate = outage.ForcedOutageRate;
            Assert.All(steps.Probability.ToArray(), x => Assert.Equal(rate, x, 4 * Math.Sqrt(rate * (1 - rate) / 40_000)));
        }
    }

    [Fact]
    public void Nearly_fixed_repairs_last_as_long_as_their_mean()
    {
        var outage = OutageModel.FromMeanTimes(500, 20).WithDurations(DurationLaw.Weibull(5), DurationLaw.Lognormal(0.1));

        var result = new SequentialSimulation { Samples = 20 }.Assess(Lone(outage, 500_000));

        // The law's own deviation is 2.005 h, and seeing it at whole hours adds a variance of 1/6.
        Assert.Equal(2.046, result.Distributions.Single(x => x.Key == "event_duration").StandardDeviation, 0.1);
        Reference.AssertNear($"mean_event_duration=20 lolf={500_000 / 520.0}", result.Indices);
    }

    [Fact]
    public void A_law_that_cycles_too_fast_to_follow_is_refused()
    {
        var outage = OutageModel.FromMeanTimes(1e-5, 1e-6).WithDurations(DurationLaw.Lognormal(4), default);

        Assert.Contains("up_time", Assert.Throws<HeadroomException>(() => new SequentialSimulation().Assess(Lone(outage, 4))).Message);
    }

    private static PowerSystem Lone(OutageModel outage, int hours) =>
        new(LoadSeries.Hourly([.. Enumerable.Repeat(5.0, hours)]), [new GeneratingUnit("G", 10) { Outage = outage }]);
}
