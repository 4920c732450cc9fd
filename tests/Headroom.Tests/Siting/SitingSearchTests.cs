namespace Headroom.Tests;

/// <summary>The searches on random small networks, against every plan and every state.</summary>
public sealed class SitingSearchTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Exhaustive_and_scenarios_find_the_least_of_all_plans(bool inTime)
    {
        int mattered = 0;
        for (int seed = 0; seed < 24; seed++)
        {
            (PowerSystem system, SitingStudy study) = Draw(seed, inTime);
            double[] all = [.. EveryPlan(system, study).Select(plan => Objective(system, study, plan))];
            foreach (SitingSearch search in (SitingSearch[])[SitingSearch.Exhaustive, SitingSearch.Scenarios])
            {
                SitingOutcome outcome = (study with { Search = search }).Plan(system);
                Assert.Equal(all.Min(), outcome.Best.Measure(outcome.Objective).Value, 1e-8 * (1 + all.Min()));
                Assert.True(outcome.IsProvenBest || search == SitingSearch.Exhaustive, $"Seed {seed} is not proven.");
            }

            mattered += all.Max() > 1.01 * all.Min() ? 1 : 0;
        }

        Assert.True(mattered > 12, $"The plan mattered in only {mattered} networks.");
    }

    [Fact]
    public void The_heuristics_give_allowed_plans_and_tabu_nearly_always_the_best()
    {
        (int tabuBest, int setsRan) = (0, 0);
        for (int seed = 100; seed < 116; seed++)
        {
            (PowerSystem system, SitingStudy study) = Draw(seed, inTime: false);
            HashSet<string> allowed = [.. EveryPlan(system, study).Select(PlanChoices.Key)];
            double Run(SitingSearch search)
            {
                AssessmentMethod method = search == SitingSearch.Perturbation
                    ? new StateSampling { Samples = 500 }
                    : study.Method;
                SitingOutcome outcome = (study with { Search = search, Method = method }).Plan(system);
                foreach (SitingPlan plan in outcome.RunnersUp.Append(outcome.Best))
                    Assert.Contains(PlanChoices.Key([.. system.Candidates.Select(item => plan.Counts[item.Name])]), allowed);
                return outcome.Best.Measure(outcome.Objective).Value;
            }

            Run(SitingSearch.Perturbation);
            double least = Run(SitingSearch.Exhaustive), tabu = Run(SitingSearch.Tabu);
            tabuBest += tabu <= least * (1 + 1e-9) ? 1 : 0;
            try
            {
                Assert.True(tabu <= Math.Min(Run(SitingSearch.FirstAcceptableSet), Run(SitingSearch.FirstLossSets)) * (1 + 1e-9));
                setsRan++;
            }
            catch (HeadroomException refusal)
            {
                Assert.Contains("no first acceptable set", refusal.Message);
            }
        }

        Assert.True(tabuBest >= 15 && setsRan >= 8, $"Tabu was best {tabuBest} times, and the first sets ran {setsRan} times.");
    }

    [Fact]
    public void Trials_on_short_states_agree_with_every_state()
    {
        for (int seed = 0; seed < 24; seed++)
        {
            (PowerSystem system, SitingStudy study) = Draw(seed, inTime: seed % 2 == 0);
            study = study with { Method = new StateSampling { Samples = 20_000 } };
            SitingProblem problem = new(study, system, null, default);
            int[] plan = problem.Choices.EachOnce;
            Estimate trial = problem.Trials.Value(plan);
            double exact =
                Objective(system, study, [.. system.Candidates.Select(item => problem.Choices.Named(plan)[item.Name])]);
            if (trial.StandardError > 0)
                Assert.Equal(exact, trial.Value, 4.5 * trial.StandardError);
        }
    }

    [Fact]
    public void A_budget_is_not_spent_on_what_lowers_no_risk()
    {
        GeneratingUnit gas = new("gas", 100) { Outage = OutageModel.FromForcedOutageRate(0.1) };
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([80, 150]), [gas])
            .WithCandidates(new Candidate(new GeneratingUnit("firm", 40)) { Cost = 0.1 });
        SitingPlan Best(double budget) => new SitingStudy { Budget = budget }.Plan(system).Best;
        Assert.Equal((4, 3, 0.3), (Best(100).Counts["firm"], Best(0.3).Counts["firm"], Best(0.3).Investment));
    }

    [Fact]
    public void Storage_is_compared_with_units_on_common_histories()
    {
        // The peak lasts one hour, which the store covers in full and the unit only in part.
        GeneratingUnit gas = new("gas", 100) { Outage = OutageModel.FromMeanTimes(90, 1) };
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([50, 50, 130, 50]), [gas])
            .WithCandidates(new Candidate(new Store("battery", 30, 30, 30)), new Candidate(new GeneratingUnit("diesel", 20)));
        foreach (SitingSearch search in (SitingSearch[])[SitingSearch.Automatic, SitingSearch.Tabu])
        {
            SitingOutcome outcome = new SitingStudy { Add = 1, Search = search }.Plan(system);
            Assert.Equal(
                (1, "sequential", false), (outcome.Best.Counts["battery"], outcome.Best.Assessment.Method, outcome.IsProvenBest));
            Assert.Equal(outcome.Best.Assessment.Samples, Assert.Single(outcome.RunnersUp).Assessment.Samples);
        }
    }

    /// <summary>A network with two to four candidates, and by turns each objective under a count, a budget or neither.</summary>
    private static (PowerSystem System, SitingStudy Study) Draw(int seed, bool inTime)
    {
        Random random = new(seed);
        PowerSystem system = SmallNetwork.Draw(seed, inTime).WithLoadAdded(10);
        string[] areas = [.. system.Load.Areas];
        system = system.WithCandidates(Enumerable.Range(0, random.Next(2, 5)).Select(number =>
        {
            random.Shuffle(areas);
            Equipment item = areas.Length > 1 && random.Next(3) == 0
                ? new Tie($"N{number}", areas[0], areas[1], 10 * random.Next(1, 3)) { ReverseCapacityMw = 10 * random.Next(3) }
                : new GeneratingUnit($"N{number}", 5 * random.Next(2, 6)) { Area = areas[0] };
            return new Candidate(item with { Outage = OutageModel.FromForcedOutageRate(0.1 * random.Next(3)) })
            {
                Cost = random.Next(2, 6),
                MaxCount = random.Next(1, 3),
            };
        }).ToArray());
        SitingObjective objective = (SitingObjective)(seed % 3);
        return (system, new()
        {
            Objective = objective,
            Damage = Damage.Flat(0.2),
            Add = seed % 4 == 0 ? 2 : null,
            Budget = seed % 4 == 0 || (objective == SitingObjective.Cost && seed % 2 == 1) ? null : random.Next(5, 10),
            Method = new DecompositionMethod(),
        });
    }

    private static IEnumerable<int[]> EveryPlan(PowerSystem system, SitingStudy study) => system.Candidates
        .Aggregate(
            (IEnumerable<int[]>)[[]],
            (plans, item) =>
                plans.SelectMany(plan => Enumerable.Range(0, item.MaxCount!.Value + 1).Select(int[] (n) => [.. plan, n])))
        .Where(plan => (study.Add ?? plan.Sum()) == plan.Sum() && !(Investment(system, plan) > study.Budget));

    private static double Investment(PowerSystem system, int[] plan) =>
        system.Candidates.Zip(plan, (item, count) => item.Cost!.Value * count).Sum();

    /// <summary>By decomposition of the one plan, which its own tests hold to brute force.</summary>
    private static double Objective(PowerSystem system, SitingStudy study, int[] plan)
    {
        Indices risk = new DecompositionMethod()
            .Assess(system.WithAdded(system.Candidates.Zip(plan, (item, n) => item.Built(n)))).Indices;
        return study.Objective switch
        {
            SitingObjective.LossOfLoadProbability => risk.LossOfLoadProbability!.Value.Value,
            SitingObjective.UnservedEnergy => risk.ExpectedUnservedEnergy!.Value.Value,
            _ => Investment(system, plan) + 0.2 * risk.ExpectedUnservedEnergy!.Value.Value,
        };
    }
}
