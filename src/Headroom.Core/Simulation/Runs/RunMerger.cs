namespace Headroom;

/// <summary>Adds up the shards of a run, in any order. It keeps one tally, however many parts there are.</summary>
internal sealed class RunMerger
{
    private const int MostNamed = 20;

    private readonly List<(string Name, RunKey Key, Shard Shard)> added = [];
    private readonly List<string> problems = [];
    private RunPart? model;
    private ITally? total;
    private long count;

    /// <summary>Adds a part, under the name by which a message calls it.</summary>
    public void Add(string name, RunPart part)
    {
        added.Add((name, part.Key, part.Shard));
        if (!part.IsFinished)
        {
            problems.Add(Invariant($"'{name}', part {part.Shard}, is unfinished, with {part.SamplesDone:N0} of ")
                + Invariant($"{part.SamplesDue:N0} samples. Run its command again to finish it."));
        }

        if (model is not null && part.Key != model.Key)
            return;

        // The system's name is not in the key, so the first shard settles it, whatever the order.
        if (model is null || part.Shard.Number == 1)
            model = part;
        TallyStream.Add(part.Tally, total ??= part.Frame.NewTally());
        count += part.Done;
    }

    /// <summary>Notes a part that could not be read.</summary>
    public void Refuse(string problem) => problems.Add(problem);

    /// <exception cref="HeadroomException">The parts are not exactly those of one run; it names each fault.</exception>
    public Assessment Finish()
    {
        // The run that most parts belong to is taken to be the one that was meant.
        if (added.GroupBy(part => part.Key).MaxBy(run => run.Count()) is not { } meant)
            throw new HeadroomException(Shortened(problems));
        List<string> all =
        [
            .. problems,
            .. added.Where(part => part.Key != meant.Key).Select(part =>
                $"'{part.Name}' is not of the same run as '{meant.First().Name}': it has {part.Key.DifferenceFrom(meant.Key)}."),
            .. meant.GroupBy(part => part.Shard).Where(same => same.Count() > 1).Select(same =>
                $"Part {same.Key} is given more than once: {string.Join(", ", same.Select(part => $"'{part.Name}'"))}."),
        ];
        all = Shortened(all);
        List<string> missing = Shortened(
        [
            .. Enumerable.Range(1, meant.Key.Shards).Select(number => new Shard(number, meant.Key.Shards))
                .Except(meant.Select(part => part.Shard)).Select(shard => shard.ToString()),
        ]);
        if (missing.Count > 0)
            all.Add(missing is [string one] ? $"Part {one} is missing." : $"These parts are missing: {string.Join(", ", missing)}.");
        return all.Count > 0
            ? throw new HeadroomException(all)
            : model!.ToAssessment(total!, count) with { SystemName = model.Frame.SystemName };
    }

    private static List<string> Shortened(List<string> items) =>
        items.Count <= MostNamed ? items : [.. items[..MostNamed], Invariant($"and {items.Count - MostNamed:N0} more")];
}
