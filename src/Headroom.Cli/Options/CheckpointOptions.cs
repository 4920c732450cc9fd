using System.Globalization;

namespace Headroom.Cli;

/// <summary>Adds <c>--checkpoint</c> and <c>--shard</c>, and assesses as they ask.</summary>
internal sealed class CheckpointOptions(ResultCommand command)
{
    private readonly Option<string> file = AddFile(command);

    private readonly Option<Shard?> shard = command.AddParsed(
        "--shard",
        "I/N",
        "Draw only part I of N of the samples, into the checkpoint. 'headroom merge' adds the parts.",
        Invariant($"a part and the number of parts, such as 2/8, with 1 ≤ I ≤ N ≤ {Shard.MostCount}"),
        ParseShard);

    /// <summary>The assessment as <paramref name="describe"/> gives it; for a shard, which has no indices, how far it came.</summary>
    public ResultObject Assess(
        Invocation invocation, AssessmentMethod method, PowerSystem system, Func<Assessment, ResultObject> describe)
    {
        Shard? asked = invocation.Get(shard);
        if (invocation.Get(file) is not { } path)
        {
            Require.That(asked is null, "--shard needs --checkpoint FILE, which takes the part's result.");
            return describe(invocation.Assess(method, system));
        }

        RunPart part = Continue(invocation, path, new(system, method, asked?.Count), asked ?? Shard.Whole);
        if (asked is not null)
            return Describe(part, path);
        Assessment assessment = part.Done >= 2 ? part.ToAssessment() : throw new OperationCanceledException(invocation.Cancellation);
        invocation.WarnOfEach(assessment.Warnings);
        return describe(assessment);
    }

    private RunPart Continue(Invocation invocation, string path, SavedRun run, Shard own)
    {
        CheckpointKeeper keeper = new(path, run, own) { Warnings = [.. invocation.Warnings], Outline = command.Subject.Outline?.ToJson() };
        RunPart? found = keeper.Find();
        if (found is { Done: > 0 })
        {
            string next = found.IsFinished ? "None is left to draw." : "Going on from there.";
            invocation.Terminal.Say(Invariant($"'{path}' holds {found.SamplesDone:N0} samples. {next}"));
        }

        RunPart part = invocation.Track((progress, token) => keeper.Continue(found, invocation.Warn, progress, token));
        if (!part.IsFinished)
            invocation.Terminal.Say($"The same command goes on from '{path}'.");
        return part;
    }

    private static ResultObject Describe(RunPart part, string path) => new()
    {
        { "system", "System", part.Frame.SystemName },
        { "method", "Method", part.Key.Method },
        { "seed", "Seed", part.Key.Seed },
        { "shard", "Part", part.Shard.ToString() },
        { "samples", "Samples of this part", part.SamplesDone },
        { "finished", "Finished", part.IsFinished },
        { "checkpoint", "Saved in", path },
        { "next", "Next", "Give the files of all parts to 'headroom merge' for the indices.", Views.Text },
    };

    private static Option<string> AddFile(Command command)
    {
        Option<string> option = new("--checkpoint")
        {
            HelpName = "FILE",
            Description = "Save the run in this file every few seconds, and go on from it if it is there.",
        };
        command.Add(option);
        return option;
    }

    private static Shard? ParseShard(string text) =>
        Array.ConvertAll(text.Split('/'), part => int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int n) ? n : 0)
            is [>= 1 and int number, <= Shard.MostCount and int count] && number <= count ? new(number, count) : null;
}
