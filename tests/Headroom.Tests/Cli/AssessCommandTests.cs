using System.Text.Json.Nodes;

namespace Headroom.Tests;

public class AssessCommandTests
{
    private static readonly string[] Simulation = ["assess", "ieee-rts-79", "--method", "sequential"];

    [Fact]
    public void The_example_is_assessed_exactly_by_default()
    {
        JsonNode result = CommandRun.Json("assess", "ieee-rts-79");

        Assert.Equal((1, "exact", 8736), (result.Number("schema"), (string?)result["method"], result.Number("period_hours")));
        Assert.Equal(9.394175, result.Number("indices.lolh"), 1e-6);
        Assert.Equal(0, result.Number("indices.lolh.std_error"));
        Assert.Equal(1176.298, result.Number("areas.system.eue"), 1e-3);
        Assert.Equal(9.394175, result["by_month"]!.AsArray().Sum(month => month!.Number("lolh")), 1e-6);
        Assert.Equal(1176.298, result["by_hour_of_day"]!.AsArray().Sum(hour => hour!.Number("eue")), 1e-3);
        Assert.All(["samples", "seed", "per_year", "steps", "grid"], key => Assert.Null(result[key]));
        Assert.Null(result["indices"]!["lold"]);
    }

    [Theory]
    [InlineData("--peak", "2394", 0.293049)]
    [InlineData("--load-scale", "1.1", 49.154010)]
    public void Load_options_give_the_reference_values(string option, string value, double hours) =>
        Assert.Equal(hours, CommandRun.Json("assess", "ieee-rts-79", option, value).Number("indices.lolh"), 1e-6);

    [Fact]
    public void A_simulation_repeats_to_the_byte_for_any_threads_and_changes_with_the_seed()
    {
        string Run(string seed, string threads) =>
            CommandRun.Json([.. Simulation, "--samples", "2e3", "--seed", seed, "--threads", threads]).ToJsonString();

        Assert.Equal(Run("7", "1"), Run("7", "3"));
        Assert.NotEqual(JsonNode.Parse(Run("7", "1"))!.Number("indices.eue"), JsonNode.Parse(Run("8", "1"))!.Number("indices.eue"));
    }

    [Fact]
    public void A_simulation_gives_intervals_distributions_and_convergence()
    {
        JsonNode result = CommandRun.Json([.. Simulation, "--samples", "2000"]);

        double value = result.Number("indices.lolh"), error = result.Number("indices.lolh.std_error");
        Assert.InRange(9.394175, value - 4 * error, value + 4 * error);
        Assert.Equal(value + 1.959964 * error, result.Number("indices.lolh.upper_95"), 1e-5);
        Assert.Equal(2000, result["distributions"]!["period_hours"]!["histogram"]!.AsArray().Sum(bin => bin!.Number("count")));
        Assert.Equal(2000, result["convergence"]!.AsArray()[^1]!.Number("samples"));
        Assert.Null(result["precision_met"]);
    }

    [Fact]
    public void A_precision_that_was_not_met_is_stated_and_warned_of()
    {
        CommandRun run = CommandRun.Of([.. Simulation, "--precision", "0.001", "--samples", "500", "--json"]);
        JsonNode result = JsonNode.Parse(run.Output)!;

        Assert.Equal((false, 500), ((bool)result["precision_met"]!, result.Number("sample_cap")));
        Assert.Equal($"warning: {Assert.Single(result["warnings"]!.AsArray())}\n", run.Error);
    }

    [Fact]
    public void No_shortfall_comes_with_its_bound()
    {
        string[] arguments = [.. Simulation, "--samples", "100", "--peak", "100"];

        Assert.Equal(0.029513, CommandRun.Json(arguments).Number("shortfall_chance_upper_95"), 1e-6);
        Assert.Matches("No shortfall was seen.*0.0295", CommandRun.Of(arguments).Output);
    }

    [Fact]
    public void Two_years_are_also_given_per_year()
    {
        using TableFolder folder = new();
        File.WriteAllLines(folder.PathOf("load.csv"), ["day,load_mw", .. Enumerable.Range(1, 730).Select(day => $"{day},5")]);

        JsonNode result = CommandRun.Json("assess", folder.Root);

        Assert.Equal(73, result.Number("indices.lole_daily_peak"), 1e-9);
        Assert.Equal(36.5, result.Number("per_year.lole_daily_peak"), 1e-9);
        Assert.Equal(36.5, result.Number("areas_per_year.system.lole_daily_peak"), 1e-9);
        Assert.Null(result["per_year"]!["lolp"]);
    }

    [Fact]
    public void Sampling_options_that_have_no_effect_are_warned_of() =>
        Assert.Contains("no effect", CommandRun.Of("assess", "five-60mw", "--method", "exact", "--samples", "10").Error);

    [Fact]
    public void An_interrupt_exits_130()
    {
        CommandRun run = CommandRun.Of(Simulation, new CancellationToken(canceled: true));

        Assert.Equal((130, ""), (run.Status, run.Output));
    }
}
