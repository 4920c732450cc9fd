namespace Headroom.Formats;

/// <summary>The values that a column must have, or must not, for a row to be imported. Letter case does not matter.</summary>
internal sealed class RowFilter
{
    private readonly HashSet<string> seen = [];
    private readonly Dictionary<string, bool> isMet;
    private readonly bool excludes;

    private RowFilter(Column column, bool excludes, IEnumerable<string> values)
    {
        (Column, this.excludes) = (column, excludes);
        isMet = values.Distinct(StringComparer.OrdinalIgnoreCase).ToDictionary(
            value => value, _ => false, StringComparer.OrdinalIgnoreCase);
        Reason = $"{column.Name} is "
            + $"{(excludes ? "" : "not ")}{string.Join(" or ", isMet.Keys.Select(value => Problems.Quote(value)))}";
    }

    public Column Column { get; }

    /// <summary>Why a row is left out.</summary>
    public string Reason { get; }

    /// <summary>Conditions on one column are alternatives; those on different columns must all hold.</summary>
    public static List<RowFilter> Of(IEnumerable<string> conditions, ColumnList columns) =>
    [
        .. conditions.Select(condition => condition.Split('=', 2) is [[_, ..] name, var value]
                ? (Column: columns.Find(name.TrimEnd('!'), "--where"), Excludes: name[^1] == '!', Value: value.Trim())
                : throw new HeadroomException($"--where is {Problems.Quote(condition)}; expected COLUMN=VALUE or COLUMN!=VALUE."))
            .GroupBy(condition => (condition.Column, condition.Excludes), condition => condition.Value)
            .Select(group => new RowFilter(group.Key.Column, group.Key.Excludes, group)),
    ];

    public bool Admits(ReadOnlySpan<char> cell)
    {
        if (seen.Count < 1_000)
            seen.GetAlternateLookup<ReadOnlySpan<char>>().Add(cell);
        if (!isMet.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out string? value, out _))
            return excludes;
        isMet[value] = true;
        return !excludes;
    }

    /// <summary>A value that no row has is most likely mistyped.</summary>
    public void RequireMatch(string label, Problems problems)
    {
        foreach (string value in isMet.Keys.Where(value => !isMet[value] && seen.Count > 0))
        {
            string problem =
                $"{label}: found no row whose {Problems.Plain(Column.Name)} is {Problems.Quote(value)}, as --where names; "
                + $"the values are {Problems.List(seen)}.";
            if (excludes)
                problems.Warn(problem);
            else
                problems.Add(problem);
        }
    }
}
