namespace Headroom.Cli;

internal static class MergeCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Add the shards of a run up to the result of that run.");
        Argument<string[]> files = new("FILE")
        {
            Description = "The checkpoint of each part, in any order.",
            Arity = ArgumentArity.OneOrMore,
        };
        command.Add(files);
        CriterionOption criterion = new(command, isRequired: false);
        return command.Runs(run =>
        {
            Criterion? rule = Array.Find(criterion.Parse(run), given => given is ReserveLimit);
            Require.That(rule is null, $"The rule {rule} needs the system, which a checkpoint lacks. Use 'headroom check'.");
            Assessment whole = Merge(run, run.Get(files), command.Subject);
            Criterion[] limits = criterion.Read(run, whole.PeriodHours);
            return new() { AssessmentResult.Describe(whole), CriteriaResult.Describe(limits, whole, system: null) };
        });
    }

    private static Assessment Merge(Invocation run, string[] paths, Subject subject)
    {
        RunMerger merger = new();
        Checkpoint? first = run.Track((progress, cancellation) => AddAll(merger, paths, progress, cancellation));
        Assessment assessment = merger.Finish();
        run.WarnOfEach(first!.Warnings.Concat(assessment.Warnings));
        if (first.Outline is { } outline)
            subject.Note(SystemOutline.FromJson(outline));
        return assessment;
    }

    /// <summary>Returns the checkpoint of the first shard, which speaks for the system.</summary>
    private static Checkpoint? AddAll(RunMerger merger, string[] paths, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Checkpoint? first = null;
        foreach ((int done, string path) in paths.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(new((double)done / paths.Length, Invariant($"{done:N0} parts")));
            try
            {
                Checkpoint checkpoint = CheckpointFile.Find(path) ?? throw new HeadroomException($"There is no file '{path}'.");
                merger.Add(path, checkpoint.Part);
                first = checkpoint.Part.Shard.Number == 1 ? checkpoint : first;
            }
            catch (HeadroomException error)
            {
                merger.Refuse(error.Message);
            }
        }

        return first;
    }
}
