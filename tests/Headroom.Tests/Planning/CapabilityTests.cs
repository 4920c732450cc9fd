using Headroom.Formats;
using static Headroom.Tests.SearchSystems;

namespace Headroom.Tests;

public class CapabilityTests
{
    [Theory]
    [InlineData("five-60mw", 214.345)]
    [InlineData("ieee-rts-79", 2483.333)]
    public void The_greatest_peak_matches_the_reference_value(string name, double peakMw)
    {
        CapabilityResult result = new CapabilityStudy(Criterion.Limit("lole_daily_peak", 0.1)).Run(SystemFile.Read(name));

        Assert.Equal(peakMw, result.PeakMw.Value, 0.001);
        Assert.InRange(result.AtPeak.Indices.DailyPeakLossOfLoadExpectation!.Value.Value, 0.099, 0.1);
    }

    [Fact]
    public void The_curve_matches_the_recomputed_table_of_the_lecture_notes()
    {
        CapabilityStudy study = new(Criterion.Limit("lole_daily_peak", 0.1)) { CurvePeaksMw = [260, 200, 220] };

        Assert.Equal(
            [(200, 0.063184), (220, 0.113193), (260, 2.501894)],
            study.Run(SystemFile.Read("five-60mw")).Curve
                .Select(point => (point.PeakMw, Math.Round(point.Indices.DailyPeakLossOfLoadExpectation!.Value.Value, 6))));
    }

    [Theory]
    [InlineData("eue=3")]
    [InlineData("lolh=0.2")]
    [InlineData("lolh=100/year")]
    [InlineData("lole_daily_peak=0.05")]
    [InlineData("eir=0.999")]
    public void The_greatest_peak_matches_a_scan(string text)
    {
        Criterion criterion = Criterion.Parse(text);
        PowerSystem system = Day.WithUncertainty(new([(0.95, 0.5), (1.05, 0.5)]));
        bool Meets(double peakMw) => criterion.IsMetBy(system, new ExactMethod().Assess(system.WithPeak(peakMw)));

        double found = new CapabilityStudy(criterion).Run(system).PeakMw.Value;

        Assert.Equal(Scan(0.5, Meets), found, 0.5);
        Assert.Equal((true, false), (Meets(found), Meets(found + 0.0002)));
    }

    [Theory]
    [InlineData("lolp=0.1", 100)]
    [InlineData("lolp=0.09", 50)]
    [InlineData("lolp=0", 50)]
    [InlineData("eue=2", 70)]
    [InlineData("reserve_percent=25", 80)]
    public void At_a_jump_or_a_level_stretch_the_answer_is_the_last_peak_that_meets_the_limit(string text, double peakMw)
    {
        PowerSystem system = new(LoadSeries.Hourly([77]), [Unit("sure", 50, 0), Unit("unsure", 50, 0.1)]);

        Assert.Equal(new(peakMw), new CapabilityStudy(Criterion.Parse(text)).Run(system).PeakMw);
    }

    [Fact]
    public void The_strictest_criterion_binds()
    {
        CapabilityResult result =
            new CapabilityStudy(Criterion.Parse("lolp=1"), Criterion.LargestUnit(), Criterion.Parse("eue=50")).Run(Day);

        Assert.Equal((new(275 - 61), Criterion.LargestUnit()), (result.PeakMw, result.Binding));
    }

    [Theory]
    [InlineData("eue", 3)]
    [InlineData("lolh", 0.3)]
    public void Standard_errors_are_true_over_seeds(string key, double limit)
    {
        CapabilityStudy study = new(Criterion.Limit(key, limit)) { CurvePeaksMw = [] };

        AssertCovers(
            study.Run(Week).PeakMw.Value,
            Enumerable.Range(1, 100).Select(seed =>
                (study with { Method = new SequentialSimulation { Samples = 1000, Seed = seed, Threads = 1 } }).Run(Week).PeakMw));
    }

    [Fact]
    public void A_limit_on_events_is_not_met_by_a_system_that_is_always_short()
    {
        CapabilityStudy study = new(Criterion.Limit("lolf", 1.05)) { Method = new SequentialSimulation { Samples = 1000 } };

        Estimate fromLight = study.Run(Day).PeakMw;

        Assert.Equal(fromLight.Value, study.Run(Day.WithPeak(900)).PeakMw.Value, fromLight.StandardError);
    }

    [Theory]
    [InlineData("No peak meets lolp=1E-12", "five-60mw", "lolp=1e-12")]
    [InlineData("Every peak", "five-60mw", "lole_daily_peak=365")]
    [InlineData("only daily peaks", "five-60mw", "eue=10")]
    [InlineData("can fall as the load rises", "ieee-rts-79", "mean_event_duration=3")]
    [InlineData("No number of samples", "three-area", "lolh=0")]
    [InlineData("too few shortfalls", "three-area", "lolh=0.001", "--samples", "100")]
    [InlineData("--peaks is '1,x'", "five-60mw", "lolp=0.1", "--peaks", "1,x")]
    public void What_has_no_answer_is_refused(string words, string system, string criterion, params string[] more) =>
        Assert.Contains(words, CommandRun.Refusal(["capability", system, "--criterion", criterion, .. more]));
}
