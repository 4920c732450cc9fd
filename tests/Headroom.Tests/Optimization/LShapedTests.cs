using Headroom.Optimization;

namespace Headroom.Tests;

public class LShapedTests
{
    private static readonly SitingStudy TwoUnits =
        new() { Add = 2, Damage = OfferedNetwork.Surveyed, Search = new LShapedSearch() };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void With_flat_damage_it_equals_the_exhaustive_search_on_random_networks()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            (PowerSystem system, SitingStudy study) = OfferedNetwork.Draw(seed);
            SitingOutcome found = (study with { Search = new LShapedSearch() }).Plan(system, null, Token);

            // With an hourly load the exhaustive search samples, so there each plan is assessed exactly instead.
            SitingProblem problem = new(study, system, null, Token);
            Estimate Unserved(int[] plan) =>
                study.Method.Assess(problem.Choices.Build(plan), null, Token).Indices.ExpectedDemandNotServed!.Value;
            double least = system.Load is LoadSeries
                ? PlanList.Of(problem, 27)!.Min(plan => problem.ObjectiveOf(plan, Unserved(plan)).Value)
                : (study with { Search = SitingSearch.Exhaustive }).Plan(system, null, Token).Best.Measure(found.Objective).Value;
            double slack = 1e-7 * (1 + least);
            Assert.True(found.IsProvenBest);
            Assert.Equal(least, found.Best.Measure(found.Objective).Value, slack);
            Assert.Equal(least, found.Figure<Estimate>("lower_bound").Value, slack);
            Assert.All(found.Rows("iterations"), row => Assert.InRange(least, (double)row[3]! - slack, (double)row[4]! + slack));
        }
    }

    [Fact]
    public void A_cut_touches_the_recourse_at_its_own_plan_and_lies_below_it_at_every_other()
    {
        for (int seed = 100; seed < 130; seed++)
        {
            (PowerSystem system, SitingStudy study) = OfferedNetwork.Draw(seed);
            SitingProblem problem = new(study with { Add = null, Budget = 100 }, system, null, Token);
            using TwoStageProgram program = new(problem);
            ScenarioSet scenarios =
                seed % 3 == 0 ? new ScenarioSampler(program, seed % 2 == 0).Draw(200) : ScenarioSet.ListAll(program);
            TriedPlan[] trials =
                [.. Enumerable.Range(0, 27).Select(plan => program.Try([plan % 3, plan / 3 % 3, plan / 9], scenarios))];
            double Cut(TriedPlan cut, int[] plan) =>
                cut.Intercept - program.Offers.Zip(plan, (offer, built) => cut.Savings.Skip(offer.First).Take(built).Sum()).Sum();

            Assert.All(trials, own => Assert.Equal(own.Recourse, Cut(own, own.Plan), 1e-8));
            Assert.All(trials, own => Assert.True(trials.All(other => Cut(other, own.Plan) <= own.Recourse + 1e-8)));
        }
    }

    [Fact]
    public void The_three_areas_cost_what_was_published()
    {
        SitingOutcome outcome = TwoUnits.Plan(OfferedNetwork.ThreeAreas, null, Token);

        Assert.Equal((1, 2e8, true), (outcome.Best.Counts["N2"], outcome.Best.Investment, outcome.IsProvenBest));
        Assert.Equal(1_480_089, outcome.Best.OutageCost!.Value.Value, 2.0);
        Assert.Equal(1_480_089, outcome.Figure<Estimate>("program_outage_cost").Value, 2.0);
    }

    [Fact]
    public void With_damage_by_duration_and_a_tie_on_offer_the_program_has_the_true_cost()
    {
        PowerSystem system = OfferedNetwork.ThreeAreas.WithCandidates(
            new Candidate(new Tie("line", "A2", "A1", 50) { ReverseCapacityMw = 20 }) { Cost = 3e3, MaxCount = 3 },
            new Candidate(new GeneratingUnit("plant", 100) { Area = "A2" }) { Cost = 2e6, MaxCount = 3 });
        SitingStudy study = TwoUnits with { Add = null };

        SitingOutcome found = study.Plan(system, null, Token);
        SitingPlan best = (study with { Search = SitingSearch.Exhaustive }).Plan(system, null, Token).Best;

        Assert.Equal(best.InOrder(), found.Best.InOrder());
        Assert.All(best.InOrder(), built => Assert.True(built > 0));
        Assert.Equal(best.OutageCost!.Value.Value, found.Figure<Estimate>("program_outage_cost").Value, 0.01);
    }

    [Fact]
    public void Candidates_that_fail_cost_less_in_the_program_than_in_truth()
    {
        SitingOutcome outcome = TwoUnits.Plan(OfferedNetwork.FailingCandidates, null, Token);

        Assert.Equal([0, 2, 0], outcome.Best.InOrder());
        Assert.Equal(1.598e6, outcome.Figure<Estimate>("program_outage_cost").Value, 500.0);
        Assert.Equal(1.785e6, outcome.Best.OutageCost!.Value.Value, 500.0);
        Assert.False(outcome.IsProvenBest);
        Assert.Contains(outcome.Warnings, warning => warning.Contains("built or not"));

        using TwoStageProgram program = new(new(TwoUnits, OfferedNetwork.FailingCandidates, null, Token));
        ScenarioSet scenarios = ScenarioSet.ListAll(program);
        Assert.Equal(1.696e6, program.Try([0, 1, 1], scenarios).Recourse, 500.0);
        Assert.Equal(1.920e6, program.Try([1, 1, 0], scenarios).Recourse, 500.0);
    }

    [Fact]
    public void A_budget_just_short_of_a_plan_does_not_buy_it()
    {
        Candidate Unit(string name, double mw, double cost) => new(new GeneratingUnit(name, mw)) { Cost = cost };
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([500]), [new GeneratingUnit("old", 10)])
            .WithCandidates(Unit("large", 100, 1e9), Unit("small", 10, 4e8));

        SitingOutcome outcome = new SitingStudy { Budget = 2e9 - 1, Search = new LShapedSearch() }.Plan(system, null, Token);

        Assert.Equal([1, 2], outcome.Best.InOrder());
    }

    [Fact]
    public void Risks_many_orders_below_that_of_the_first_plan_are_told_apart()
    {
        Candidate Unit(string name, double rate, double cost) =>
            new(new GeneratingUnit(name, 100) { Outage = OutageModel.FromForcedOutageRate(rate) }) { Cost = cost };
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([100]), [new GeneratingUnit("old", 10)])
            .WithCandidates(Unit("a", 0.001, 3), Unit("b", 0.011, 2), Unit("c", 0.2, 1));

        SitingOutcome outcome = new SitingStudy { Budget = 14, Search = new LShapedSearch() }.Plan(system, null, Token);

        // A plan's risk is the product of its machines' outage rates: 1.1e-14 for this one, and 1.33e-14 for the next.
        Assert.Equal([4, 1, 0], outcome.Best.InOrder());
    }
}
