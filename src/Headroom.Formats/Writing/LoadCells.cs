namespace Headroom.Formats;

/// <summary>Turns a load into its tables.</summary>
internal static class LoadCells
{
    public static CellTable Series(LoadSeries load, TimeCells time, NameCells names) =>
        time.Table("load", AreaColumns(load, names), (area, step) => load.AreaMw(area)[step]);

    public static CellTable Curve(LoadCurve load) =>
        new("load_curve", ["time_fraction", "load_mw"], load.Points.Select(point => new object?[] { point.TimeFraction, point.Mw }));

    public static IEnumerable<CellTable> Levels(LoadLevels load, NameCells names)
    {
        string?[]? levels = load.Chain?.States.Select(level => names.Cell(level)).ToArray();
        yield return new(
            "load_levels",
            ["level", .. AreaColumns(load, names), load.IsDailyPeaks ? "days" : "hours"],
            Enumerable.Range(0, load.Count).Select(level => (object?[])
            [
                (object?)levels?[level] ?? level + 1.0,
                .. Enumerable.Range(0, load.Areas.Length).Select(area => (object)load.AreaMw(area)[level]),
                load.IsDailyPeaks ? Days(load.Hours[level]) : load.Hours[level],
            ]));
        if (load.Chain is { } chain)
            yield return CellTable.Of("load_transitions", Transitions(chain, names));
    }

    /// <summary>The moves of a chain, of a load's levels or a unit's states.</summary>
    public static IEnumerable<(string, object?)[]> Transitions(MarkovChain chain, NameCells names) =>
        from start in chain.States.Index()
        from end in chain.States.Index()
        let rate = chain.Rate(start.Index, end.Index)
        where rate > 0
        select new (string, object?)[] { ("from", names.Cell(start.Item)), ("to", names.Cell(end.Item)), ("rate_per_h", rate) };

    private static string[] AreaColumns(Load load, NameCells names) =>
        load.Areas is [Load.OnlyArea] ? ["load_mw"] : [.. load.Areas.Select(area => names.Cell(area, isHeader: true)!)];

    /// <summary>The days that give exactly these hours when they are read, which the plain quotient may miss by a bit.</summary>
    private static double Days(double hours)
    {
        double days = hours / 24;
        return new[] { days, Math.BitDecrement(days), Math.BitIncrement(days) }.FirstOrDefault(near => near * 24 == hours, days);
    }
}
