using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>When a run stops, and what it says about itself.</summary>
public class RunTests
{
    private static readonly PowerSystem Rts = SystemFile.Read("ieee-rts-79");

    [Fact]
    public void A_run_stops_at_the_first_fixed_count_that_meets_its_precision()
    {
        var result = new SequentialSimulation { Precision = 0.02 }.Assess(Rts);

        var errors = result.Sampling!.Convergence.Select(x => x.UnservedEnergy!.Value.StandardError / x.UnservedEnergy.Value.Value).ToArray();
        Assert.True(result.Sampling.PrecisionMet);
        Assert.True(errors[^1] <= 0.02 && errors[^2] > 0.02);
        Assert.Equal(new SequentialSimulation { Samples = result.Samples }.Assess(Rts).Indices, result.Indices);
        Assert.Equal(new SequentialSimulation { Samples = 500 }.Assess(Rts).Indices.ExpectedUnservedEnergy, result.Sampling.Convergence[7].UnservedEnergy);
    }

    [Fact]
    public void A_loose_precision_still_waits_for_enough_samples_and_shortfalls()
    {
        Assert.Equal(1000, new SequentialSimulation { Precision = 0.9 }.Assess(Rts).Samples);
        Assert.InRange(new SequentialSimulation { Precision = 0.9 }.Assess(Rts.WithPeak(2200)).Sampling!.ShortSamples, 100, 170);
    }

    [Fact]
    public void Samples_cap_a_precision_and_the_result_says_that_it_was_missed()
    {
        var result = new SequentialSimulation { Precision = 0.001, Samples = 1234 }.Assess(Rts);

        Assert.Equal(1234, result.Samples);
        Assert.False(result.Sampling!.PrecisionMet);
        Assert.Contains("not met", Assert.Single(result.Warnings));
    }

    [Fact]
    public void No_shortfall_gives_a_bound_and_no_event_indices()
    {
        var result = new SequentialSimulation { Samples = 300 }.Assess(Rts.WithPeak(100));

        Assert.Equal(0.009936, result.Sampling!.ShortfallChanceUpper95!.Value, 6);
        Assert.Contains("No shortfall", Assert.Single(result.Warnings));
        Assert.Null(result.Indices.MeanEventDuration);
    }

    [Fact]
    public void A_cancelled_run_returns_the_digits_of_a_run_of_that_length()
    {
        using var source = new CancellationTokenSource();

        var result = new SequentialSimulation { Samples = 1_000_000_000 }.Assess(Rts, new CancelOnReport(source), source.Token);

        Assert.True(result.Interrupted);
        Assert.Equal(new SequentialSimulation { Samples = result.Samples }.Assess(Rts).Indices, result.Indices);
    }

    [Fact]
    public void A_sample_allocates_nothing()
    {
        var worker = new PeriodSimulator(new(SystemFile.Read("ieee-rts-79-derated"), 1), 0);
        worker.Draw(0, 5000);
        var before = GC.GetAllocatedBytesForCurrentThread();
        worker.Draw(0, 5000);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void What_cannot_be_followed_through_time_is_refused_with_the_remedy()
    {
        var message = Assert.Throws<HeadroomException>(() => new SequentialSimulation().Assess(SystemFile.Read("five-60mw"))).Message;
        Assert.All(["'G'", "mttr_h", "order of the load", "exact"], word => Assert.Contains(word, message));
    }

    [Fact]
    public void Capacity_equal_to_the_load_is_enough()
    {
        var system = new PowerSystem(LoadSeries.Hourly([1.8]), [new GeneratingUnit("a", 0.1), new GeneratingUnit("b", 0.7), new GeneratingUnit("c", 1.0 / 3) { Count = 3 }]);
        Assert.Equal(0, new SequentialSimulation { Samples = 10 }.Assess(system).Indices.LossOfLoadHours!.Value.Value);
    }
}
