namespace Headroom.Cli;

/// <summary>The two jobs of a run on a cluster: an array with a task for each part, and a merge that waits for it.</summary>
/// <param name="folder">Where the parts and the result go.</param>
/// <param name="shards">How many parts there are.</param>
/// <param name="study">What <c>assess</c> is to be given, as it was typed in the current folder.</param>
/// <param name="site">The site's options for both jobs.</param>
/// <param name="threads">The cores to ask for each task, if that is given.</param>
internal sealed class StudyJobs(StudyFolder folder, int shards, IReadOnlyList<string> study, IReadOnlyList<string> site, int? threads)
{
    private const string Start = "#!/usr/bin/env bash\nset -eu";

    public string PartScript => Invariant($$"""
        {{Start}}
        cd {{ShellText.Word(Environment.CurrentDirectory)}}
        exec {{ShellText.Words([.. Program(), "assess", .. study])}} \
          --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$SLURM_ARRAY_TASK_ID/{{shards}}" \
          --checkpoint {{ShellText.Word(folder.FullPath)}}/"{{StudyFolder.PartFile("$SLURM_ARRAY_TASK_ID")}}"

        """);

    /// <summary>The result appears only once it is whole.</summary>
    public string MergeScript => Invariant($$"""
        {{Start}}
        cd {{ShellText.Word(folder.FullPath)}}
        trap 'rm -f ".result-$SLURM_JOB_ID"' EXIT
        {{ShellText.Words([.. Program(), "merge"])}} {{StudyFolder.PartFile(Invariant($"{{1..{shards}}}"))}} \
          --out {{StudyFolder.Tables}} --report {{StudyFolder.Report}} --json >".result-$SLURM_JOB_ID"
        mv ".result-$SLURM_JOB_ID" {{StudyFolder.Result}}

        """);

    public IEnumerable<string> MergeOptions => Options($"{folder.JobName}-merge", "merge.log");

    /// <summary>
    /// The merge starts however the tasks end, so that its log names the parts that are unfinished. One that waited for
    /// their success would stay in the queue for ever.
    /// </summary>
    public static string After(IEnumerable<string> jobs) => $"--dependency=afterany:{string.Join(':', jobs)}";

    /// <summary>Rising numbers as Slurm writes them: 1-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(',', numbers.Index()
        .GroupBy(number => number.Item - number.Index, number => number.Item)
        .Select(run => run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}-{run.Last()}")));

    public IEnumerable<string> PartOptions(IEnumerable<int> parts) =>
    [
        .. Options(folder.JobName, "part-%a.log"),
        .. threads is null ? [] : new[] { Invariant($"--cpus-per-task={threads}") },
        $"--array={Ranges(parts)}",
    ];

    /// <summary>One script that submits both jobs.</summary>
    public string Script(IReadOnlyList<int> parts)
    {
        string array = parts.Count == 0 ? "" : $"""
            parts=$(sbatch --parsable {ShellText.Words(PartOptions(parts))} <<'SCRIPT'
            {PartScript}SCRIPT
            )

            """;
        string after = parts.Count == 0 ? "" : $" \"{After(["${parts%%;*}"])}\"";
        return $"""
            {Start}
            mkdir -p {ShellText.Word(folder.FullPath)}
            {array}sbatch {ShellText.Words(MergeOptions)}{after} <<'SCRIPT'
            {MergeScript}SCRIPT

            """;
    }

    /// <summary>This very program, so that every node runs the engine that checked the study.</summary>
    private static string[] Program()
    {
        string assembly = typeof(StudyJobs).Assembly.Location;
        return Path.GetFileNameWithoutExtension(Environment.ProcessPath) switch
        {
            "headroom" => [Environment.ProcessPath!],
            "dotnet" => [Environment.ProcessPath!, assembly],
            _ => ["dotnet", assembly],
        };
    }

    /// <summary>The site's options come last, and so win.</summary>
    private IEnumerable<string> Options(string name, string log) =>
        [$"--job-name={name}", $"--output={folder.LogPattern(log)}", "--open-mode=append", .. site];
}
