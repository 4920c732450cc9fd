namespace Headroom.Tests;

/// <summary>Each sampler is without bias, and its standard errors are of the right size.</summary>
public class CoverageTests
{
    private static readonly (PowerSystem System, (double Lolp, double Edns, double PeakDays)[] Risk)[] Networks =
        [.. Enumerable.Range(0, 20).Select(SmallNetworks.Of).Select(system => (system, SmallNetworks.Risk(system)))];

    [Theory]
    [MemberData(nameof(Samplers.Names), MemberType = typeof(Samplers))]
    public void Intervals_cover_the_brute_force_risk_of_networks_and_their_areas(string name)
    {
        List<double> scores = [];
        for (var run = 0; run < 160; run++)
        {
            var (system, risk) = Networks[run % Networks.Length];
            var method = Samplers.Named(name) with { Samples = name == "transition" ? 500 : 2503, Seed = run, Threads = 1 };
            var sampled = SmallNetworks.InOrder(method.Assess(system));
            foreach (var (indices, truth) in sampled.Zip(risk).Where(x => x.Second.Lolp > 0.03))
            {
                scores.Add(Score(indices.LossOfLoadProbability, truth.Lolp));
                scores.Add(Score(indices.ExpectedDemandNotServed, truth.Edns));
                if (system.Load is LoadSeries)
                    scores.Add(Score(indices.DailyPeakLossOfLoadExpectation, truth.PeakDays));
            }
        }

        AssertStandardNormal(scores);
    }

    [Theory]
    [MemberData(nameof(Samplers.Names), MemberType = typeof(Samplers))]
    public void Intervals_cover_the_exact_indices_of_one_area_under_every_form_of_load(string name)
    {
        List<double> scores = [];
        var isTransition = name == "transition";
        for (var seed = 0; seed < (isTransition ? 400 : 300); seed++)
        {
            var system = new SmallSystems(seed, withRates: isTransition).Next().WithLoadScale(0.5);
            system = seed % 4 == 0 ? system.WithUncertainty(LoadUncertainty.Normal(10)) : system;
            var method = Samplers.Named(name) with { Samples = isTransition ? 300 : 3000, Seed = seed, Threads = 1 };
            if (isTransition && (method.Refusal(system) is not null || TransitionSampling.Effort(new(system)) > 40_000))
                continue;
            var (exact, sampled) = (new ExactMethod().Assess(system).Indices, method.Assess(system).Indices);
            var totals = exact.Given().Where(x => x.Index.GrowsWithPeriod && (isTransition || x.Index.Key != "lolf"));
            foreach (var (index, truth) in totals)
            {
                var estimate = index.Of(sampled)!.Value;
                var unseen = 10.0 / method.Samples * system.Load.PeriodHours * (index.Key == "eue" ? system.Load.PeakMw : 1);

                // Rare states that few samples met, or none, leave an error that says little.
                if (estimate.StandardError / estimate.Value is > 0.002 and < 0.15)
                    scores.Add(Score(estimate, truth.Value));
                else
                    Assert.Equal(truth.Value, estimate.Value, unseen!.Value + 6 * estimate.StandardError);
            }
        }

        AssertStandardNormal(scores);
    }

    [Fact]
    public void A_search_that_exhausts_a_network_gives_its_brute_force_risk()
    {
        foreach (var (system, risk) in Networks)
        {
            var result = new PopulationSearch().Assess(system);
            Assert.Equal(0, result.UnseenProbability);
            foreach (var (indices, truth) in SmallNetworks.InOrder(result).Zip(risk))
            {
                Assert.Equal(truth.Lolp, indices.LossOfLoadProbability!.Value.Value, 1e-9);
                Assert.Equal(truth.Edns, indices.ExpectedDemandNotServed!.Value.Value, 1e-7);
                Assert.Equal(truth.PeakDays, indices.DailyPeakLossOfLoadExpectation?.Value ?? 0, 1e-9);
            }
        }
    }

    [Fact]
    public void A_search_that_is_cut_short_brackets_the_exact_risk()
    {
        var cutShort = 0;
        for (var seed = 0; seed < 150; seed++)
        {
            var system = new SmallSystems(seed, withRates: true).Next();
            system = seed % 4 == 0 ? system.WithUncertainty(LoadUncertainty.Normal(10)) : system;
            var (exact, found) = (new ExactMethod().Assess(system).Indices, new PopulationSearch { Samples = 6 }.Assess(system));
            var missing = exact.LossOfLoadProbability!.Value.Value - found.Indices.LossOfLoadProbability!.Value.Value;
            Assert.InRange(missing, -1e-9, found.UnseenProbability!.Value + 1e-9);
            cutShort += missing > 1e-3 ? 1 : 0;
            var complete = found.Indices.Given().Where(x => found.UnseenProbability == 0 && x.Index.GrowsWithPeriod);
            foreach (var (index, bound) in complete)
                Assert.Equal(index.Of(exact)!.Value.Value, bound.Value, 1e-7 * (1 + bound.Value));
        }

        Assert.InRange(cutShort, 20, 130);
    }

    [Fact]
    public void Transitions_count_the_events_of_the_system_and_of_each_area()
    {
        // B is short while its unit and the tie are both down; A while its own unit is, since B has nothing to spare.
        var outage = OutageModel.FromMeanTimes(40, 10);
        PowerSystem system = new(
            new LoadLevels(new Dictionary<string, double[]> { ["A"] = [5], ["B"] = [10] }, [1000]),
            [
                new GeneratingUnit("a", 15) { Area = "A", Outage = outage },
                new GeneratingUnit("b", 10) { Area = "B", Outage = outage },
                new Tie("t", "A", "B", 10) { Outage = outage },
            ]);

        var result = new TransitionSampling { Samples = 4000 }.Assess(system);

        // A: 0.2 × 0.1. B: its unit down and either other too, left by a repair of its unit (0.072) or of the one other (0.064).
        Reference.AssertNear("lolf=20 mean_event_duration=10", result.Areas["A"]);
        Reference.AssertNear("lolf=13.6 lolh=72", result.Areas["B"]);
        Reference.AssertNear("lolf=25.6 lolh=232", result.Indices);
    }

    private static double Score(Estimate? estimate, double truth) =>
        (estimate!.Value.Value - truth) / estimate.Value.StandardError;

    private static void AssertStandardNormal(List<double> scores)
    {
        Assert.True(scores.Count > 300, $"Only {scores.Count} estimates");
        Assert.InRange(scores.Average(score => Math.Abs(score) <= Estimate.Z95 ? 1 : 0), 0.92, 0.98);
        Assert.InRange(scores.Average(), -0.2, 0.2);
        Assert.InRange(scores.Max(Math.Abs), 2, 5);
    }
}
