namespace Headroom.Formats;

/// <summary>The tables <c>load_levels</c> and <c>load_transitions</c>.</summary>
internal static class LoadLevelsTable
{
    /// <summary>
    /// A level's share of the time may differ by this much from the chain's, as rounded figures do, with no warning.
    /// </summary>
    private const double ShareTolerance = 1e-4;

    public static LoadDraft? Read(Table table, Catalog catalog)
    {
        bool hasChain = catalog.Has("load_transitions");
        Column? level = hasChain ? table.Header.Required("level") : table.Header.Optional("level");
        (Column? weight, string kind) = table.Header.OneOf("hours", "days", "probability");
        NumberColumns areas = NumberColumns.OfAreas(table);
        Dictionary<string, int> rows = [];
        List<string> levels = [];
        List<double> weights = [];
        foreach (int _ in table.Rows(hasChain ? Limits.LevelsOfChain : Limits.Steps))
        {
            if ((hasChain || !table.Cell(level).IsEmpty) && table.UniqueText(level, rows) is { } name)
                levels.Add(name);
            weights.Add(table.Number(weight, kind == "probability" ? NumberRange.Fraction : NumberRange.Amount));
            areas.ReadRow();
        }

        double sum = weights.Order().Sum();
        if (weights.Count > 0 && !table.LostRows && (kind == "probability" ? Math.Abs(sum - 1) > Tolerance.ProbabilitySum : sum == 0))
            table.Unexpected(table.Row, weight, Invariant($"a sum of {sum:G9} over all rows"), kind == "probability" ? "1" : "more than 0");

        bool isSound = table.IsSound;
        MarkovChain? chain = catalog.Read("load_transitions", moves => ReadChain(moves, isSound ? levels : null));
        if (chain is not null)
            CompareShares(chain, weights.ConvertAll(value => value / sum), catalog.Label("load_transitions"), table);

        double hoursEach = kind switch { "hours" => 1, "days" => 24, _ => Load.HoursPerYear / sum };
        return weight is null || areas.Columns.Count == 0
            ? null
            : new(table.Label, areas.Names, kind == "days", (names, cycle) =>
                new LoadLevels(areas.TakeAll(names), weights.Select(value => value * hoursEach), kind == "days", cycle, chain));
    }

    private static MarkovChain? ReadChain(Table table, List<string>? levels)
    {
        TransitionColumns columns = new(table);
        HashSet<string>? known = levels?.ToHashSet();
        Dictionary<(string From, string To), double> rates = [];
        foreach (int _ in table.Rows(Limits.LevelsOfChain * Limits.LevelsOfChain))
            columns.ReadRow(known, "the load's levels", rates);
        return levels is null || !table.IsSound ? null : table.Problems.Build(table.Label, () =>
        {
            MarkovChain chain = new([.. levels], TransitionColumns.Flatten(rates));
            chain.RequireConnected();
            return chain;
        });
    }

    private static void CompareShares(MarkovChain chain, List<double> shares, string label, Table levels)
    {
        double[] steady = chain.SteadyState();
        int worst = Enumerable.Range(0, steady.Length).MaxBy(level => Math.Abs(steady[level] - shares[level]));
        if (Math.Abs(steady[worst] - shares[worst]) <= ShareTolerance)
            return;
        levels.Problems.Warn(
            Invariant($"{label}: the steady state of the rates gives level {Problems.Quote(chain.States[worst])} {steady[worst]:G4} of the time, ")
            + Invariant(
                $"but {levels.Label} gives it {shares[worst]:G4}. The levels' weights govern; the rates give only durations."));
    }
}
