using System.Text.Json.Nodes;
using Headroom.Cli;

namespace Headroom.Tests;

public class CommandLineTests
{
    [Theory]
    [InlineData("", "Usage")]
    [InlineData("asess five-60mw", "Did you mean 'assess'?")]
    [InlineData("assess", "SYSTEM")]
    [InlineData("assess no-such-system", "no-such-system")]
    [InlineData("assess --sampels 5 five-60mw", "Did you mean '--samples'?")]
    [InlineData("assess five-60mw --method guess", "expected one of auto, exact")]
    [InlineData("assess five-60mw --peak", "--peak")]
    [InlineData("assess five-60mw --peak NaN", "--peak is 'NaN'")]
    [InlineData("assess five-60mw --peak 1,5", "--peak is '1,5'")]
    [InlineData("assess five-60mw --load-scale -1", "--load-scale is '-1'")]
    [InlineData("assess five-60mw --load-add 1e999", "--load-add is '1e999'")]
    [InlineData("assess five-60mw --load-add -500", "With --load-add -500")]
    [InlineData("assess five-60mw --precision Infinity", "--precision is 'Infinity'")]
    [InlineData("assess five-60mw --method exact --precision 5", "precision is 5")]
    [InlineData("assess five-60mw --samples 2.5", "--samples is '2.5'")]
    [InlineData("assess five-60mw --threads 0", "--threads is '0'")]
    public void Bad_usage_is_refused_with_its_cause(string line, string words) =>
        Assert.Contains(words, CommandRun.Refusal(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [Fact]
    public void Every_command_has_help_and_is_documented()
    {
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "command-line.md"));
        Assert.All(CommandList.All, command =>
        {
            CommandRun run = CommandRun.Of(command.Name, "--help");
            Assert.Equal((0, ""), (run.Status, run.Error));
            Assert.Contains("Usage", run.Output);
            Assert.Contains($"`{command.Name}", page);
        });
    }

    [Fact]
    public void Each_method_is_listed_under_its_own_name() =>
        Assert.All(MethodList.All, method => Assert.Equal(method.Name, method.Create().Name));

    [Fact]
    public void Check_sums_up_the_test_system()
    {
        JsonNode result = CommandRun.Json("check", "ieee-rts-79");

        string[] keys = ["area_count", "unit_count", "installed_mw", "peak_mw", "largest_unit_mw"];
        Assert.Equal([1, 32, 3405, 2850, 400], keys.Select(result.Number));
        Assert.Equal(15297074.7, result.Number("energy_mwh"), 0.1);
        Assert.Equal(100.0 * 555 / 2850, result.Number("reserve_percent"), 1e-9);
    }

    [Fact]
    public void The_load_is_set_to_its_peak_then_scaled_then_added_to() => Assert.Equal(
        350, CommandRun.Json("check", "five-60mw", "--load-add", "-50", "--load-scale", "2", "--peak", "200").Number("peak_mw"), 1e-9);

    [Fact]
    public void A_load_of_nothing_has_no_reserve_percent() =>
        Assert.Null(CommandRun.Json("check", "five-60mw", "--peak", "0")["reserve_percent"]);

    [Fact]
    public void Every_example_can_be_written_out_once_and_reads_back_the_same()
    {
        using TableFolder scratch = new();
        JsonArray examples = CommandRun.Json("examples")["examples"]!.AsArray();

        Assert.NotEmpty(examples);
        foreach (string name in examples.Select(example => (string)example!["name"]!))
        {
            string folder = Path.Combine(scratch.Root, name);
            Assert.Equal(0, CommandRun.Of("init", name, folder).Status);
            Assert.Equal(CommandRun.Of("check", name), CommandRun.Of("check", folder));
            Assert.Contains(folder, CommandRun.Refusal("init", name, folder));
        }
    }
}
