using Headroom.Formats;

namespace Headroom.Tests;

public sealed class DecompositionTests
{
    [Theory]
    [InlineData("three-area-peak", 0.971853, 320.0000)]
    [InlineData("three-area-light", 0.033910, 4.367158)]
    [InlineData("three-area-costs", 0.03638449, 5.921381)]
    public void The_three_area_systems_are_exact(string name, double lolp, double edns)
    {
        Assessment result = new DecompositionMethod().Assess(Read(name));
        Assert.Null(result.Samples);
        Assert.Equal(lolp, result.Indices.LossOfLoadProbability!.Value.Value, 5e-7);
        Assert.Equal(edns, result.Indices.ExpectedDemandNotServed!.Value.Value, 5e-7 * edns);
    }

    [Fact]
    public void The_twelve_area_system_is_estimated_to_one_percent()
    {
        Assessment result = new DecompositionMethod().Assess(Read("twelve-area"));
        Estimate lolp = result.Indices.LossOfLoadProbability!.Value;
        Assert.InRange(lolp.StandardError, 1e-9, 0.01 * lolp.Value);
        Assert.Equal(0.02175, lolp.Value, 4 * double.Hypot(lolp.StandardError, 0.0001));
        Assert.Equal(3.424, result.Indices.ExpectedDemandNotServed!.Value.Value, 4 * double.Hypot(0.035, 0.033));
    }

    [Fact]
    public void The_command_gives_hard_bounds_and_is_chosen_for_levels()
    {
        var sampled = CommandRun.Json("assess", "twelve-area", "--method", "decomposition");
        (double lower, double upper) =
            (sampled.Number("decomposition.bounds.lolp.lower"), sampled.Number("decomposition.bounds.lolp.upper"));
        Assert.InRange(sampled.Number("indices.lolp"), lower, upper);
        Assert.Equal(upper - lower, sampled.Number("decomposition.unclassified_probability"), 1e-12);

        var exact = CommandRun.Json("assess", "three-area-peak");
        Assert.Equal(("decomposition", true), ((string)exact["method"]!, (bool)exact["decomposition"]!["exact"]!));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Small_networks_equal_brute_force(bool inTime)
    {
        int shared = 0;
        for (int seed = 0; seed < 100; seed++)
        {
            PowerSystem system = SmallNetwork.Draw(seed, inTime);
            Assessment result = new DecompositionMethod().Assess(system);
            var expected = EveryState.Risk(system);
            Assert.Null(result.Samples);
            foreach (var (indices, (probability, mw)) in Places(system, result).Zip(expected))
            {
                Assert.Equal(probability, indices.LossOfLoadProbability!.Value.Value, 1e-12);
                Assert.Equal(mw, indices.ExpectedDemandNotServed!.Value.Value, 1e-8);
            }

            shared += expected.Count(place => place.Mw > 0) > 2 ? 1 : 0;
        }

        Assert.True(shared > 30, $"Only {shared} networks had several short areas.");
    }

    [Fact]
    public void One_area_equals_brute_force_with_any_load()
    {
        foreach (string name in (string[])["four-hours", "midnight-event", "three-unit-energy", "three-unit-frequency", "five-40mw"])
        {
            PowerSystem system = Read(name);
            Indices indices = new DecompositionMethod().Assess(system).Indices;
            foreach ((string key, double value) in BruteForce.Indices(system))
                Assert.Equal(value, IndexDefinition.Find(key)!.Of(indices)!.Value.Value, 1e-9 * Math.Max(1, value));
        }
    }

    [Fact]
    public void An_unfinished_decomposition_has_true_bounds_and_honest_errors()
    {
        List<double> scores = [];
        for (int seed = 0; seed < 80; seed++)
        {
            PowerSystem system = SmallNetwork.Draw(seed, inTime: seed % 2 == 0);
            DecompositionMethod method = new() { Budget = 1500 * (1 + seed % 4), Samples = 2000, Seed = seed };
            Assessment result = method.Assess(system);
            var expected = EveryState.Risk(system);
            AssertBounded(new Partition(new(system), method.Budget, null, default).Summarize(), expected[^1].Probability, expected[^1].Mw);
            scores.AddRange(Places(system, result).Zip(expected)
                .SelectMany(x => new[]
                {
                    (x.First.LossOfLoadProbability!.Value, x.Second.Probability),
                    (x.First.ExpectedDemandNotServed!.Value, x.Second.Mw),
                })
                .Where(x => x.Item1.StandardError > 0)
                .Select(x => Math.Abs(x.Item1.Value - x.Item2) / x.Item1.StandardError));
        }

        Assert.True(scores.Count > 150, $"Only {scores.Count} figures were sampled.");
        Assert.InRange(scores.Count(score => score < 1.96) / (double)scores.Count, 0.9, 0.995);
        Assert.InRange(scores.Max(), 0, 5);
    }

    [Fact]
    public void Samples_of_what_is_left_are_not_reported_as_the_systems_shortfalls()
    {
        Assessment result = new DecompositionMethod { Budget = 1e6, Samples = 2 }.Assess(Read("twelve-area"));
        Assert.True(result.Indices.LossOfLoadProbability!.Value.Value > 0.01);
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains("No shortfall", StringComparison.Ordinal));
        Assert.DoesNotContain(AssessmentResult.HowItRan(result), entry => entry.Key.StartsWith("short", StringComparison.Ordinal));
    }

    [Fact]
    public void Threads_change_no_digit()
    {
        DecompositionMethod method = new() { Budget = 1e6, Samples = 5000, Threads = 1 };
        Assessment one = method.Assess(Read("twelve-area")), three = (method with { Threads = 3 }).Assess(Read("twelve-area"));
        Assert.Equal(one.Indices, three.Indices);
        Assert.Equal(one.Areas, three.Areas);
    }

    [Fact]
    public void Storage_and_too_many_loads_are_refused()
    {
        Assert.Contains("--method sequential", CommandRun.Refusal("assess", Repository.System("one-battery"), "--method", "decomposition"));
        PowerSystem system = new PowerSystem(LoadSeries.Hourly(new double[800_000]), []).WithUncertainty(LoadUncertainty.Normal(2));
        Assert.Contains("--method sampling", Assert.Throws<HeadroomException>(() => new DecompositionMethod().Assess(system)).Message);
    }

    internal static PowerSystem Read(string name) => SystemFile.Read(Repository.System(name));

    private static IEnumerable<Indices> Places(PowerSystem system, Assessment result) =>
        system.Load.Areas.Select(area => result.Areas[area]).Append(result.Indices);

    private static void AssertBounded(DecompositionSummary summary, double lolp, double edns)
    {
        (Indices lower, Indices upper) = (summary.Lower, summary.Upper);
        Assert.InRange(lolp, lower.LossOfLoadProbability!.Value.Value - 1e-12, upper.LossOfLoadProbability!.Value.Value + 1e-12);
        Assert.InRange(edns, lower.ExpectedDemandNotServed!.Value.Value - 1e-8, upper.ExpectedDemandNotServed!.Value.Value + 1e-8);
    }
}
