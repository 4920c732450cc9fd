namespace Headroom.Formats;

/// <summary>Describes a clustered load, and the models of the areas and ties that go with it.</summary>
internal static class ClusterResult
{
    public static ResultObject Describe(ClusteredLoad clustered, (Indices Steps, Indices Levels)? risk)
    {
        LoadLevels load = clustered.Load;
        return new()
        {
            { "steps", "Steps", clustered.LevelOfStep.Length },
            { "level_count", "Levels", load.Count },
            Error(clustered, null),
            {
                "areas", "Areas",
                new ResultTable(load.Areas.Select((area, at) => new ResultObject { { "area", "Area", area }, Error(clustered, at) }))
                {
                    IsKeyed = true,
                },
                load.Areas.Length > 1 ? Views.All : Views.Detail
            },
            {
                "pooled_risk", "Risk of the units and the load as one area",
                risk is var (steps, levels) ? new ResultTable([Risk("steps", steps), Risk("levels", levels)]) { IsKeyed = true } : null
            },
            { "levels", "Levels", new ResultTable(Enumerable.Range(0, load.Count).Select(level => Level(load, level))) },
            { "transitions", "Transitions", load.Chain is { } chain ? Transitions(chain) : null, Views.Detail },
        };
    }

    public static ResultObject Describe(
        IReadOnlyList<(string Area, CapacityOutageTable Table)> areas, IReadOnlyList<TieModel> ties) => new()
    {
        {
            "area_models", "Area models", new ResultTable(areas.SelectMany(at => at.Table.States, (at, state) => new ResultObject
            {
                { "area", "Area", at.Area },
                { "capacity_mw", "Capacity", state.AvailableMw, "MW" },
                State(state.Probability, state.UpRatePerDay, state.DownRatePerDay),
            })),
            Views.Detail
        },
        {
            "tie_models", "Tie models", new ResultTable(ties.SelectMany(tie => tie.States, (tie, state) => new ResultObject
            {
                { "from", "From", tie.From },
                { "to", "To", tie.To },
                { "capacity_mw", "Capacity", state.ForwardMw, "MW" },
                { "reverse_capacity_mw", "Reverse", state.ReverseMw, "MW" },
                State(state.Probability, state.UpRatePerDay, state.DownRatePerDay),
            })),
            Views.Detail
        },
    };

    private static ResultObject State(double probability, double? up, double? down) => new()
    {
        { "probability", "Probability", probability },
        { "up_rate_per_day", "Rate up", up, "/day" },
        { "down_rate_per_day", "Rate down", down, "/day" },
    };

    private static ResultObject Error(ClusteredLoad clustered, int? area)
    {
        (double rootMeanSquare, double largest, double peak, double levelsPeak) = clustered.ErrorOf(area);
        return new()
        {
            { "peak_mw", "Peak", peak, "MW" },
            { "levels_peak_mw", "Peak of the levels", levelsPeak, "MW" },
            { "rms_error_mw", "RMS error", rootMeanSquare, "MW" },
            { "largest_error_mw", "Largest error", largest, "MW" },
        };
    }

    private static ResultObject Risk(string load, Indices indices) => new()
    {
        { "load", "Load by", load },
        { "lolp", "lolp", indices.LossOfLoadProbability?.Value },
        { "lolh", "lolh", indices.LossOfLoadHours?.Value, "h" },
        { "eue", "eue", indices.ExpectedUnservedEnergy?.Value, "MWh" },
    };

    private static ResultObject Level(LoadLevels load, int level)
    {
        ResultObject areas = [];
        foreach ((int place, string area) in load.Areas.Index())
            areas.Add(area, area, load.AreaMw(place)[level], "MW");
        return new()
        {
            { "level", "Level", load.Chain?.States[level] ?? "L1" },
            { "total_mw", "Load", load.TotalMw[level], "MW" },
            { "hours", "Time", load.Hours[level], "h" },
            { "probability", "Probability", load.Hours[level] / load.PeriodHours },
            { "departure_rate_per_day", "Rate of leaving", 24 * load.Chain?.DepartureRate(level) ?? 0, "/day" },
            { "load_mw", "Areas", areas, Views.Detail },
        };
    }

    private static ResultTable Transitions(MarkovChain chain) => new(
        from start in chain.States.Index()
        from end in chain.States.Index()
        where chain.Rate(start.Index, end.Index) > 0
        select new ResultObject
        {
            { "from", "From", start.Item },
            { "to", "To", end.Item },
            { "rate_per_day", "Rate", 24 * chain.Rate(start.Index, end.Index), "/day" },
        });
}
