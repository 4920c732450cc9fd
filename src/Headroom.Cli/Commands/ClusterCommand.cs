namespace Headroom.Cli;

internal static class ClusterCommand
{
    private const int UsualLevels = 20;

    /// <summary>An area's model ends where all that is left has less probability than this.</summary>
    private const double Remote = 1e-12;

    /// <summary>A risk by levels that is off by more than this share deserves a warning.</summary>
    private const double RiskTolerance = 0.1;

    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Group the load into levels, and model each area and tie by its states.");
        Argument<string> source = SystemOptions.AddSource(command);
        Option<long?> levels = command.AddWhole("--levels", "How many levels to make. The default is 20.", 2, Limits.LevelsOfChain);
        Option<long?> seed = command.AddWhole("--seed", "Selects the starting levels. The default is 1.", long.MinValue, long.MaxValue);
        Option<string> target = new("--out")
        {
            HelpName = "DIR",
            Description = "Write the system with its levels here, and the models in its folder models.",
        };
        Option<bool> net = new("--net") { Description = "First take the mean output of units with profiles off their areas' loads." };
        command.Add(net);
        command.Add(target);
        ForceOption force = new(command);
        return command.Runs(
            run =>
            {
                PowerSystem system = command.Subject.Note(SystemOptions.ReadSource(run, source, needsCandidates: true));
                if (run.Get(net))
                    system = NetLoad.Of(system, run.Warn);
                LoadClustering clustering = new((int)(run.Get(levels) ?? UsualLevels)) { Seed = run.Get(seed) ?? 1 };
                ClusteredLoad? clustered = system.Load is LoadSeries series
                    ? run.Track((progress, token) => clustering.Cluster(series, progress, token))
                    : null;
                Require.That(
                    clustered is not null || (run.Get(levels) is null && system.Load is LoadLevels),
                    "Clustering needs the table load, by hour, time or day. "
                    + "For the models of a system that has levels, leave out --levels.");
                ResultObject result = Describe(run, system, clustering, clustered);
                if (run.Get(target) is { } folder)
                    Write(run, clustered is null ? system : WithLevels(run, system, clustered.Load), folder, force, result);
                return result;
            },
            hasTables: false,
            isStudy: true);
    }

    private static ResultObject Describe(Invocation run, PowerSystem system, LoadClustering clustering, ClusteredLoad? clustered)
    {
        var risk = clustered?.PooledRisk(system, run.Cancellation);
        if (clustered?.Load.Count < clustering.Levels)
            run.Warn(Invariant($"The load gave only {clustered.Load.Count} distinct levels of the {clustering.Levels} asked for."));
        if (risk?.Levels.LossOfLoadProbability?.Value / risk?.Steps.LossOfLoadProbability?.Value is { } ratio
            && Math.Abs(ratio - 1) > RiskTolerance)
        {
            run.Warn(Invariant($"As one area, the system has {ratio:G3} times its true lolp with these levels. Raise --levels."));
        }

        (string, CapacityOutageTable)[] areas = [.. system.Load.Areas.Select(area => (area, AreaModel(run, system, area)))];
        return new()
        {
            { "system", "System", system.Name },
            { "seed", "Seed", clustered is null ? null : clustering.Seed },
            clustered is null ? null : ClusterResult.Describe(clustered, risk),
            ClusterResult.Describe(areas, TieModel.Of(system, run.Warn)),
            { "note", "Note", "The models of the areas and ties are in --json and --out.", Views.Text },
        };
    }

    private static CapacityOutageTable AreaModel(Invocation run, PowerSystem system, string area)
    {
        // As a system of its own, an area draws no remarks on the ties and storage that its model is not meant to hold.
        Dictionary<string, double[]> none = new() { [area] = new double[(system.Load as LoadSeries)?.Timeline.StepCount ?? 1] };
        Load load = system.Load is LoadSeries series ? new LoadSeries(series.Timeline, none) : new LoadLevels(none, [1]);
        PowerSystem alone = new(load, system.Units.Where(unit => (unit.Area ?? area) == area));
        OutageTableOptions options = new() { TruncateBelow = Remote };
        CapacityOutageTable table = run.Track((progress, token) => CapacityOutageTable.Of(alone, options, progress, token));
        foreach (string remark in table.Warnings.Append(table.Note).OfType<string>())
            run.Warn($"In the model of '{area}': {remark}");
        return table;
    }

    private static PowerSystem WithLevels(Invocation run, PowerSystem system, LoadLevels levels)
    {
        if (!(system.Stores.IsEmpty && system.DemandResponses.IsEmpty))
            run.Warn("Levels do not keep the daily cycle on which storage and demand response depend. Assess those by steps.");
        try
        {
            return system.WithLoad(levels);
        }
        catch (HeadroomException error)
        {
            throw new HeadroomException(
            [
                "Nothing was written: levels cannot carry what changes with time. For units with profiles, add --net.",
                .. error.Problems.Take(3),
            ]);
        }
    }

    private static void Write(Invocation run, PowerSystem system, string folder, ForceOption force, ResultObject result)
    {
        Require.That(
            !(Directory.Exists(folder) && File.Exists(Path.Combine(folder, "load.csv"))),
            $"'{folder}' holds a load by steps, which the levels would replace. Give --out a folder of its own.");
        ResultFolder models = new(Path.Combine(folder, "models"));
        run.WarnOfEach(force.Write(run, system, folder, SystemFormat.Folder));
        models.Write(result, run.Warn);
    }
}
