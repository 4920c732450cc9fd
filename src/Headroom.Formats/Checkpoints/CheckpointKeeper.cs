namespace Headroom.Formats;

/// <summary>Keeps one shard of a run in its file, and never writes over a file that holds anything else.</summary>
/// <param name="path">The file.</param>
/// <param name="run">The run.</param>
/// <param name="shard">Which part of it.</param>
internal sealed class CheckpointKeeper(string path, SavedRun run, Shard shard)
{
    /// <inheritdoc cref="Checkpoint.Warnings"/>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <inheritdoc cref="Checkpoint.Outline"/>
    public string? Outline { get; init; }

    public TimeSpan SaveEvery { get; init; } = TimeSpan.FromSeconds(3);

    /// <summary>What the file holds, or null if there is none yet.</summary>
    /// <exception cref="HeadroomException">It holds something else.</exception>
    public RunPart? Find()
    {
        if (CheckpointFile.Find(path)?.Part is not { } part)
            return null;
        run.RequireOwn(path, part, shard);
        return part with { Frame = part.Frame with { SystemName = run.System.Name } };
    }

    /// <summary>Writes the part, unless another process that runs the same command has come further.</summary>
    public void Save(RunPart part)
    {
        if (Find() is not { } there || (!there.IsFinished && there.Done <= part.Done))
            CheckpointFile.Write(path, new(part, Warnings, Outline));
    }

    /// <summary>Draws the rest of the shard, or until it is cancelled, and returns how far it came.</summary>
    /// <param name="found">What <see cref="Find"/> gave.</param>
    /// <param name="warn">Told when the file cannot be saved while the run can still give its result.</param>
    /// <param name="progress">Told how far the shard has come.</param>
    /// <param name="cancellation">Stops the work.</param>
    public RunPart Continue(RunPart? found, Action<string> warn, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        if (found is { IsFinished: true })
            return found;
        SamplePlan plan = run.Plan(cancellation);
        RunPart part = found ?? plan.Begin(run.Key, shard);

        // A file that cannot be written is found out now. Later, a full disk must not end a long run.
        Save(part);
        void TrySave(RunPart reached)
        {
            try
            {
                Save(reached);
            }
            catch (HeadroomException error)
            {
                warn($"The checkpoint was not saved. {error.Message}");
            }
        }

        part = plan.Continue(part, TrySave, SaveEvery, progress, cancellation);
        if (shard.Count == 1)
            TrySave(part);
        else
            Save(part);
        return part;
    }
}
