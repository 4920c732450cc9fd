using System.Text.RegularExpressions;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>Each sample stands here as code that compiles and runs, and must match its page line for line.</summary>
public class DocumentationTests
{
    [Fact]
    public void The_readme_sample_is_true()
    {
        Printed Console = new();

        PowerSystem system = SystemFile.Read("ieee-rts-79");
        Assessment exact = new ExactMethod().Assess(system);
        Console.WriteLine(exact.Indices.LossOfLoadHours); // 9.394175

        Assessment grown = new SequentialSimulation { Samples = 10_000, Seed = 1 }.Assess(system.WithPeak(3000));
        Console.WriteLine(grown.Indices.LossOfLoadFrequency); // events in the period, ± the standard error

        Assert.Matches(@"^9\.394175\n[\d.]+ ± [\d.]+\n$", Console.Text);
        AssertStandsHere("README.md");
    }

    [Fact]
    public void The_sample_of_a_system_in_code_is_true()
    {
        Printed Console = new();

        GeneratingUnit gas = new("gas", 100) { Count = 2, Outage = OutageModel.FromForcedOutageRate(0.1) };
        PowerSystem system = new(LoadSeries.Hourly([80, 150]), [gas]);
        Assessment result = new ExactMethod().Assess(system);
        Console.WriteLine(result.Indices.LossOfLoadHours); // 0.2

        Assert.Equal("0.2\n", Console.Text);
        AssertStandsHere("docs/library.md");
    }

    [Fact]
    public void The_first_command_of_the_readme_prints_what_it_shows()
    {
        string[] arguments = Block("README.md", "sh").Split(" -- ")[1].Trim().Split(' ');

        Assert.StartsWith(Block("README.md", "text"), CommandRun.Of(arguments).Output);
    }

    private static void AssertStandsHere(string page)
    {
        string code = Regex.Replace(Block(page, "csharp"), @"^using .*\n+", "", RegexOptions.Multiline);
        string here = Regex.Replace(Read("tests/Headroom.Tests/Cli/DocumentationTests.cs"), "^ {8}", "", RegexOptions.Multiline);
        Assert.Contains($"new();\n\n{code}\n", here);
    }

    private static string Block(string page, string language) => Read(page).Split($"```{language}\n")[1].Split("```")[0];

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path)).ReplaceLineEndings("\n");

    private sealed class Printed
    {
        public string Text { get; private set; } = "";

        public void WriteLine(object? value) => Text += $"{value}\n";
    }
}
