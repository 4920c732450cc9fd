namespace Headroom.Formats;

/// <summary>Every row of a download that was left out, by reason. Empty rows are not counted.</summary>
internal sealed class SkippedRows
{
    private const int MostRunsInText = 50;

    private readonly Dictionary<string, List<int>> rowsOfReason = [];

    public void Add(int row, string reason)
    {
        if (!rowsOfReason.TryGetValue(reason, out List<int>? rows))
            rowsOfReason[reason] = rows = [];
        if (rows is not [.., int last] || last != row)
            rows.Add(row);
    }

    public ResultObject Describe() => new()
    {
        { "skipped_count", "Rows skipped", rowsOfReason.Values.SelectMany(rows => rows).Distinct().Count() },
        { "skipped", "Skipped", new ResultTable(rowsOfReason.OrderBy(pair => pair.Value[0]).Select(Line)) },
    };

    private static ResultObject Line(KeyValuePair<string, List<int>> skipped)
    {
        (string reason, List<int> rows) = skipped;
        List<string> runs = [.. Runs(rows)];
        string more = runs.Count > MostRunsInText ? " and more, which --json lists" : "";
        return new()
        {
            { "count", "Count", rows.Count },
            { "reason", "Reason", reason },
            { "rows", "Rows", string.Join(", ", runs.Take(MostRunsInText)) + more, Views.Text },
            { "rows", "Rows", string.Join(", ", runs), Views.Detail },
        };
    }

    /// <summary>Such as "7", "9-12" and "20-80 every 2".</summary>
    private static IEnumerable<string> Runs(List<int> rows)
    {
        for (int start = 0, end; start < rows.Count; start = end + 1)
        {
            int stride = start + 1 < rows.Count ? rows[start + 1] - rows[start] : 0;
            for (end = start; end + 1 < rows.Count && rows[end + 1] - rows[end] == stride;)
                end++;
            if (stride > 1 && end - start < 4)
                end = start;
            yield return Invariant($"{rows[start]}")
                + (end == start ? "" : Invariant($"-{rows[end]}") + (stride > 1 ? Invariant($" every {stride}") : ""));
        }
    }
}
