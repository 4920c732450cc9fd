namespace Headroom.Formats;

/// <summary>Checks the rows of an equipment model against each other, and builds it.</summary>
internal sealed class AssetTable(AssetRows rows)
{
    private const string Failed = "failed", Nothing = "none";
    private const double UsualMostInspections = 12;
    private const int MostNames = 20;

    private readonly Table table = rows.Table;
    private readonly HashSet<string> told = [];

    public AssetModel? Build()
    {
        List<AssetRow> stages = rows.All.FindAll(row => row.Key == "mean_years");
        List<string> names = stages.ConvertAll(row => row.Stage!);
        if (names.Count is 0 or > AssetModel.MostStages || names.Contains(Failed))
        {
            Tell(Invariant($"found {names.Count} rows of mean_years; expected one for each of 1 to ")
                + Invariant($"{AssetModel.MostStages} stages, none of them named {Failed}."));
            return null;
        }

        rows.RequireKnown(
            names,
            Names("condition_probability", row => row.Condition),
            Names("action_probability", row => row.Action),
            [.. names, Failed]);
        CheckSums();
        if (rows.All.Find(row => row is { Action: Nothing, Key: not "action_probability" }) is { } idle)
            Tell(
                Invariant($"row {idle.Row} gives {idle.Key} for the action {Nothing}, which costs nothing and changes nothing."));
        if (!table.IsSound || InOrder(stages) is not { } order)
            return null;
        names = [.. order.Select(row => row.Stage!), Failed];
        AssetStage[] built = [.. order.Select(row => Stage(row.Stage!, row.Value, names))];
        (double failureCost, double repairHours) = (Figure("failure_cost", null), Figure("repair_h", null));
        return !table.IsSound ? null : table.Problems.Build(
            table.Label, () =>
                new AssetModel(rows.Name ?? table.Label, [.. built], failureCost, repairHours) { Assumed = rows.Assumed });
    }

    private List<string> Names(string key, Func<AssetRow, string?> name)
    {
        List<string> names = [.. rows.All.Where(row => row.Key == key).Select(name).OfType<string>().Distinct()];
        if (names.Count > MostNames)
            Tell(Invariant($"found {names.Count} names with {key}; the limit is {MostNames}."));
        return names;
    }

    private void CheckSums()
    {
        var branchings = rows.All.Where(row => row.Key.EndsWith("_probability", StringComparison.Ordinal)).GroupBy(row => (
            row.Key,
            row.Stage,
            After: row.Key switch { "action_probability" => row.Condition, "outcome_probability" => row.Action, _ => null }));
        foreach (var branches in branchings.Where(group => Math.Abs(group.Sum(row => row.Value) - 1) > Tolerance.ProbabilitySum))
        {
            (string key, string? stage, string? after) = branches.Key;
            Tell($"the branch probabilities in rows {Problems.List([.. branches.Select(row => Invariant($"{row.Row}"))])} "
                + Invariant($"({key}{Where(stage, after)}) add up to {branches.Sum(row => row.Value):G9}; expected 1."));
        }
    }

    /// <summary>Follows next_stage back from the failure, so that the order of the rows does not matter.</summary>
    private List<AssetRow>? InOrder(List<AssetRow> stages)
    {
        List<AssetRow> order = [];
        for (string next = Failed; order.Count < stages.Count; next = order[0].Stage!)
        {
            List<AssetRow> before = stages.FindAll(row => row.Next == next);
            if (before.Count != 1)
            {
                string lost = Problems.List([.. (before.Count > 1 ? before : stages.Except(order)).Select(row => row.Stage!)]);
                Tell((before.Count > 1 ? $"{lost} each lead to {Problems.Quote(next)}" : $"failure cannot be reached from {lost}")
                    + $"; expected the next_stage of mean_years to put the stages in one line that ends in {Failed}.");
                return null;
            }

            order.Insert(0, before[0]);
        }

        return order;
    }

    private AssetStage Stage(string stage, double meanYears, List<string> order)
    {
        IEnumerable<MaintenanceBranch> branches =
            from condition in Branches("condition_probability", stage, null, _ => true)
            from action in Branches("action_probability", stage, condition.Condition, row => row.Condition == condition.Condition)
            where action.Action != Nothing
            let cost = Figure("action_cost", stage, action.Action)
            from outcome in Branches("outcome_probability", stage, action.Action, row => row.Action == action.Action)
            group condition.Value * action.Value * outcome.Value by (action.Action, cost, outcome.Next) into ways
            select new MaintenanceBranch(ways.Key.Action, ways.Sum(), ways.Key.cost, order.IndexOf(ways.Key.Next));
        double rate = Figure("inspections_per_year", stage), least = Optional("min_inspections_per_year", stage) ?? 0;
        return new(stage, meanYears, [.. branches])
        {
            SubStages = (int)(Optional("sub_stages", stage) ?? 1),
            InspectionsPerYear = rate,
            Bounds =
                (least, Optional("max_inspections_per_year", stage) ?? Math.Max(UsualMostInspections, Math.Max(least, rate))),
            InspectionCost = Figure("inspection_cost", stage),
        };
    }

    /// <summary>The branches that can be taken, rescaled to add up exactly.</summary>
    private IEnumerable<AssetRow> Branches(string key, string stage, string? after, Func<AssetRow, bool> matches)
    {
        List<AssetRow> found = rows.For(key, stage, matches);
        if (found.Count == 0)
            Tell($"found no {key}{Where(stage, after)}; expected rows that add up to 1.");
        return found.Where(row => row.Value > 0).Select(row => row with { Value = row.Value / found.Sum(other => other.Value) });
    }

    private double? Optional(string key, string? stage, string? action = null) =>
        rows.For(key, stage, row => row.Action == action).FirstOrDefault()?.Value;

    private double Figure(string key, string? stage, string? action = null)
    {
        double? figure = Optional(key, stage, action);
        if (figure is null)
            Tell($"found no {key}{Where(stage, action)}; expected a row that gives it.");
        return figure ?? 0;
    }

    private static string Where(string? stage, string? after) =>
        (after is null ? "" : $" for {Problems.Quote(after)}") + (stage is null ? "" : $" in {Problems.Quote(stage)}");

    private void Tell(string problem)
    {
        if (told.Add(problem))
            table.Problems.Add($"{table.Label}: {problem}");
    }
}
