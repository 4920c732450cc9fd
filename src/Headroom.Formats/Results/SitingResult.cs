namespace Headroom.Formats;

/// <summary>Describes a <see cref="SitingOutcome"/>. Its warnings are left to the caller.</summary>
internal static class SitingResult
{
    /// <summary>A longer table of a search is left out of the text.</summary>
    private const int MostRowsInText = 60;

    /// <summary>The word for each <see cref="SitingObjective"/>, in their order.</summary>
    public static string[] Objectives { get; } = ["lolp", "eue", "cost"];

    public static ResultObject Describe(SitingOutcome outcome)
    {
        SitingPlan best = outcome.Best;
        bool? isFlat = outcome.Damage is { } damage ? damage.PerMwh is not null : null;
        string? basis = isFlat is null ? null : isFlat.Value ? "period" : "state";
        ResultObject how = [];
        foreach (SearchFigure figure in outcome.Log.Figures)
            Add(how, new(figure.Key, figure.Label, figure.Unit), figure.Value, outcome);
        foreach (SearchTable table in outcome.Log.Tables)
            how.Add(table.Key, table.Label, Table(table, outcome), table.Rows.Count <= MostRowsInText ? Views.All : Views.Detail);
        (string Role, SitingPlan Plan)[] compared =
            [("chosen", best), .. outcome.RunnersUp.Select(plan => ("runner-up", plan)), ("base case", outcome.BaseCase)];
        ResultTable runnersUp = new(outcome.RunnersUp.Select(plan => Row(plan, isRow: true)));
        return new()
        {
            { "plan", "Plan", Counts(best.Counts), Views.Detail },
            { "compared", "", new ResultTable(compared.Select(at => Line(at.Role, at.Plan, basis))), Views.Text },
            AssessmentResult.Describe(best.Assessment with { Interrupted = outcome.Interrupted, Decomposition = null }),
            { "objective", "Objective", Objectives[(int)outcome.Objective] },
            { "search", "Search", outcome.Search },
            { "plan", "Plan", Words(best.Counts), Views.Text },
            { "proven_best", "Proven best", outcome.IsProvenBest },
            { "investment", "Investment", best.Investment },
            { "damage", "Damage", outcome.Damage?.ToString() },
            { "outage_cost", "Outage cost", best.OutageCost, $"per {basis}" },
            { "outage_cost_per", "Outage cost per", basis, Views.Detail },
            { "total_cost", "Total cost", best.TotalCost },
            { "base_case", "Base case", Row(outcome.BaseCase, isRow: false), Views.Detail },
            { "runners_up", "Runners-up", runnersUp, Views.Detail },
            { "search_details", "Search", how },
        };
    }

    private static ResultObject Row(SitingPlan plan, bool isRow) => new()
    {
        { "plan", "Plan", isRow ? Counts(plan.Counts) : null },
        { "investment", "Investment", plan.Investment },
        { "outage_cost", "Outage cost", plan.OutageCost },
        { "total_cost", "Total cost", plan.TotalCost },
        { "indices", "Indices", IndicesResult.DescribeRow(plan.Assessment.Indices) },
    };

    private static ResultObject Line(string role, SitingPlan plan, string? basis) => new()
    {
        { "role", "", role },
        { "plan", "Plan", Words(plan.Counts) },
        { "investment", "Investment", plan.Investment },
        { "outage_cost", $"Outage cost per {basis}", plan.OutageCost },
        { "lolp", "lolp", plan.Assessment.Indices.LossOfLoadProbability },
        { "eue", "eue", plan.Assessment.Indices.ExpectedUnservedEnergy, "MWh" },
    };

    private static ResultObject Counts(IEnumerable<KeyValuePair<string, int>> counts)
    {
        ResultObject result = [];
        foreach ((string name, int count) in counts.OrderBy(at => at.Key, NameOrder.Instance))
            result.Add(name, name, count);
        return result;
    }

    private static string Words(IEnumerable<KeyValuePair<string, int>> counts) => string.Join(
        ", ",
        counts.Where(at => at.Value > 0).OrderBy(at => at.Key, NameOrder.Instance)
            .Select(at => Invariant($"{at.Value} {at.Key}")).DefaultIfEmpty("nothing"));

    private static ResultTable Table(SearchTable table, SitingOutcome outcome) => new(table.Rows.Select(cells =>
    {
        ResultObject row = [];
        foreach ((SearchColumn column, object? cell) in table.Columns.Zip(cells))
            Add(row, column, cell, outcome);
        return row;
    }));

    private static void Add(ResultObject parts, SearchColumn column, object? cell, SitingOutcome outcome)
    {
        if (cell is int[] plan)
        {
            KeyValuePair<string, int>[] counts = [.. outcome.Offered.Zip(plan, KeyValuePair.Create)];
            parts.Add(column.Key, column.Label, Words(counts), Views.Text);
            parts.Add(column.Key, column.Label, Counts(counts), Views.Detail);
            return;
        }

        ResultNode? node = cell switch
        {
            null => null,
            int count => ResultValue.Count(count),
            long count => ResultValue.Count(count),
            double number => double.IsFinite(number) ? ResultValue.Number(number) : null,
            bool flag => ResultValue.Flag(flag),
            Estimate estimate => new ResultEstimate(estimate) { IsSigned = estimate.Value < 0 },
            _ => ResultValue.Text((string)cell),
        };
        parts.Add(column.Key, column.Label, node, column.Unit);
    }
}
