using Headroom.Formats;

namespace Headroom.Tests;

public sealed class ClassicMethodTests
{
    private static readonly AssessmentMethod[] Methods = [new EnumerationMethod(), new SegmentationMethod(), new FourierMethod()];

    [Theory]
    [InlineData("enumeration", 400)]
    [InlineData("segmentation", 200)]
    [InlineData("fft", 200)]
    public void Each_agrees_with_the_outage_table_on_random_systems(string name, int leastTaken)
    {
        AssessmentMethod method = Methods.Single(each => each.Name == name);
        int taken = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            PowerSystem system = new SmallSystems(seed).Next().WithUncertainty(seed % 10 == 0 ? LoadUncertainty.Normal(5) : null);
            if (method.Refusal(system) is { } reason)
            {
                Assert.EndsWith("Use --method exact.", reason);
                continue;
            }

            taken++;
            Indices expected = new ExactMethod().Assess(system).Indices, actual = method.Assess(system).Indices;
            foreach (IndexDefinition index in IndexDefinition.All.Where(index => IsFromMeans(index.Key)))
                Near(index.Of(expected)?.Value, index.Of(actual)?.Value, $"{index.Key} of {seed}", index.Key == "eir" ? 1e-9 : 0);
        }

        Assert.InRange(taken, leastTaken, 400);
    }

    [Theory]
    [InlineData("five-60mw", "enumeration", "lole_daily_peak", 0.1548669)]
    [InlineData("ieee-rts-79", "enumeration", "lolh", 9.394175)]
    [InlineData("ieee-rts-79", "segmentation", "lolh", 9.394175)]
    [InlineData("ieee-rts-79", "segmentation", "eue", 1176.298)]
    [InlineData("ieee-rts-79", "segmentation", "lole_daily_peak", 1.368863)]
    [InlineData("bangladesh-2011", "segmentation", "lolp", 0.05110358)]
    [InlineData("bangladesh-2011", "fft", "lolp", 0.05110358)]
    [InlineData("ieee-rts-79-derated", "fft", "lolh", 5.665974)]
    public void Reference_values_hold(string system, string method, string key, double expected) =>
        Assert.Equal(expected, CommandRun.Json("assess", system, "--method", method).Number($"indices.{key}"), 5e-7 * expected);

    /// <summary>Yasmin, Samad and Haque (2012), section 5.1.1. The loads are inferred from its four occupied segments.</summary>
    [Fact]
    public void The_worked_example_of_segmentation_holds()
    {
        PowerSystem system = new(LoadSeries.Hourly([15, 20, 25, 30]), [Unit("small", 10, 0.2, count: 2), Unit("large", 25, 0.1)]);

        Near(0.077, new SegmentationMethod().Assess(system).Indices.LossOfLoadProbability?.Value, "lolp");
    }

    [Fact]
    public void Maintenance_takes_out_the_machines_that_are_due()
    {
        GeneratingUnit gas = Unit("gas", 10, 0.1, count: 2) with { PlannedOutages = [new(1, 0, 1), new(2, 2, 4), new(1, 3, 4)] };
        PowerSystem system = new(LoadSeries.Hourly([12, 12, 12, 12]), [gas, new GeneratingUnit("firm", 2.5)]);

        foreach (Indices indices in Methods.Select(method => method.Assess(system).Indices))
        {
            Near(0.1 + 0.01 + 0.1 + 1, indices.LossOfLoadHours?.Value, "lolh");
            Near(1.21 * 9.5, indices.ExpectedUnservedEnergy?.Value, "eue");
        }
    }

    [Fact]
    public void A_risk_far_below_the_precision_of_a_double_keeps_its_digits()
    {
        PowerSystem system = new(LoadSeries.Hourly([15]), [Unit("like", 12.7, 0.01, count: 20)]);

        foreach (Assessment result in Methods.Select(method => method.Assess(system)))
        {
            Near(1e-40 + 20 * 0.99e-38, result.Indices.LossOfLoadHours?.Value, result.Method);
            Assert.Empty(result.Warnings);
        }
    }

    [Fact]
    public void The_transform_gives_no_noise_as_a_risk()
    {
        Assessment WithPeakFor(double hours) => new FourierMethod().Assess(new(
            new LoadLevels(new Dictionary<string, double[]> { ["area"] = [195, 25] }, [hours, 8760]),
            [Unit("like", 10, 0.01, count: 20)]));

        Assessment drowned = WithPeakFor(1e-30), touched = WithPeakFor(1e-19);
        Assert.Empty(drowned.Indices.Given());
        Assert.Contains("No index is given", Assert.Single(drowned.Warnings));
        Near(1e-19 * (1 - Math.Pow(0.99, 20)), touched.Indices.LossOfLoadHours?.Value, "lolh");
        Assert.Contains("may move lolp by up to", Assert.Single(touched.Warnings));
    }

    [Fact]
    public void A_unit_far_above_the_load_needs_no_larger_grid()
    {
        PowerSystem system = new(LoadSeries.Hourly([5]), [Unit("import", 4294967295, 0.5), Unit("small", 2.5, 0.1, count: 2)]);

        Assert.All(Methods, method => Near(0.5 * 0.19, method.Assess(system).Indices.LossOfLoadHours?.Value, method.Name));
    }

    [Fact]
    public void Work_past_a_bound_is_refused_with_a_method_that_fits()
    {
        PowerSystem system = SystemFile.Read("ieee-rts-79");
        Profile wind = new("wind", Enumerable.Range(0, 8736).Select(step => step % 7 / 10.0));

        Assert.Contains("at most 4,000,000 states", CommandRun.Refusal("assess", "bangladesh-2011", "--method", "enumeration"));
        Assert.Contains(
            "'farm'", Methods[0].Refusal(system.WithAdded(Unit("farm", 10, 0.1) with { CapacityMw = new(10, wind) })));
        Assert.All(Methods[1..], method =>
            Assert.Contains("step that divides", method.Refusal(system.WithAdded(Unit("odd", Math.PI, 0.1)))));
    }

    internal static GeneratingUnit Unit(string name, double mw, double rate, int count = 1) =>
        new(name, mw) { Count = count, Outage = OutageModel.FromForcedOutageRate(rate, 3) };

    private static bool IsFromMeans(string key) =>
        key is "lolp" or "lolh" or "lole_daily_peak" or "eue" or "edns" or "neue_ppm" or "eir";

    private static void Near(double? expected, double? actual, string what, double absolute = 0) => Assert.True(
        expected == actual || Math.Abs((expected - actual) ?? double.NaN) <= 1e-8 * expected + absolute,
        $"{what}: expected {expected}, got {actual}");
}
