namespace Headroom;

/// <summary>Folds wind, sun and the like into the load, so that levels keep their correlation with it.</summary>
internal static class NetLoad
{
    /// <summary>The system with the mean output of each unit that has a profile taken off its area's load, in its place.</summary>
    public static PowerSystem Of(PowerSystem system, Action<string> warn)
    {
        ILookup<bool, GeneratingUnit> netted = system.Units.ToLookup(unit =>
            unit is { CapacityMw.Profile: not null, PlannedOutages: [], Outage.VariesWithTime: false });
        if (system.Load is not LoadSeries series)
            return system;
        double[][] columns = [.. series.Areas.Select((_, area) => series.AreaMw(area).ToArray())];
        foreach (GeneratingUnit unit in netted[true])
        {
            double mean = unit.States is { } states
                ? states.AvailableMw.Zip(states.Probabilities, (mw, probability) => mw * probability).Sum()
                : unit.CapacityMw.Nominal * (1 - unit.Outage.ForcedOutageRate);
            double[] column = columns[system.AreaIndex(unit.Area)];
            for (int step = 0; step < column.Length; step++)
                column[step] -= unit.Count * mean * unit.CapacityMw.Profile!.Values[step];
        }

        if (netted[true].FirstOrDefault(unit => unit.CanLose) is { } failing)
            warn($"The net load holds the mean output of units such as '{failing.Name}', so their outages no longer add to the risk.");
        if (columns.Sum(column => column.Sum(mw => Math.Max(0, -mw))) * series.Timeline.StepHours is > 0 and var spilled)
            warn(Invariant($"The net load drops {spilled:N0} MWh by which profiles exceed their own area's load."));
        ILookup<bool, Candidate> kept = system.Candidates.ToLookup(item => item.Equipment.Figures.All(mw => mw.Profile is null));
        if (kept[false].FirstOrDefault() is { } dropped)
            warn($"Candidates with profiles, such as '{dropped.Name}', are left out.");

        var mwByArea = series.Areas.Zip(columns).ToDictionary(at => at.First, at => Array.ConvertAll(at.Second, mw => Math.Max(0, mw)));
        return system.WithCandidates(kept[true])
            .WithEquipment([.. netted[false], .. system.Equipment.Where(item => item is not GeneratingUnit)])
            .WithLoad(new LoadSeries(series.Timeline, mwByArea, series.IsDailyPeaks, series.Cycle));
    }
}
