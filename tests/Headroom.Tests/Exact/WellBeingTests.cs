using Headroom.Formats;
using static Headroom.Tests.ExactMethodTests;

namespace Headroom.Tests;

public sealed class WellBeingTests
{
    private static readonly ExactMethod Exact = new() { WellBeing = true };

    [Fact]
    public void Every_load_form_and_kind_of_unit_agrees_with_brute_force()
    {
        int healthy = 0;
        foreach ((int seed, PowerSystem small) in FrequencyTests.Systems(400))
        {
            PowerSystem system = seed % 4 == 0 ? small : small.WithLoadScale(0.25);
            Indices indices = Exact.Assess(system).Indices;
            double unhealthy = new FullChain(system).Unhealthy();
            double marginal = unhealthy - indices.LossOfLoadProbability!.Value.Value;
            Near(1 - unhealthy, indices.HealthyProbability!.Value.Value, $"seed {seed}", 2e-12);
            Near(marginal, indices.MarginalProbability!.Value.Value, $"seed {seed}", 2e-12 * unhealthy);
            healthy += unhealthy < 0.9 ? 1 : 0;
        }

        Assert.InRange(healthy, 100, 400);
    }

    [Fact]
    public void The_test_system_has_the_reference_values()
    {
        Assessment result = new AutomaticMethod { WellBeing = true }.Assess(SystemFile.Read("ieee-rts-79"));
        Assert.Equal("exact", result.Method);
        Assert.Equal(0.9865624, result.Indices.HealthyProbability!.Value.Value, 5e-8);
        Assert.Equal(0.0123622, result.Indices.MarginalProbability!.Value.Value, 5e-8);
        Assert.Equal(result.Indices, Assert.Single(result.Areas).Value);
    }

    [Theory]
    [InlineData(12.7, 3100)]
    [InlineData(12.7, 3300)]
    [InlineData(Math.PI, 800)]
    public void Among_like_machines_one_more_is_needed_however_remote_the_risk(double mw, double loadMw)
    {
        PowerSystem system = new(LoadSeries.Hourly([loadMw]), [FrequencyTests.Unit("G", mw, 0.05) with { Count = 300 }]);
        Indices indices = Exact.Assess(system).Indices;
        double unhealthy = new ExactMethod().Assess(system.WithLoadAdded(mw)).Indices.LossOfLoadProbability!.Value.Value;
        Near(unhealthy - indices.LossOfLoadProbability!.Value.Value, indices.MarginalProbability!.Value.Value, "marginal", 1e-28);
    }

    [Fact]
    public void The_bounds_of_a_grid_hold()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            Random random = new(seed);
            PowerSystem system = new(
                LoadSeries.Hourly(Enumerable.Range(0, 20).Select(_ => 300 + 200 * random.NextDouble())),
                [.. Enumerable.Range(0, 13).Select(i => FrequencyTests.Unit($"G{i}", 10 + 70 * random.NextDouble(), 0.1))]);
            Indices truth = Exact.Assess(system).Indices;
            CapacityGrid grid = (Exact with { Budget = new(0, 1e4) }).Assess(system).Grid!;
            foreach (IndexDefinition index in IndexDefinition.All.Where(index => index.Key is "p_healthy" or "p_marginal"))
            {
                (double lower, double upper) = (index.Of(grid.Lower)!.Value.Value, index.Of(grid.Upper)!.Value.Value);
                Assert.InRange(index.Of(truth)!.Value.Value, lower - 1e-12, upper + 1e-12);
                Assert.InRange(upper - lower, 0, 0.1);
            }
        }
    }

    [Fact]
    public void Too_many_failing_units_on_profiles_are_refused_and_then_simulated()
    {
        PowerSystem system = WindFarms(25, 2, 24);
        Assert.Contains("--method sequential", Assert.Throws<HeadroomException>(() => Exact.Assess(system)).Message);
        Assert.IsType<SequentialSimulation>(new AutomaticMethod { WellBeing = true }.Choose(system));
    }
}
