using System.Text.Json.Nodes;

namespace Headroom.Tests;

/// <summary>The cases of Jirutitijaroen (2007), through the command.</summary>
public sealed class SitingReferenceTests
{
    [Theory]
    [InlineData("three-area-peak", "exhaustive", "2 0 1", 0.528003, true)]
    [InlineData("three-area-peak", "scenarios", "2 0 1", 0.528003, true)]
    [InlineData("three-area-peak", "perturbation", "2 0 1", 0.528003, false)]
    [InlineData("three-area-peak", "first-a", "2 0 1", 0.528003, false)]
    [InlineData("three-area-peak", "first-l", "0 1 1", 0.684968, false)]
    [InlineData("three-area-light", "auto", "0 1 1", 0.005660, true)]
    [InlineData("three-area-light", "scenarios", "0 1 1", 0.005660, true)]
    [InlineData("three-area-light", "tabu", "0 1 1", 0.005660, false)]
    public void A_budget_of_ten_gives_the_published_plan(string system, string search, string plan, double lolp, bool isProven)
    {
        JsonNode result =
            CommandRun.Json("site", Repository.System(system), "--budget", "10", "--objective", "lolp", "--search", search);
        Assert.Equal(plan, Counts(result));
        Assert.Equal(lolp, result.Number("indices.lolp"), 5e-7);
        Assert.Equal(isProven, (bool)result["proven_best"]!);
        Assert.Equal(system == "three-area-peak" ? 0.971853 : 0.033910, result.Number("base_case.indices.lolp"), 5e-7);
    }

    [Fact]
    public void Perturbation_finds_the_change_that_exact_assessments_give()
    {
        string folder = Repository.System("three-area-light");
        JsonNode result = CommandRun.Json("site", folder, "--add", "1", "--objective", "lolp", "--search", "perturbation");
        Assert.Equal("0 1 0", Counts(result));

        PowerSystem system = Formats.SystemFile.Read(folder);
        Assessment before = new DecompositionMethod().Assess(system);
        JsonNode tables = result["search_details"]!;
        JsonNode[] rows = [.. tables["perturbation"]!.AsArray()!, .. tables["perturbation_areas"]!.AsArray()!];
        Assert.Equal(3 + 9, rows.Length);
        foreach (JsonNode row in rows)
        {
            GeneratingUnit firm = new("firm", row.Number("added_mw")) { Area = (string)row["area"]! };
            Assessment after = new DecompositionMethod().Assess(system.WithAdded(firm));
            Indices Of(Assessment risk) => (string?)row["affected_area"] is { } area ? risk.Areas[area] : risk.Indices;
            void Check(string key, Func<Indices, Estimate?> index) => Assert.Equal(
                index(Of(after))!.Value.Value - index(Of(before))!.Value.Value, row.Number(key), 4 * row.Number(
                    $"{key}.std_error"));
            Check("lolp_change", indices => indices.LossOfLoadProbability);
            Check("edns_change", indices => indices.ExpectedDemandNotServed);
        }
    }

    [Fact]
    public void Four_units_among_twelve_areas_go_to_areas_4_and_10()
    {
        JsonNode result = CommandRun.Json(
            "site twelve-area --add 4 --objective lolp --search tabu --method sampling --samples 200000".Split(' '));
        Assert.Equal((3, 1), (result.Number("plan.N4"), result.Number("plan.N10")));
        Assert.Equal(0.00491, result.Number("indices.lolp"), 4 * result.Number("indices.lolp.std_error"));
    }

    [Fact]
    public void Damage_by_duration_gives_the_published_cost_of_a_state()
    {
        JsonNode result = CommandRun.Json("site", "three-area-costs", "--add", "2", "--damage", OfferedNetwork.SurveyedText);
        Assert.Equal(("1 1 0", 2e8, "state"), (Counts(result), result.Number("investment"), (string)result["outage_cost_per"]!));
        Assert.Equal(1480089, result.Number("outage_cost"), 2.0);
    }

    [Fact]
    public void Only_the_candidates_that_are_built_shorten_a_state()
    {
        SitingPlan best = new SitingStudy { Add = 2, Damage = OfferedNetwork.Surveyed }.Plan(OfferedNetwork.FailingCandidates).Best;
        Assert.Equal(2, best.Counts["N2"]);
        Assert.Equal(1.785e6, best.OutageCost!.Value.Value, 500.0);
    }

    [Fact]
    public void A_tie_beats_a_unit_where_power_is_stranded()
    {
        using TableFolder folder = new(
            "units.csv name,area,capacity_mw,forced_outage_rate | a,A,100,0 | b,B,30,0.1",
            "load_levels.csv A,B,probability | 0,50,1",
            "candidates.csv name,area,from,to,capacity_mw,forced_outage_rate,cost | line,,A,B,30,0,1 | plant,B,,,20,0.1,1");
        foreach (string search in (string[])["auto", "scenarios", "perturbation", "tabu"])
        {
            JsonNode result = CommandRun.Json("site", folder.Root, "--add", "1", "--damage", "flat:10", "--search", search);
            Assert.Equal(("1 0", "period"), (Counts(result), (string)result["outage_cost_per"]!));
            Assert.Equal(2, result.Number("indices.edns"), 1e-12);
            Assert.Equal(1 + 2 * 8760 * 10, result.Number("total_cost"), 1e-6);
        }
    }

    private static string Counts(JsonNode result) => string.Join(' ', result["plan"]!.AsObject().Select(count => count.Value));
}
