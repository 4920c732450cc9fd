namespace Headroom.Tests;

public class ExpansionSearchTests
{
    private static readonly string[] Criteria = ["lolh=0.05", "eue=0.4", "eir=0.999", "largest_unit", "lolf=0.01", "p_marginal=0.05"];

    [Fact]
    public void The_least_present_worth_equals_that_of_every_sequence_tried()
    {
        int mixed = 0, impossible = 0;
        for (int seed = 0; seed < 90; seed++)
        {
            (PowerSystem system, ExpansionStudy study) = RandomCase(new(seed));
            double best = BruteForce(system, study);
            if (double.IsInfinity(best))
            {
                Assert.Throws<HeadroomException>(() => study.Plan(system));
                impossible++;
                continue;
            }

            ExpansionPlan plan = study.Plan(system);
            Assert.Equal(best, plan.PresentWorth!.Value, 1e-9);
            int[] built = new int[system.Candidates.Length];
            foreach (ExpansionYear year in plan.Years)
            {
                built = [.. built.Select((times, kind) => times + year.Added[system.Candidates[kind].Name])];
                Assert.True(IsMet(system, study, year.PeakMw, built));
            }

            mixed += built.Count(times => times > 0) > 1 ? 1 : 0;
        }

        Assert.True(mixed >= 15 && impossible >= 5, $"{mixed} mixed plans and {impossible} impossible ones test too little.");
    }

    [Theory]
    [InlineData(0, "big", 15)]
    [InlineData(100, "small", 10 + 10 / 4.0)]
    public void A_high_discount_favours_building_in_small_steps(double discount, string chosen, double worth)
    {
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([100]), [new GeneratingUnit("old", 100)])
            .WithCandidates(new(new GeneratingUnit("small", 10)) { Cost = 10 }, new(new GeneratingUnit("big", 20)) { Cost = 15 });

        ExpansionPlan plan = new ExpansionStudy
        {
            PeaksMw = [110, 110, 120],
            Criteria = [Criterion.Limit("lolh", 0)],
            DiscountPercent = discount,
        }.Plan(system);

        Assert.Equal((1, worth), (plan.Years[0].Added[chosen], plan.PresentWorth));
    }

    [Fact]
    public void The_least_count_is_found_from_every_start()
    {
        for (int least = 0; least < 12; least++)
        {
            for (int needed = 0; needed < 40; needed++)
                Assert.Equal(needed > 30 ? null : Math.Max(least, needed), LeastCount.From(least, 30, count => count >= needed));
        }
    }

    private static (PowerSystem, ExpansionStudy) RandomCase(Random random)
    {
        GeneratingUnit Unit(string name) =>
            new(name, 5 * random.Next(2, 9)) { Outage = OutageModel.FromForcedOutageRate(0.01 * random.Next(1, 12), 20) };
        PowerSystem system = new PowerSystem(LoadSeries.Hourly([60, 100, 80]), [Unit("old") with { CapacityMw = 25, Count = 4 }])
            .WithCandidates("abc"[..random.Next(1, 4)].Select(name =>
                new Candidate(Unit($"{name}")) { Cost = random.Next(0, 30), MaxCount = random.Next(1, 4) }));
        return (system, new()
        {
            PeaksMw = [.. Enumerable.Range(0, random.Next(1, 5)).Select(year => 55.0 + 15 * year + random.Next(0, 35))],
            Criteria = [.. random.GetItems(Criteria, random.Next(1, 3)).Select(Criterion.Parse)],
            DiscountPercent = 15 * random.Next(0, 4),
        });
    }

    private static bool IsMet(PowerSystem system, ExpansionStudy study, double peakMw, int[] built)
    {
        PowerSystem grown = system.WithAdded(system.Candidates.Select((offer, kind) => offer.Built(built[kind]))).WithPeak(peakMw);
        Assessment assessment = new ExactMethod { WellBeing = true }.Assess(grown);
        return study.Criteria.All(criterion => criterion.IsMetBy(grown, assessment));
    }

    /// <summary>Walks every sequence of mixes that never takes anything away; infinite if none meets every year.</summary>
    private static double BruteForce(PowerSystem system, ExpansionStudy study)
    {
        List<int[]> mixes = [[]];
        foreach (Candidate offer in system.Candidates)
            mixes = [.. mixes.SelectMany(mix => Enumerable.Range(0, offer.MaxCount!.Value + 1).Select(times => (int[])[.. mix, times]))];
        List<int[]>[] adequate = [.. study.PeaksMw.Select(peakMw => mixes.FindAll(mix => IsMet(system, study, peakMw, mix)))];
        double From(int year, int[] standing) => year == adequate.Length ? 0 : adequate[year]
            .Where(mix => mix.Zip(standing).All(pair => pair.First >= pair.Second))
            .Select(mix => From(year + 1, mix)
                + system.Candidates.Select((offer, kind) => offer.Cost!.Value * (mix[kind] - standing[kind])).Sum()
                / Math.Pow(1 + study.DiscountPercent / 100, year))
            .DefaultIfEmpty(double.PositiveInfinity).Min();
        return From(0, mixes[0]);
    }
}
