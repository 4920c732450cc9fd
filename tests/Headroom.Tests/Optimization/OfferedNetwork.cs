using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>Systems with candidates, for the searches that use a solver.</summary>
internal static class OfferedNetwork
{
    public const string SurveyedText = "exp:6.48005,0.38489,-0.02248";

    /// <summary>The damage of Jirutitijaroen (2007), equation 6.12.</summary>
    public static Damage Surveyed { get; } = Damage.Parse(SurveyedText);

    public static PowerSystem ThreeAreas { get; } = SystemFile.Read(Repository.System("three-area-costs"));

    /// <summary>Section 6.5 of the same: ties that never fail, and candidates that do.</summary>
    public static PowerSystem FailingCandidates { get; } = ThreeAreas
        .WithEquipment([.. ThreeAreas.Units, .. ThreeAreas.Ties.Select(tie => tie with { Outage = OutageModel.Never })])
        .WithCandidates(ThreeAreas.Candidates.Zip([0.2, 0.05, 0.1], (candidate, perDay) =>
            new Candidate(candidate.Equipment with { Outage = OutageModel.FromMeanTimes(24 / perDay, 24) })
            {
                Cost = 1e8,
                MaxCount = 2,
            }));

    /// <summary>A <see cref="SmallNetwork"/> offered units and ties of every kind, and a study of it.</summary>
    public static (PowerSystem System, SitingStudy Study) Draw(int seed)
    {
        PowerSystem system = SmallNetwork.Draw(seed, inTime: seed % 2 == 0);
        Random random = new(~seed);
        Varying Mw() => new(
            5 * random.Next(1, 5),
            system.Load is LoadSeries { Timeline.StepCount: var steps } && random.Next(3) == 0
                ? new($"q{random.Next()}", Enumerable.Range(0, steps).Select(_ => random.Next(1, 5) / 4.0))
                : null);
        Equipment Next(int place)
        {
            string[] areas = [.. system.Load.Areas];
            random.Shuffle(areas);
            OutageModel outage = OutageModel.FromForcedOutageRate(random.Next(3) * 0.15);
            var derated = UnitStates.FromProbabilities([("up", 15, 0.6), ("derated", 5, 0.3), ("down", 0, 0.1)]);
            return random.Next(6) switch
            {
                < 3 when areas.Length > 1 =>
                    new Tie($"N{place}", areas[0], areas[1], Mw()) { Outage = outage, ReverseCapacityMw = Mw() },
                3 => new GeneratingUnit($"N{place}", 15) { Area = areas[0], States = derated },
                _ => new GeneratingUnit($"N{place}", Mw()) { Area = areas[0], Outage = outage, Count = random.Next(1, 3) },
            };
        }

        system = system.WithCandidates(
            [.. Enumerable.Range(0, 3).Select(place => new Candidate(Next(place)) { Cost = random.Next(2, 7), MaxCount = 2 })]);
        SitingStudy cost =
            new() { Damage = Damage.Flat(random.Next(1, 9) / system.Load.PeriodHours), Method = new DecompositionMethod() };
        SitingStudy energy = cost with { Objective = SitingObjective.UnservedEnergy };
        SitingStudy[] studies =
            [cost, cost with { Add = 2 }, cost with { Budget = 9 }, energy with { Add = 3 }, energy with { Budget = 10 }];
        return (system, studies[random.Next(studies.Length)]);
    }

    public static T Figure<T>(this SitingOutcome outcome, string key) =>
        (T)outcome.Log.Figures.Single(figure => figure.Key == key).Value!;

    public static List<object?[]> Rows(this SitingOutcome outcome, string key) =>
        outcome.Log.Tables.Single(table => table.Key == key).Rows;

    public static int[] InOrder(this SitingPlan plan) =>
        [.. plan.Counts.OrderBy(at => at.Key, NameOrder.Instance).Select(at => at.Value)];
}
