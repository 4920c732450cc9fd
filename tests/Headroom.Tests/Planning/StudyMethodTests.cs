using static Headroom.Tests.SearchSystems;

namespace Headroom.Tests;

/// <summary>The studies under methods that give a bound, an approximation, or an exact figure in place of samples.</summary>
public class StudyMethodTests
{
    private static readonly PowerSystem Offering = Day.WithCandidates(new Candidate(Unit("new", 47, 0.15)));

    private static ExpansionStudy Expansion(string criterion, AssessmentMethod method) =>
        new() { PeaksMw = [225, 260], Criteria = [Criterion.Parse(criterion)], Method = method };

    [Fact]
    public void A_lower_bound_says_once_what_follows_for_each_study()
    {
        PopulationSearch few = new() { Samples = 8 };
        CapabilityStudy capability = new(Criterion.Parse("eue=20"));

        CapabilityResult bounded = (capability with { Method = few }).Run(Day);

        Assert.True(bounded.PeakMw.Value > capability.Run(Day).PeakMw.Value);
        Assert.Contains("peak may be too high", Assert.Single(bounded.Warnings));
        Assert.Contains("may build too little", Assert.Single(Expansion("eue=20", few).Plan(Offering).Warnings));
        Assert.Single(
            new CreditStudy { Method = few }.Run(Offering, CreditResource.Candidate("new")).Warnings,
            warning => warning.Contains("lower bounds"));
    }

    [Fact]
    public void A_population_is_not_cut_to_the_size_of_a_first_round_of_samples()
    {
        PowerSystem system = new(
            LoadSeries.Hourly([150]), [.. Enumerable.Range(0, 11).Select(place => Unit($"u{place}", 15 + place, 0.2))]);
        ExpansionStudy study = Expansion("eue=100", new PopulationSearch()) with { PeaksMw = [150] };

        Assessment found = study.Plan(system.WithCandidates(Offering.Candidates)).Years[0].After;

        Assert.Equal(Exact("eue", system), found.Indices.ExpectedUnservedEnergy!.Value.Value, 1e-4);
    }

    [Fact]
    public void A_refusal_that_an_approximation_may_have_caused_says_so()
    {
        string refusal = CommandRun.Refusal(
            "expand", "ieee-rts-79", "--criterion", "lolh=2.4", "--peaks", "2850", "--method", "cumulant");

        Assert.Contains("impossible value", refusal);
        Assert.DoesNotContain("daily peaks", refusal);
    }

    [Fact]
    public void A_decomposition_that_finishes_counts_as_exact()
    {
        PowerSystem system = Islands.WithAdded(Unit("sure", 45, 0, 1, "east"));

        CapabilityResult result = new CapabilityStudy(Criterion.Parse("lolp=0")) { Method = new DecompositionMethod() }.Run(system);

        // The east is sure of 45 MW, and has 90 of the peak's 110 MW.
        Assert.Equal((new(55), null), (result.PeakMw, result.Course.Target));
    }

    [Fact]
    public void Auto_simulates_for_an_index_that_only_a_sequence_gives()
    {
        AutomaticMethod auto = new() { Samples = 500 };

        Assessment after = Expansion("lold=0.1", auto).Plan(Offering).Years[^1].After;

        Assert.Equal("sequential", after.Method);
        Assert.InRange(after.Indices.LossOfLoadDays!.Value.Value, 0.001, 0.1);
    }

    [Fact]
    public void An_expansion_to_no_risk_at_all_is_refused_under_sampling() => Assert.Contains(
        "No number of samples",
        Assert.Throws<HeadroomException>(() => Expansion("lolh=0", new SequentialSimulation()).Plan(Offering)).Message);

    [Fact]
    public void A_credit_at_a_large_step_of_its_index_is_marked()
    {
        PowerSystem system = new(LoadSeries.Hourly([100]), [Unit("gas", 50, 0.1, 3)]);

        CreditResult credit = new CreditStudy { Metric = "lolp" }.CreditOf(Unit("new", 50, 0.1), system);

        Assert.Contains(credit.Warnings, warning => warning.Contains("large steps"));
    }
}
