using System.Globalization;
using System.Text.Json.Nodes;
using Headroom.Cli;
using Headroom.Formats;

namespace Headroom.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly TableFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_tables_hold_the_digits_of_the_json_and_the_risk_of_each_step()
    {
        JsonNode result = CommandRun.Json("assess", "ieee-rts-79", "--out", At("a/b"));

        static double Cell(string line, int column) => double.Parse(line.Split(',')[column], CultureInfo.InvariantCulture);
        string hours = File.ReadLines(At("a/b/indices.csv")).Single(line => line.StartsWith("lolh,", StringComparison.Ordinal));
        string[] steps = File.ReadAllLines(At("a/b/steps.csv"));
        Assert.Equal(result.Number("indices.lolh"), Cell(hours, 1));
        Assert.Equal(("step,load_mw,lolp,unserved_mw", 8737), (steps[0], steps.Length));
        Assert.Equal(9.394175, steps.Skip(1).Sum(line => Cell(line, 2)), 1e-6);
        Assert.All(Directory.GetFiles(At("a/b")), file => Assert.EndsWith(".csv", file));
    }

    [Fact]
    public void Tables_left_from_another_run_are_named()
    {
        CommandRun.Json("assess", "ieee-rts-79", "--out", At("out"));

        Assert.Empty(CommandRun.Of("assess", "ieee-rts-79", "--out", At("out")).Error);
        Assert.Contains("steps.csv", CommandRun.Of("assess", "five-60mw", "--out", At("out")).Error);
    }

    [Fact]
    public void A_folder_with_a_system_or_a_path_through_a_file_is_refused()
    {
        string[] before = Directory.GetFileSystemEntries(scratch.Root);

        Assert.Contains("a system's tables", CommandRun.Refusal("assess", scratch.Root, "--out", scratch.Root));
        Assert.Contains("not a folder", CommandRun.Refusal("assess", scratch.Root, "--out", At("units.csv/results")));
        Assert.Contains("not a path", CommandRun.Refusal("assess", scratch.Root, "--out", ""));
        Assert.Equal(before, Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void A_failed_write_changes_no_file_and_leaves_none_behind()
    {
        AtomicFile.Write(At("out/kept"), AtomicFile.Lines(["old"]));

        Assert.Throws<HeadroomException>(() => AtomicFile.WriteAll(
            [(At("out/kept"), AtomicFile.Lines(["new"])), (At("out/other"), _ => throw new IOException("The disk is full."))]));

        Assert.Equal("old\n", File.ReadAllText(Assert.Single(Directory.GetFiles(At("out")))));
    }

    [Fact]
    public void A_name_stays_text_in_every_view()
    {
        const string Name = "=1+1 [red]\u001b[2J\u202e";
        File.WriteAllText(At("settings.csv"), $"key,value\nname,{Name}\n");

        Assert.Contains(@"=1+1 [red]\u001b[2J\u202e", CommandRun.Of("check", scratch.Root, "--out", At("out")).Output);
        Assert.Contains($"system,'{Name},", File.ReadAllLines(At("out/summary.csv")));
        Assert.Equal(Name, (string?)CommandRun.Json("check", scratch.Root)["system"]);
        Assert.DoesNotContain('\u001b', CommandRun.Refusal("check", Name));
    }

    [Theory]
    [InlineData("plain", "plain")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData(" -2+3", "' -2+3")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("+\"a\",b", "\"'+\"\"a\"\",b\"")]
    public void A_cell_is_quoted_and_is_no_formula(string text, string cell) => Assert.Equal(cell, CsvView.TextCell(text));

    [Fact]
    public void Rows_with_different_parts_line_up_in_text_and_csv()
    {
        ResultObject result = new()
        {
            {
                "years", "Years", new ResultTable(
                [
                    new() { { "year", "Year", 9 }, { "cost", "Cost", (double?)null } },
                    new() { { "year", "Year", 10 }, { "risk", "", new ResultObject { { "eue", "eue", new Estimate(-2), "MWh" } } } },
                ])
            },
        };
        using StringWriter text = new() { NewLine = "\n" };
        TextView.Write(result, text);

        Assert.Equal("Years\nYear  eue (MWh)\n   9\n  10         -2\n", text.ToString());
        Assert.Equal(
            ["year,risk.eue,risk.eue_std_error,risk.eue_lower_95,risk.eue_upper_95", "9,,,,", "10,-2,0,-2,-2"],
            CsvView.Files(result).Single(file => file.Name == "years.csv").Lines);
    }

    [Fact]
    public void A_grid_is_shown_with_its_bounds()
    {
        static Indices Hours(double hours) => new() { LossOfLoadHours = new(hours) };
        Assessment rounded = new(SystemFile.Read("five-60mw"), "exact", Hours(2)) { Grid = new(0.5, Hours(1), Hours(3)) };
        using StringWriter json = new(), text = new();

        JsonView.Write(AssessmentResult.Describe(rounded), json);
        TextView.Write(AssessmentResult.Describe(rounded), text);

        string[] keys = ["grid.step_mw", "grid.lower.lolh", "grid.upper.lolh"];
        Assert.Equal([0.5, 1, 3], keys.Select(JsonNode.Parse(json.ToString())!.Number));
        Assert.Matches(@"(?s)0\.5 MW.*lower +1\s+upper +3", text.ToString());
    }

    private string At(string relativePath) => scratch.PathOf(relativePath);
}
