using System.Reflection;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>A run goes on from wherever it was stopped, and a file that is not its own is left alone.</summary>
public sealed class CheckpointTests : IDisposable
{
    private static readonly PowerSystem Rts = SystemFile.Read("ieee-rts-79");
    private readonly TableFolder folder = new();

    private string Saved => folder.PathOf("run");

    private string[] Assess => ["assess", "ieee-rts-79", "--method", "sequential", "--checkpoint", Saved];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("sequential", "--samples 1500")]
    [InlineData("sequential", "--precision 0.04")]
    [InlineData("sequential", "--precision 0.001 --samples 1300")]
    [InlineData("latin", "--precision 0.06")]
    public void From_any_state_that_was_saved_a_run_ends_as_an_unbroken_one(string method, string options)
    {
        string[] command = ["assess", "ieee-rts-79", "--method", method, .. options.Split(' '), "--json"];
        string whole = CommandRun.Of(command).Output;
        Assert.Equal(whole, CommandRun.Of([.. command, "--checkpoint", Saved]).Output);
        RunKey key = CheckpointFile.Find(Saved)!.Part.Key;
        MonteCarloMethod sampler = method == "latin" ? new LatinHypercubeSampling() : new SequentialSimulation();
        sampler = sampler with { Samples = key.Samples, Precision = key.Precision, Threads = 1 };
        SamplePlan plan = new SavedRun(Rts, sampler, null).Plan(default);
        List<RunPart> states = [plan.Begin(key, Shard.Whole)];
        states.Add(plan.Continue(states[0], states.Add, TimeSpan.Zero, null, TestContext.Current.CancellationToken));

        Assert.True(states.Count > 2);
        foreach (RunPart state in new[] { states[0], states[1], states[^2], states[^1] })
        {
            CheckpointFile.Write(Saved, new(state, [], null));
            Assert.Equal(whole, CommandRun.Of([.. command, "--checkpoint", Saved, "--threads", "3"]).Output);
        }
    }

    [Fact]
    public void What_was_saved_is_used_and_not_drawn_again()
    {
        // The first half of seed 2, passed off as that of seed 1, must show in the result.
        CommandRun.Json([.. Assess, "--samples", "100", "--seed", "2"]);
        RunPart other = CheckpointFile.Find(Saved)!.Part;
        SavedRun run = new(Rts, new SequentialSimulation { Samples = 200 }, null);
        CheckpointFile.Write(Saved, new(run.Plan(default).Begin(run.Key, Shard.Whole) with { Done = 100, Tally = other.Tally }, [], null));
        Estimate? second = new SequentialSimulation { Samples = 100, FirstSample = 100 }.Assess(Rts).Indices.LossOfLoadHours;

        double expected = (other.ToAssessment().Indices.LossOfLoadHours!.Value.Value + second!.Value.Value) / 2;
        Assert.Equal(expected, CommandRun.Json([.. Assess, "--samples", "200"]).Number("indices.lolh"), 1e-12);
    }

    [Fact]
    public void An_interrupted_shard_is_saved_and_is_not_merged()
    {
        using CancellationTokenSource interrupt = new();
        SavedRun run = new(Rts, new SequentialSimulation { Samples = 1_000_000_000 }, 2);
        CancelOnReport stop = new(interrupt);

        RunPart part = new CheckpointKeeper(Saved, run, new(2, 2)).Continue(null, Assert.Fail, stop, interrupt.Token);

        Assert.InRange(part.Done, 1, 499_999_999);
        Assert.Equal(part.Tally, CheckpointFile.Find(Saved)!.Part.Tally);
        Assert.Matches("run', part 2/2, is unfinished, with .* of 500,000,000 samples", CommandRun.Refusal("merge", Saved));
    }

    [Fact]
    public void A_slower_process_does_not_undo_the_work_of_a_faster()
    {
        CommandRun.Json([.. Assess, "--samples", "20"]);
        SavedRun run = new(Rts, new SequentialSimulation { Samples = 20 }, null);
        new CheckpointKeeper(Saved, run, Shard.Whole).Save(run.Plan(default).Begin(run.Key, Shard.Whole));
        Assert.True(CheckpointFile.Find(Saved)!.Part.IsFinished);
    }

    [Theory]
    [InlineData("--samples 21 --shard 1/2", "samples 20, not 21")]
    [InlineData("--samples 20 --shard 1/2 --well-being", "well-being off, not on")]
    [InlineData("--samples 20 --shard 1/2 --uncertainty normal:1", "another system")]
    [InlineData("--samples 20 --shard 2/2", "part 1/2, not 2/2")]
    [InlineData("--samples 20", "shard count of 2, not 1")]
    public void The_file_of_another_run_is_left_as_it_is(string options, string message)
    {
        CommandRun.Json([.. Assess, "--samples", "20", "--shard", "1/2"]);
        byte[] before = File.ReadAllBytes(Saved);

        Assert.Contains(message, CommandRun.Refusal([.. Assess, .. options.Split(' ')]));
        Assert.Equal(before, File.ReadAllBytes(Saved));
    }

    [Fact]
    public void A_file_that_is_damaged_anywhere_or_foreign_is_left_as_it_is()
    {
        CommandRun.Json([.. Assess, "--samples", "20"]);
        byte[] sound = File.ReadAllBytes(Saved);
        byte[] Flipped(int place) => [.. sound[..place], (byte)(sound[place] ^ 1), .. sound[(place + 1)..]];
        byte[][] files = [[], sound[..22], sound[..^1], [.. sound, 0], .. new[] { 0, 20, 30, 9000, sound.Length - 1 }.Select(Flipped)];
        foreach (byte[] bytes in files)
        {
            File.WriteAllBytes(Saved, bytes);
            Assert.Matches("run' is (damaged|not a checkpoint)", CommandRun.Refusal([.. Assess, "--samples", "20"]));
            Assert.Matches("run' is (damaged|not a checkpoint)", CommandRun.Refusal("merge", Saved));
            Assert.Equal(bytes, File.ReadAllBytes(Saved));
        }
    }

    [Fact]
    public void Every_option_of_a_method_that_is_saved_is_in_its_key()
    {
        // Threads change no digit, and only studies of the library, which save nothing, move the first sample.
        string[] known = [.. typeof(RunKey).GetProperties().Select(property => property.Name), "Threads", "FirstSample"];
        PropertyInfo[] options =
        [
            .. typeof(IResumable).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(IResumable)))
                .SelectMany(type => type.GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(property => property.CanWrite),
        ];
        Assert.NotEmpty(options);
        Assert.All(options, option => Assert.Contains(option.Name, known));
    }
}
