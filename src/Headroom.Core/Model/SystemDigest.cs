namespace Headroom;

/// <summary>
/// A hash of everything in a system that can change a result. It is taken from the model, so neither the order of rows
/// nor the format of a file changes it, and it leaves out mere labels: the system's name and source, and the names of profiles.
/// </summary>
internal static class SystemDigest
{
    /// <summary>The 64 hexadecimal digits of a SHA-256 hash.</summary>
    public static string Of(PowerSystem system)
    {
        using DigestWriter digest = new();
        Add(digest, system.Load);
        digest.Each(system.Uncertainty?.Classes ?? [], item => digest.Add(item.Factor, item.Weight));
        digest.Each(system.Equipment, item => Add(digest, item, system.Load));
        digest.Each(system.Interfaces, limit => digest.Add(limit.From, limit.To).Add(limit.CapacityMw, limit.ReverseCapacityMw));
        digest.Each(system.Candidates, candidate =>
            Add(digest.Add(candidate.Cost).Add(candidate.MaxCount), candidate.Equipment, system.Load));
        return digest.Finish();
    }

    private static void Add(DigestWriter digest, Load load)
    {
        digest.Add([.. load.Areas]).Add(load.IsDailyPeaks ? 1 : 0).Add(load.Cycle?.ExposureFactor).Add(load.Cycle?.LowLoadMw);
        IEnumerable<int> areas = Enumerable.Range(0, load.Areas.Length);
        if (load is LoadSeries series)
        {
            Timeline time = series.Timeline;
            digest.Add("series").Add(time.StepCount, time.Step.TotalSeconds).Add((time.Start - DateTime.UnixEpoch)?.TotalSeconds);
            digest.Each(time.ClockChanges, change => digest.Add(change.Step, change.Ahead.TotalSeconds));
            digest.Each(areas, area => digest.Add(series.AreaMw(area)));
        }
        else if (load is LoadLevels levels)
        {
            // Levels that a chain joins are in order of name; the others are in the order of their rows.
            IEnumerable<double[]> rows = Enumerable.Range(0, levels.Count)
                .Select(double[] (level) => [levels.Hours[level], .. areas.Select(area => levels.AreaMw(area)[level])]);
            Comparer<double[]> byFigures = Comparer<double[]>.Create((x, y) => x.SequenceCompareTo(y));
            Add(digest.Add("levels"), levels.Chain);
            digest.Each(levels.Chain is null ? rows.Order(byFigures) : rows, row => digest.Add(row));
        }
        else
        {
            digest.Add("curve").Each(((LoadCurve)load).Points, point => digest.Add(point.TimeFraction, point.Mw));
        }
    }

    private static void Add(DigestWriter digest, Equipment item, Load load)
    {
        OutageModel outage = item.Outage;
        digest.Add(item.Kind, item.Name, item.Category).Add(item.Count).Add([.. item.Figures]);
        digest.Each(item.AreasNamed, area => digest.Add(area ?? load.Areas[0]));
        digest.Add(outage.ForcedOutageRate).Add(outage.MeanTimeToFailure).Add(outage.MeanTimeToRepair);
        digest.Add((int)outage.UpTime.Family, outage.UpTime.Shape, (int)outage.DownTime.Family, outage.DownTime.Shape);
        digest.Add(outage.Chances is { } chances ? [chances.Failure, chances.Repair] : ReadOnlySpan<Varying>.Empty);
        if (item is Store store)
            digest.Add(store.InitialFraction, store.FillMw is null ? 0 : 1, store.InjectionMw is null ? 0 : 1);
        if (item is not GeneratingUnit unit)
            return;

        digest.Add(unit.CostPerMwh).Add(unit.MaintenanceWeeks);
        digest.Each(unit.PlannedOutages, planned => digest.Add(planned.Copy, planned.StartHour, planned.EndHour));
        digest.Each(unit.States?.Names ?? [], name => digest.Add(name));
        if (unit.States is not { } states)
            return;

        // Probabilities that follow from a chain are left out: their last bits depend on how it is solved.
        Add(digest.Add(states.AvailableMw.AsSpan()).Add(states.Chain is null ? states.Probabilities.AsSpan() : []), states.Chain);
    }

    private static void Add(DigestWriter digest, MarkovChain? chain) => digest.Each(chain?.States.Index(), from =>
        digest.Add(from.Item).Add([.. Enumerable.Range(0, chain!.States.Length).Select(to => chain.Rate(from.Index, to))]));
}
