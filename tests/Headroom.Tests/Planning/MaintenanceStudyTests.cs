namespace Headroom.Tests;

public class MaintenanceStudyTests
{
    private const int Week = 168;

    [Theory]
    [InlineData("lolh")]
    [InlineData("eue")]
    [InlineData("lole_daily_peak")]
    [InlineData("lolf")]
    [InlineData("p_healthy")]
    public void A_tiny_schedule_equals_brute_force(string metric)
    {
        int feasible = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            Random random = new(seed);
            PowerSystem system = Tiny(random, weeks: 5, counts: [2, 1]);
            MaintenanceStudy study = new()
            {
                Metric = metric,
                BarredWeeks = seed % 3 == 0 ? [random.Next(1, 6)] : [],
                MostAtOnce = seed % 2 == 0 ? random.Next(1, 3) : null,
            };
            ExactMethod exact = new() { WellBeing = metric == "p_healthy" };
            double Risk(Assessment result) =>
                IndexDefinition.Find(metric)!.Of(result.Indices)!.Value.Value * (exact.WellBeing ? -1 : 1);
            if (Every(system, study).Min(planned => (double?)Risk(exact.Assess(planned))) is not { } least)
            {
                Assert.Throws<HeadroomException>(() => study.Schedule(system));
                continue;
            }

            MaintenanceSchedule schedule = study.Schedule(system);

            feasible++;
            Assert.True(schedule.IsOptimal);
            Assert.True(Obeys(schedule.System, study));
            Assert.Equal(least, Risk(schedule.Assessment), 1e-9);
        }

