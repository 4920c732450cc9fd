using Headroom.Optimization;

namespace Headroom.Tests;

public class SampleAverageTests
{
    private static readonly SitingStudy TwoUnits = new() { Add = 2, Damage = OfferedNetwork.Surveyed };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_intervals_hold_the_optimum_of_the_program_whose_candidates_fail(bool latin)
    {
        SampleAverageSearch search = new() { LatinHypercube = latin, Samples = 20_000, Batches = 5 };
        SitingOutcome outcome = (TwoUnits with { Search = search }).Plan(OfferedNetwork.FailingCandidates, null, Token);

        Assert.Equal([0, 2, 0], outcome.Best.InOrder());
        Assert.False(outcome.IsProvenBest);
        Assert.Equal(1.785e6, outcome.Best.OutageCost!.Value.Value, 500.0);
        Assert.Equal(5, outcome.Rows("plans").Sum(row => (int)row[1]!));
        Assert.All(outcome.Rows("intervals"), row => Assert.InRange(201.598e6, (double)row[1]!, (double)row[2]!));
        Assert.All(outcome.Rows("intervals"), row => Assert.InRange((double)row[2]! - (double)row[1]!, 1e4, 6e5));
    }

    [Fact]
    public void Sampled_states_cost_what_listed_ones_do_on_random_networks()
    {
        for (int seed = 200; seed < 230; seed++)
        {
            (PowerSystem system, SitingStudy study) = OfferedNetwork.Draw(seed);
            using TwoStageProgram program = new(new(study with { Add = null, Budget = 100 }, system, null, Token));
            ScenarioSampler sampler = new(program, stratified: seed % 4 < 2);
            int[] plan = [1, 2, seed % 2];

            double exact = program.Try(plan, ScenarioSet.ListAll(program)).Recourse;
            double[] batches = [.. Enumerable.Range(0, 12).Select(_ => program.Try(plan, sampler.Draw(500)).Recourse)];

            double mean = batches.Average(), error = Math.Sqrt(batches.Sum(batch => (batch - mean) * (batch - mean)) / (11 * 12));
            Assert.Equal(exact, mean, 4.5 * error + 0.003);
        }
    }

    [Fact]
    public void A_hypercube_has_each_state_of_a_candidate_in_its_exact_share()
    {
        GeneratingUnit unit = new("new", 100) { Outage = OutageModel.FromForcedOutageRate(0.25) };
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([50]), [new GeneratingUnit("old", 10)])
            .WithCandidates(new Candidate(unit));
        Estimate Upper(bool latin) =>
            new SitingStudy { Add = 1, Search = new SampleAverageSearch { LatinHypercube = latin, Samples = 100, Batches = 3 } }
                .Plan(system, null, Token).Figure<Estimate>("upper_bound");

        Assert.Equal(10, Upper(latin: true).Value, 1e-9);
        Assert.True(Upper(latin: false).StandardError > 0.1);
    }
}
