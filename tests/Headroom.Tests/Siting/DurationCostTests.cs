using Headroom.Formats;

namespace Headroom.Tests;

public sealed class DurationCostTests
{
    [Fact]
    public void A_state_lasts_until_any_machine_changes()
    {
        // Both down (0.2 × 0.5) leaves 80 MW unserved for 1 / (1/2 + 1/4) h; the old one down leaves 30 MW for 1 / (1/2 + 1/4) h.
        GeneratingUnit old = new("old", 100) { Outage = OutageModel.FromMeanTimes(8, 2) };
        GeneratingUnit offer = new("new", 50) { Outage = OutageModel.FromMeanTimes(4, 4) };
        PowerSystem system = new PowerSystem(new LoadLevels(new Dictionary<string, double[]> { ["A"] = [80] }, [100]), [old])
            .WithCandidates(new Candidate(offer) { Cost = 1 });
        SitingOutcome outcome = new SitingStudy { Add = 1, Damage = Damage.Exponential(1, 0.3, -0.1) }.Plan(system);

        static double PerMw(double hours) => 1000 * Math.Exp(1 + 0.3 * hours - 0.1 * hours * hours);
        Assert.Equal(0.2 * 80 * PerMw(2), outcome.BaseCase.OutageCost!.Value.Value, 1e-8);
        Assert.Equal(0.1 * (80 + 30) * PerMw(4.0 / 3), outcome.Best.OutageCost!.Value.Value, 1e-8);
        Assert.Empty(outcome.Warnings);

        SitingStudy early = new() { Add = 1, Damage = Damage.Exponential(1, 0.2, -0.1) };
        Assert.Contains("falls after 1 h, and 100%", Assert.Single(early.Plan(system).Warnings));
    }

    [Fact]
    public void Sampled_states_give_the_cost_of_listed_ones()
    {
        // Specks that hardly ever fail change nothing but the number of states, which is then too great to list.
        PowerSystem system = SystemFile.Read("three-area-costs");
        IEnumerable<Equipment> specks = Enumerable.Range(0, 12).Select(number =>
            new GeneratingUnit($"speck{number}", 1e-5 * (1 << (number / 3)))
            {
                Area = system.Load.Areas[number % 3],
                Outage = OutageModel.FromMeanTimes(1e9, 1e8),
            });
        SitingStudy study = new() { Add = 2, Damage = OfferedNetwork.Surveyed };
        Estimate cost = new DurationCost(new(study, system.WithAdded(specks), null, default), 0, default)
            .Of([1, 1, 0], 0, default);
        Assert.InRange(cost.StandardError, 1, 40_000);
        Assert.Equal(1480089, cost.Value, 4 * cost.StandardError);
    }
}