        Assert.InRange(feasible, 7, 12);
    }

    [Fact]
    public void Annealing_finds_what_trying_every_schedule_does()
    {
        for (int seed = 0; seed < 8; seed++)
        {
            PowerSystem system = Tiny(new(seed), weeks: 10, counts: [2, 1, 2]);
            MaintenanceStudy study = new() { MostAtOnce = seed % 2 == 0 ? 2 : null, Search = MaintenanceSearch.Levelled };
            ScheduleProblem problem = new(system, [], study.MostAtOnce);
            Assessment levelled = study.Schedule(system).Assessment;
            ScheduleTrials trials = new(problem, new ExactMethod(), new("lolh", 0, false), levelled, null, default) { Limit = 100 };

            int[] starts = new Annealing(problem, default)
                .Run(new AssessedSlots(problem, trials), new Levelling(problem, default).Place([]), 1);

            MaintenanceSchedule best = (study with { Search = MaintenanceSearch.LeastRisk }).Schedule(system);
            Assert.True(best.IsOptimal);
            Assert.True(Obeys(problem.Build(starts), study));
            Assert.Equal(Hours(best.Assessment), Hours(new ExactMethod().Assess(problem.Build(starts))), 1e-9);
        }
    }

    [Fact]
    public void Levelling_finds_a_schedule_whenever_one_fits()
    {
        (int packed, int refused) = (0, 0);
        for (int seed = 0; seed < 60; seed++)
        {
            Random random = new(seed);
            PowerSystem system = Tiny(random, weeks: 7, counts: [1, 1, 1], longest: 3);
            MaintenanceStudy study =
                new() { Search = MaintenanceSearch.Levelled, MostAtOnce = 1, BarredWeeks = [random.Next(1, 8)] };
            if (Every(system, study).Any())
            {
                MaintenanceSchedule schedule = study.Schedule(system);
                Assert.True(Obeys(schedule.System, study));
                packed += schedule.Warnings.Count;
            }
            else
            {
                Assert.Throws<HeadroomException>(() => study.Schedule(system));
                refused++;
            }
        }

        Assert.True(packed > 3 && refused > 3, $"{packed} were packed and {refused} refused.");
    }

    [Fact]
    public void Levelling_puts_the_largest_machine_in_the_lowest_weeks_and_then_raises_them()
    {
        PowerSystem system = new(
            Weekly([100, 60, 65, 80, 90]),
            [new GeneratingUnit("small", 10) { MaintenanceWeeks = 1 }, new GeneratingUnit("large", 50) { MaintenanceWeeks = 2 }]);

        PowerSystem levelled = new MaintenanceStudy { Search = MaintenanceSearch.Levelled }.Schedule(system).System;

        Assert.Equal(
            [PlannedOutage.InWeeks(1, 2, 2), PlannedOutage.InWeeks(1, 4, 1)], levelled.Units.SelectMany(x => x.PlannedOutages));
    }

    [Fact]
    public void Outages_of_other_units_stay_and_count_toward_the_limit()
    {
        GeneratingUnit due = new("due", 10) { MaintenanceWeeks = 1, PlannedOutages = [PlannedOutage.InWeeks(1, 3, 1)] };
        GeneratingUnit kept = new("kept", 1) { PlannedOutages = [new(1, 20, 30)] };
        PowerSystem system = new(Weekly([10, 20, 90]), [due, kept]);

        MaintenanceSchedule schedule =
            new MaintenanceStudy { Search = MaintenanceSearch.Levelled, MostAtOnce = 1 }.Schedule(system);

        Assert.Equal([PlannedOutage.InWeeks(1, 2, 1), new(1, 20, 30)], schedule.System.Units.SelectMany(x => x.PlannedOutages));
        Assert.Contains("'due'", Assert.Single(schedule.Warnings));
    }

    /// <summary>
    /// The system's load is lowest in week 1, but only in week 7 can the north spare its machine and keep its store full.
    /// </summary>
    [Theory]
    [InlineData(null)]
    [InlineData(4)]
    public void The_search_heeds_areas_and_storage(int? trials)
    {
        Dictionary<string, double[]> mw =
            new() { ["north"] = [.. Enumerable.Repeat(50.0, 8)], ["south"] = [.. Enumerable.Repeat(90.0, 8)] };
        (mw["north"][6], mw["south"][0]) = (5, 0);
        GeneratingUnit north = new("n", 60) { Area = "north", MaintenanceWeeks = 1 }, south = new("s", 200) { Area = "south" };
        PowerSystem system = new(
            new LoadSeries(new(8, TimeSpan.FromDays(7)), mw),
            [north, south, new Tie("t", "north", "south", 3), new Store("b", 2, 2, 400) { Area = "north" }]);

        MaintenanceSchedule schedule =
            new MaintenanceStudy { Method = new AutomaticMethod { Samples = 2 }, Trials = trials }.Schedule(system);

        Assert.Equal(PlannedOutage.InWeeks(1, 7, 1), schedule.System.Units[0].PlannedOutages.Single());
        Assert.Equal((Week, 0), (Hours(schedule.Levelled), Hours(schedule.Assessment)));
    }

    [Fact]
    public void A_candidate_built_twice_has_its_planned_outages_twice()
    {
        Candidate offer = new(new GeneratingUnit("new", 10) { Count = 2, PlannedOutages = [new(2, 0, 5)] });

        Assert.Equal([new(2, 0, 5), new(4, 0, 5)], ((GeneratingUnit)offer.Built(2)).PlannedOutages.ToArray());
    }

    private static double Hours(Assessment assessment) => assessment.Indices.LossOfLoadHours!.Value.Value;

    private static LoadSeries Weekly(double[] mw) => LoadSeries.Hourly(mw.SelectMany(week => Enumerable.Repeat(week, Week)));

    /// <summary>Steps of half a day, with outages of whole and half weeks.</summary>
    private static PowerSystem Tiny(Random random, int weeks, int[] counts, int longest = 2)
    {
        GeneratingUnit[] units =
        [
            .. counts.Select((count, place) => new GeneratingUnit($"G{place}", random.Next(10, 60))
            {
                Count = count,
                Outage = OutageModel.FromForcedOutageRate(0.02 + 0.1 * random.NextDouble(), 30),
                MaintenanceWeeks = random.Next(1, 2 * longest + 1) / 2.0,
            }),
        ];
        double installedMw = units.Sum(unit => unit.Count * unit.CapacityMw.Nominal);
        double[] mw = [.. Enumerable.Range(0, weeks).Select(_ => installedMw * (0.3 + 0.5 * random.NextDouble()))
            .SelectMany(peak => Enumerable.Range(0, 14).Select(_ => peak * (0.5 + 0.5 * random.NextDouble())))];
        return new(
            new LoadSeries(new(mw.Length, TimeSpan.FromHours(12)), new Dictionary<string, double[]> { ["x"] = mw }), units);
    }

    private static IEnumerable<PowerSystem> Every(PowerSystem system, MaintenanceStudy study)
    {
        IEnumerable<PowerSystem> all = [system];
        foreach ((GeneratingUnit unit, int copy) in system.Units.SelectMany(
            unit => Enumerable.Range(1, unit.Count), (unit, copy) => (unit, copy)))
        {
            all = all.SelectMany(
                _ => Enumerable.Range(1, (int)(system.Load.PeriodHours / Week - unit.MaintenanceWeeks + 1)),
                (before, week) => before.WithEquipment(before.Units.Select(other => other.Name != unit.Name ? other : other with
                {
                    PlannedOutages = other.PlannedOutages.Add(PlannedOutage.InWeeks(copy, week, unit.MaintenanceWeeks)),
                })));
        }

        return all.Where(planned => Obeys(planned, study));
    }

    private static bool Obeys(PowerSystem system, MaintenanceStudy study) =>
        system.Units.All(unit => unit.PlannedOutages.Select(x => (x.Copy, (x.EndHour - x.StartHour) / Week))
            .SequenceEqual(Enumerable.Range(1, unit.Count).Select(copy => (copy, unit.MaintenanceWeeks))))
        && Enumerable.Range(1, (int)system.Load.PeriodHours / Week).All(week =>
            system.Units.SelectMany(unit => unit.PlannedOutages)
                .Count(x => x.StartHour < week * Week && x.EndHour > (week - 1) * Week)
            <= (study.BarredWeeks.Contains(week) ? 0 : study.MostAtOnce ?? int.MaxValue));
}
