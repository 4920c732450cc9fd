using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Headroom.Cli;

namespace Headroom.Tests;

/// <summary>Submission to stand-ins for sbatch and squeue, which come first on the PATH. .ci/cluster tries a real Slurm.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SubmitTests : IDisposable
{
    private const string Odd = "it's \"odd\" $HOME `id` $(id) 100%j \\ *!\n#SBATCH --hold\r\nSCRIPT\né\u202e";

    private readonly TableFolder folder = new("units.csv name,capacity_mw,mttf_h,mttr_h | a,10,9,1");

    private string Study => folder.PathOf(Odd);

    private string[] Run => [folder.Root, "--method", "sequential", "--samples", "100", "--load-add", "-0.5", "--well-being"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Any_text_is_one_printable_word_of_bash()
    {
        string[] texts = [Odd, "", "a b", "'", "~", "{1..2}", "-n", "a;b", "\\x41", "北", "\t7", "#"];
        string words = ShellText.Words(texts);

        Assert.Equal(Formats.PlainText.Printable(words), words);
        Assert.Equal(texts, Bash($"printf '%s\\0' {words}").Output.Split('\0')[..^1]);
    }

    [Fact]
    public void The_printed_script_runs_the_study()
    {
        StandIn("sbatch", """
            printf '%s\0' "$@" >>"$HOME/arguments"
            cat >"$HOME/job"
            [[ $1 == --parsable ]] || { SLURM_JOB_ID=8 exec bash "$HOME/job"; }
            for task in 1 2; do SLURM_ARRAY_TASK_ID=$task bash "$HOME/job" >&2; done
            echo '7;cluster'
            """);
        string[] submit = ["submit", .. Run, "--shards", "2", "--dir", Study, "--account", Odd, "--sbatch=--mem=4G", "--print"];
        string script = CommandRun.Of(submit).Output;
        Assert.Equal(script, (string?)CommandRun.Json(submit)["script"]);
        Assert.False(Directory.Exists(Study));

        CommandRun run = Bash(script);

        Assert.True(run.Status == 0, run.Error);
        Assert.Equal(CommandRun.Of(["assess", .. Run, "--json"]).Output, File.ReadAllText(Path.Combine(Study, "result.json")));
        string[] expected = [$"--account={Odd}", "--mem=4G", "--array=1-2", "--dependency=afterany:7"];
        Assert.Empty(expected.Except(Arguments()));
        Assert.DoesNotContain("--array", CommandRun.Of(submit).Output);
    }

    [Fact]
    public void Only_what_is_neither_finished_nor_in_the_queue_is_submitted()
    {
        StandIn("sbatch", """printf '%s\0' "$@" >>"$HOME/arguments"; cat >/dev/null; echo 12""");
        StandIn("squeue", "echo '9 5'");
        CommandRun.Json(["assess", .. Run, "--shard", "2/7", "--checkpoint", Path.Combine(Study, "part-2.checkpoint")]);

        JsonNode result = JsonNode.Parse(Submit("--shards", "7", "--threads", "4", "--json").Output)!;

        Assert.Equal((1, 1, 5), (result.Number("finished"), result.Number("active"), result.Number("submitted")));
        string[] expected = ["--array=1,3-4,6-7", "--cpus-per-task=4", "--dependency=afterany:9:12"];
        Assert.Empty(expected.Except(Arguments()));
        Assert.Matches(
            "part-1.checkpoint' is of another run.*seed 1, not 2",
            CommandRun.Refusal(["submit", .. Run, "--shards", "7", "--dir", Study, "--seed", "2", "--print"]));
    }

    [Fact]
    public void A_refusal_of_the_site_is_passed_on()
    {
        StandIn("sbatch", "echo 'sbatch: error: invalid partition' >&2; exit 1");
        StandIn("squeue", "true");
        CommandRun run = Submit("--shards", "2");
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains("invalid partition", run.Error);
    }

    [Theory]
    [InlineData("--shards 101", "at most 100")]
    [InlineData("--shards 2 --precision 0.1", "--precision")]
    [InlineData("--shards 2 --sbatch=4G", "long option")]
    [InlineData("--shards 2 --sbatch=--array=1", "settles that itself")]
    [InlineData("--seed 2", "--shards")]
    public void What_the_cluster_would_refuse_is_refused_at_once(string options, string message) =>
        Assert.Contains(message, CommandRun.Refusal(["submit", .. Run, "--dir", Study, "--print", .. options.Split(' ')]));

    private string[] Arguments() => File.ReadAllText(folder.PathOf("arguments")).Split('\0');

    private CommandRun Submit(params string[] options) =>
        Bash(ShellText.Words(["dotnet", typeof(ShellText).Assembly.Location, "submit", .. Run, "--dir", Study, .. options]));

    private void StandIn(string name, string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Slurm's scripts need bash.");
        File.WriteAllText(folder.PathOf(name), $"#!/usr/bin/env bash\nset -e\n{script}\n");
        File.SetUnixFileMode(folder.PathOf(name), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    private CommandRun Bash(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Slurm's scripts need bash.");
        using Process process = Process.Start(new ProcessStartInfo("bash", ["-c", script])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["HOME"] = folder.Root, ["PATH"] = $"{folder.Root}:{Environment.GetEnvironmentVariable("PATH")}" },
        })!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }
}
