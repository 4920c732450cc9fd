namespace Headroom.Tests;

public sealed class AutomaticMethodTests
{
    [Fact]
    public void A_quick_system_is_assessed_exactly_even_with_samples_given()
    {
        PowerSystem system = ExactMethodTests.WindFarms(3, 48, repairHours: 24);
        Assessment result = new AutomaticMethod { Samples = 100 }.Assess(system);
        Assert.Equal("exact", result.Method);
        Assert.Equal(new ExactMethod().Assess(system).Indices, result.Indices);
    }

    [Fact]
    public void A_slow_system_is_simulated_with_the_same_options()
    {
        AutomaticMethod method = new() { Samples = 50, Precision = 0.1, Seed = 7, Threads = 3, FirstSample = 9 };
        Assert.Equal(
            new SequentialSimulation { Samples = 50, Precision = 0.1, Seed = 7, Threads = 3, FirstSample = 9 },
            method.Choose(ExactMethodTests.WindFarms(400, 8760, repairHours: 24)));
    }

    [Fact]
    public void A_slow_system_without_repair_times_is_still_assessed_exactly() =>
        Assert.IsType<ExactMethod>(new AutomaticMethod().Choose(ExactMethodTests.WindFarms(400, 8760, repairHours: null)));

    [Fact]
    public void What_the_exact_method_cannot_represent_goes_to_simulation() =>
        Assert.IsType<SequentialSimulation>(new AutomaticMethod().Choose(new(LoadSeries.Hourly([1]), [new Store("battery", 1, 1, 4)])));
}
