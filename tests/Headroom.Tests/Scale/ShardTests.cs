using System.Text.RegularExpressions;

namespace Headroom.Tests;

/// <summary>The shards of a run add up to exactly that run, and nothing else is added up.</summary>
public sealed class ShardTests : IDisposable
{
    private readonly TableFolder folder = new("units.csv name,capacity_mw,mttf_h,mttr_h,owner | a,10,9,1,us");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("three-area", "--samples 131 --load-scale 1.1 --uncertainty normal:2 --seed -5")]
    [InlineData("ieee-rts-79-derated", "--samples 203 --method sequential --well-being")]
    [InlineData("three-area-costs", "--samples 20011 --method sampling")]
    [InlineData("three-area-peak", "--samples 20011 --method latin")]
    [InlineData("five-60mw", "--samples 20011 --method discrete-latin")]
    [InlineData("three-unit-frequency", "--samples 101 --method transition")]
    [InlineData("three-unit-energy", "--samples 3 --method sampling")]
    public void Merged_parts_give_the_document_and_the_tables_of_one_run(string name, string options)
    {
        string[] assess = ["assess", Repository.System(name), .. options.Split(' ')];
        CommandRun whole = CommandRun.Of([.. assess, "--json", "--out", folder.PathOf("whole")]);
        foreach (int part in new[] { 1, 2, 3 })
            CommandRun.Json([.. assess, "--threads", $"{part}", "--shard", $"{part}/3", "--checkpoint", folder.PathOf($"{part}")]);

        CommandRun merged = CommandRun.Of(["merge", .. Paths("3 1 2"), "--json", "--out", folder.PathOf("merged")]);

        Assert.Equal((0, whole), (whole.Status, merged));
        Assert.Equal(Contents("whole"), Contents("merged"));
    }

    [Fact]
    public void The_report_is_that_of_one_run_with_no_system_at_hand()
    {
        string[] assess = ["assess", "three-area", "--samples", "40", "--load-scale", "1.1"];
        CommandRun.Json([.. assess, "--report", folder.PathOf("whole.html")]);
        CommandRun.Json([.. assess, "--shard", "1/2", "--checkpoint", folder.PathOf("a")]);
        CommandRun.Json([.. assess, "--shard", "2/2", "--checkpoint", folder.PathOf("b")]);
        CommandRun.Json(["merge", .. Paths("b a"), "--report", folder.PathOf("merged.html")]);

        string Page(string name) => Regex.Replace(File.ReadAllText(folder.PathOf(name)), "<code>headroom (assess|merge) .*?</code>", "");
        Assert.Equal(Page("whole.html"), Page("merged.html"));
    }

    [Fact]
    public void The_warnings_of_reading_the_system_come_back()
    {
        Draw("a", "1/2");
        Draw("b", "2/2");
        CommandRun merged = CommandRun.Of(["merge", .. Paths("b a")]);

        Assert.Contains("owner", merged.Error);
        Assert.Equal(CommandRun.Of("assess", folder.Root, "--method", "sequential", "--samples", "50"), merged);
    }

    [Theory]
    [InlineData("one two", "Part 3/3 is missing")]
    [InlineData("two", "missing: 1/3, 3/3")]
    [InlineData("one two one three", "Part 1/3 is given more than once")]
    [InlineData("seed one two", "seed' is not of the same run .* seed 2, not 1")]
    [InlineData("one load two", "load' is not of the same run .* another system")]
    [InlineData("one two three half", "half' is not of the same run .* shard count of 2, not 3")]
    [InlineData("one two three absent", "no file '.*absent'")]
    [InlineData("units.csv", "units.csv' is not a checkpoint")]
    public void Parts_that_are_not_those_of_one_run_are_refused_by_name(string files, string message)
    {
        Draw("one", "1/3");
        Draw("two", "2/3");
        Draw("three", "3/3");
        Draw("seed", "3/3", "--seed", "2");
        Draw("load", "3/3", "--load-add", "1e-9");
        Draw("half", "1/2");

        Assert.Matches(message, CommandRun.Refusal(["merge", .. Paths(files)]));
    }

    [Theory]
    [InlineData("--method sequential --shard 1/2", "need --samples")]
    [InlineData("--method sequential --shard 1/2 --samples 9 --precision 0.1", "--precision")]
    [InlineData("--method sequential --shard 1/4 --samples 3", "at most 3")]
    [InlineData("--shard 0/2", "expected a part")]
    [InlineData("--shard 3/2", "expected a part")]
    [InlineData("--shard 1/2/3", "expected a part")]
    [InlineData("--samples 9", "exact method, which auto chooses")]
    [InlineData("--method decomposition", "decomposition method has no checkpoints")]
    [InlineData("--method population", "population method has no checkpoints")]
    public void Options_that_cannot_be_met_are_refused_and_leave_no_file(string options, string message)
    {
        Assert.Contains(message, CommandRun.Refusal(["assess", folder.Root, .. options.Split(' '), "--checkpoint", folder.PathOf("x")]));
        Assert.False(File.Exists(folder.PathOf("x")));
    }

    [Fact]
    public void A_shard_needs_a_file() =>
        Assert.Contains("--checkpoint", CommandRun.Refusal("assess", "three-area", "--samples", "9", "--shard", "1/2"));

    private void Draw(string file, string shard, params string[] options) => CommandRun.Json(
    [
        "assess", folder.Root, "--method", "sequential", "--samples", "50", "--shard", shard, "--checkpoint", folder.PathOf(file),
        .. options,
    ]);

    private IEnumerable<string> Paths(string files) => files.Split(' ').Select(folder.PathOf);

    private IEnumerable<string> Contents(string name) =>
        Directory.GetFiles(folder.PathOf(name)).Order().Select(file => Path.GetFileName(file) + File.ReadAllText(file));
}
