using Headroom.Formats;
using static Headroom.Tests.ExactMethodTests;

namespace Headroom.Tests;

public sealed class MixtureTests
{
    [Theory]
    [InlineData("twelve-5mw", "normal:2", "lole_daily_peak", 0.0794573, 1e-7)]
    [InlineData("twelve-5mw", "over:2", "lole_daily_peak", 0.0316680, 1e-7)]
    [InlineData("twelve-5mw", "under:2", "lole_daily_peak", 0.2287625, 1e-7)]
    [InlineData("ieee-rts-79", "normal:5", "lole_daily_peak", 1.911288, 1e-6)]
    [InlineData("ieee-rts-79", "normal:5", "eue", 1842.091, 1e-3)]
    public void An_uncertain_forecast_gives_the_reference_value(
        string name, string forecast, string key, double value, double within) =>
        Assert.Equal(
            value, CommandRun.Json("assess", Repository.System(name), "--uncertainty", forecast).Number($"indices.{key}"), within);

    [Fact]
    public void Totals_are_weighed_and_ratios_are_taken_afterwards()
    {
        // Two machines of 10 MW, each down a tenth of the time for 20 h, against ten hours of 0, 8 or 16 MW.
        PowerSystem system = new PowerSystem(
                LoadSeries.Hourly(Enumerable.Repeat(8.0, 10)), [FrequencyTests.Unit("G", 10, 0.1) with { Count = 2 }])
            .WithUncertainty(new([(2, 0.25), (0, 0.25), (1, 0.5)]));
        Assessment result = new ExactMethod { WellBeing = true }.Assess(system);
        double hours = 10 * (0.5 * 0.01 + 0.25 * 0.19), energy = 10 * (0.5 * 0.01 * 8 + 0.25 * (0.18 * 6 + 0.01 * 16));
        double events = 0.5 * (0.01 + 10 * 0.01 * 2 / 20) + 0.25 * (0.19 + 10 * 0.18 / 20);
        Dictionary<string, double> expected = new()
        {
            ["lolh"] = hours,
            ["eue"] = energy,
            ["neue_ppm"] = 1e6 * energy / 80,
            ["lolf"] = events,
            ["mean_event_duration"] = hours / events,
            ["mean_event_energy"] = energy / events,
            ["p_healthy"] = 0.25 + 0.5 * 0.81,
            ["p_marginal"] = 0.5 * 0.18 + 0.25 * 0.81,
        };
        foreach ((string key, double value) in expected)
            Near(value, IndexDefinition.Find(key)!.Of(result.Indices)!.Value.Value, key);
        Near(hours / 10, result.Steps!.Probability[3], "a step");
        Assert.Equal(result.Indices, Assert.Single(result.Areas).Value);
    }

    [Fact]
    public void The_share_unserved_is_of_the_expected_demand()
    {
        PowerSystem system = SystemFile.Read("ieee-rts-79");
        Indices mixed = new ExactMethod().Assess(system.WithUncertainty(new([(1, 0.5), (1.2, 0.5)]))).Indices;
        double share = mixed.ExpectedUnservedEnergy!.Value.Value / (1.1 * system.Load.EnergyMwh!.Value);
        Near(1e6 * share, mixed.NormalizedUnservedEnergyPpm!.Value.Value, "neue_ppm");
    }

    [Fact]
    public void Skewed_forecasts_mirror_each_other_and_bad_ones_are_refused()
    {
        LoadUncertainty over = LoadUncertainty.OverForecast(2), under = LoadUncertainty.UnderForecast(2);
        Assert.Equal(over.Classes.Select(item => item.Weight), under.Classes.Reverse().Select(item => item.Weight));
        Assert.Equal((0.94, 0.1535), (Math.Round(over.Classes[0].Factor, 9), Math.Round(over.Classes[0].Weight, 4)));
        Assert.Throws<HeadroomException>(() => LoadUncertainty.Normal(34));
        Assert.Throws<HeadroomException>(() => LoadUncertainty.Normal(double.NaN));
        Assert.Throws<HeadroomException>(() => new LoadUncertainty([(1, 0.5), (1.1, 0.4)]));
        Assert.Throws<HeadroomException>(() => new LoadUncertainty([(-1, 1)]));
    }
}
