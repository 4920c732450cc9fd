using Headroom.Formats;
using static Headroom.Tests.SearchSystems;

namespace Headroom.Tests;

public class SimulatedCreditTests
{
    private static readonly GeneratingUnit Added = Unit("new", 47, 0.15);

    [Fact]
    public void The_test_system_matches_its_exact_credit_at_the_default_precision()
    {
        CreditResult credit = new CreditStudy { Method = new SequentialSimulation() }
            .Run(SystemFile.Read("ieee-rts-79"), CreditResource.Candidate("new"));

        (Estimate load, Estimate firm) = (credit.EffectiveLoadCarryingCapabilityMw, credit.EquivalentFirmCapacityMw!.Value);
        Assert.Equal(247.967, load.Value, 4 * load.StandardError);
        Assert.Equal(224.986, firm.Value, 4 * firm.StandardError);
        Assert.InRange(Math.Max(load.StandardError, firm.StandardError), 2, 0.02 * 400);
    }

    [Theory]
    [InlineData("eue")]
    [InlineData("lolh")]
    public void Standard_errors_are_true_over_seeds(string key)
    {
        CreditResult exact = new CreditStudy { Metric = key }.CreditOf(Added, Week);

        CreditResult[] runs =
        [
            .. Enumerable.Range(1, 40).Select(seed => new CreditStudy
            {
                Metric = key,
                Method = new SequentialSimulation { Samples = 1000, Seed = seed, Threads = 1 },
            }.CreditOf(Added, Week)),
        ];

        AssertCovers(exact.EffectiveLoadCarryingCapabilityMw.Value, runs.Select(run => run.EffectiveLoadCarryingCapabilityMw));
        AssertCovers(exact.EquivalentFirmCapacityMw!.Value.Value, runs.Select(run => run.EquivalentFirmCapacityMw!.Value));
    }

    [Fact]
    public void Samples_and_precision_fix_the_count_and_threads_change_no_digit()
    {
        CreditResult Run(SequentialSimulation method) => new CreditStudy { Method = method }.CreditOf(Added, Day);
        SequentialSimulation precise = new() { Precision = 0.05 };

        CreditResult one = Run(new() { Samples = 3001, Threads = 1 }), three = Run(new() { Samples = 3001, Threads = 3 });

        Assert.Equal((3001, 3001), (one.Without.Samples, one.With.Samples));
        Assert.Equal(one.EffectiveLoadCarryingCapabilityMw, three.EffectiveLoadCarryingCapabilityMw);
        Assert.Equal(precise.Assess(Day).Samples, Run(precise).With.Samples);
    }

    [Fact]
    public void A_store_is_simulated_on_both_sides_and_its_energy_limits_its_credit()
    {
        // Two hours are each 30 MW short, and 20 MWh cover 10 MW of both.
        PowerSystem system = new(LoadSeries.Hourly([130, 130]), [Unit("gas", 100, 0)]);

        CreditResult credit = new CreditStudy().CreditOf(new Store("battery", 25, 25, 20), system);

        Assert.Equal(("sequential", "sequential"), (credit.Without.Method, credit.With.Method));
        Assert.Equal((new(10), new(10)), (credit.EffectiveLoadCarryingCapabilityMw, credit.EquivalentFirmCapacityMw));
    }

    [Fact]
    public void Load_and_firm_capacity_go_where_the_resource_is_unless_areas_are_chosen()
    {
        GeneratingUnit firm = Unit("new", 4, 0, 1, "east");
        Dictionary<string, double> weights = new() { ["east"] = 1, ["west"] = 3 };

        CreditResult own = new CreditStudy().CreditOf(firm, Islands);
        CreditResult shared = new CreditStudy { AreaWeights = weights }.CreditOf(firm, Islands);

        Assert.Equal((new(4), new(4)), (own.EffectiveLoadCarryingCapabilityMw, own.EquivalentFirmCapacityMw));
        Assert.Equal(16, shared.EffectiveLoadCarryingCapabilityMw.Value, 0.001);
        Assert.Equal(16, shared.EquivalentFirmCapacityMw!.Value.Value, 0.001);
    }

    [Fact]
    public void A_category_shares_by_its_power_and_a_tie_by_halves()
    {
        GeneratingUnit east = Unit("a", 3, 0, 2, "east") with { Category = "sure" };
        PowerSystem system = Islands.WithAdded(east, east with { Name = "b", Area = "west", Count = 6 });

        CreditResult category = new CreditStudy().Run(system, CreditResource.Category("sure"));
        CreditResult tie = new CreditStudy().CreditOf(new Tie("link", "east", "west", 5), Islands);

        Assert.Equal((0.25, new(24)), (category.AreaShares["east"], category.EffectiveLoadCarryingCapabilityMw));
        Assert.Equal((0.5, new(10)), (tie.AreaShares["east"], tie.EffectiveLoadCarryingCapabilityMw));
    }

    [Fact]
    public void Firm_capacity_that_cannot_reach_the_shortfall_is_left_out()
    {
        CreditStudy study = new() { AreaWeights = new Dictionary<string, double> { ["west"] = 1 } };

        CreditResult credit = study.CreditOf(Unit("new", 4, 0, 1, "east"), Islands);

        Assert.Null(credit.EquivalentFirmCapacityMw);
        Assert.Contains(credit.Warnings, warning => warning.Contains("left out") && warning.Contains("--area"));
        Assert.Contains(credit.Warnings, warning => warning.Contains("more samples did not lower it"));
    }

    [Fact]
    public void Too_few_shortfalls_are_said_and_never_turned_into_a_credit()
    {
        CreditStudy study = new() { Method = new SequentialSimulation { Samples = 1000 } };

        string light = Assert.Throws<HeadroomException>(() => study.CreditOf(Added, Day.WithLoadScale(0.3))).Message;
        CreditResult large = study.CreditOf(Unit("new", 200, 0.01), Day);

        Assert.Matches("too few shortfalls.*--samples.*--load-scale", light);
        Assert.Null(large.EquivalentFirmCapacityMw);
        Assert.Contains(large.Warnings, warning => warning.Contains("too few shortfalls"));
    }

    [Fact]
    public void An_area_that_is_never_short_in_the_samples_gives_no_credit()
    {
        PowerSystem system = Islands.WithEquipment([Islands.Units[0], Unit("hydro", 10, 0.1, 12, "west")]);
        CreditStudy study = new() { Method = new SequentialSimulation { Samples = 1000 } };

        Assert.Contains(
            "too few shortfalls", Assert.Throws<HeadroomException>(() => study.CreditOf(Unit("new", 4, 0.1, 1, "west"), system)).Message);
    }

    [Fact]
    public void Cancelling_returns_the_last_whole_round_or_throws()
    {
        CreditResult Run(string cancelAt)
        {
            using CancellationTokenSource source = new();
            CancelOnReport stop = new(source, at => at.Status.Contains(cancelAt));
            return new CreditStudy { Method = new SequentialSimulation { Samples = 1_000_000 } }
                .Run(Day.WithAdded(Added), CreditResource.Existing("new"), stop, source.Token);
        }

        Assert.True(Run("over 1,000,000").With is { Interrupted: true, Samples: 1000 });
        Assert.Throws<OperationCanceledException>(() => Run("pass 2 "));
    }
}
