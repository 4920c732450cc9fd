namespace Headroom.Cli;

/// <summary>Checks a study where it is typed, and hands what is unfinished of it to Slurm.</summary>
internal sealed class SubmitCommand
{
    private readonly ResultCommand command;
    private readonly SystemOptions system;
    private readonly MethodOptions method;
    private readonly Symbol[] study;
    private readonly Option<long?> shards;
    private readonly SiteOptions site;

    private readonly Option<string> directory = new("--dir")
    {
        HelpName = "DIR",
        Description = "The folder for the parts, the logs and the result. Every node must see it.",
        Required = true,
    };

    private readonly Option<bool> print = new("--print") { Description = "Only print the script that would submit the jobs." };

    private SubmitCommand(string name)
    {
        command = new(name, "Run a simulation on a Slurm cluster in shards, and merge them. Run again, it submits what is unfinished.");
        (system, method) = (new(command), new(command));
        study = [.. command.Arguments, .. command.Options.Where(option => option.Name != "--threads")];
        shards = command.AddWhole("--shards", "Into how many parts to cut the samples, each a task of the array.", 1, Shard.MostCount);
        shards.Required = true;
        command.Add(directory);
        site = new(command);
        command.Add(print);
        command.Runs(Submit, hasTables: false);
    }

    public static Command Create(string name) => new SubmitCommand(name).command;

    private ResultObject Submit(Invocation run)
    {
        int count = (int)run.Get(shards)!.Value;
        string path = run.Get(directory)!;
        Require.That(path != "", "--dir is empty.");
        StudyFolder folder = new(path);
        List<string> siteOptions = site.Read(run);
        AssessmentMethod asked = method.Read(run);
        SavedRun saved = new(system.Read(run), asked, count);
        RunPart begun = saved.Plan(run.Cancellation).Begin(saved.Key, new(1, count));
        StudyJobs jobs = new(folder, count, [.. study.SelectMany(run.Typed)], siteOptions, ((MonteCarloMethod)asked).Threads);

        CheckpointKeeper Keeper(int part) => new(folder.PathOf(new(part, count)), saved, new(part, count));
        if (run.Get(print))
            return Print(run, jobs.Script(Unfinished(saved, Keeper, run.Cancellation)));

        // The queue is read before the files, so that a task that ends between the two is not submitted again.
        SlurmClient.Sbatch();
        _ = new ResultFolder(Path.Combine(folder.FullPath, StudyFolder.Tables));
        List<(string Job, int Task)> active = SlurmClient.ActiveTasks(folder.JobName, run.Warn);
        List<int> unfinished = Unfinished(saved, Keeper, run.Cancellation);
        List<int> due = [.. unfinished.Except(active.Select(task => task.Task))];

        // The first part's file marks the folder as this run's while all its tasks still wait in the queue.
        if (Keeper(1).Find() is null)
            Keeper(1).Save(begun);
        run.Cancellation.ThrowIfCancellationRequested();
        string? array = due.Count == 0 ? null : SlurmClient.Submit(jobs.PartOptions(due), jobs.PartScript, run.Terminal.Say);
        string merge = SubmitMerge(run, jobs, [.. active.Select(task => task.Job).Append(array).OfType<string>().Distinct()]);
        return new()
        {
            { "system", "System", saved.System.Name },
            { "shards", "Parts", count },
            { "finished", "Finished before", count - unfinished.Count },
            { "active", "Still queued or running", unfinished.Count - due.Count },
            { "submitted", "Submitted now", due.Count },
            { "tasks", "As tasks", array is null ? null : StudyJobs.Ranges(due) },
            { "array_job", "Job array", array },
            { "merge_job", "Merge job", merge },
            { "result", "The result will be", Path.Combine(folder.FullPath, StudyFolder.Result) },
        };
    }

    /// <summary>The parts that are left to draw, once each file that is there is known to be of this run.</summary>
    private static List<int> Unfinished(SavedRun saved, Func<int, CheckpointKeeper> keeper, CancellationToken cancellation)
    {
        List<int> unfinished = [];
        int? older = null;
        for (int number = 1; number <= saved.Key.Shards; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (keeper(number).Find() is not { IsFinished: true } part)
                unfinished.Add(number);
            else if (part.Key != saved.Key)
                older = number;
        }

        Require.That(
            older is null || unfinished.Count == 0,
            Invariant($"Part {older}/{saved.Key.Shards} was drawn by another engine version, so the rest could not be merged with it. ")
                + "Finish the run with the release that began it, or give another --dir.");
        return unfinished;
    }

    private static string SubmitMerge(Invocation run, StudyJobs jobs, List<string> arrays)
    {
        try
        {
            IEnumerable<string> options = arrays.Count == 0 ? jobs.MergeOptions : jobs.MergeOptions.Append(StudyJobs.After(arrays));
            return SlurmClient.Submit(options, jobs.MergeScript, run.Terminal.Say);
        }
        catch (HeadroomException error) when (arrays.Count > 0)
        {
            throw new HeadroomException(
                [error.Message, $"The parts are queued as job {string.Join(", ", arrays)}, but the merge is not. Submit again to add it."]);
        }
    }

    private static ResultObject Print(Invocation run, string script)
    {
        if (!run.Find<bool>("--json"))
            run.Terminal.Output.Write(script);
        return new() { { "script", "Script", script, Views.Json } };
    }
}
