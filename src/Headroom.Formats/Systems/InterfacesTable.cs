namespace Headroom.Formats;

/// <summary>The table <c>interfaces</c>.</summary>
internal static class InterfacesTable
{
    public static List<InterfaceLimit> Read(Table table, AreaNames areas, ProfilesTable profiles, IEnumerable<Tie> ties)
    {
        foreach (string column in LinkColumns.Needed)
            table.Header.Required(column);

        // A label is natural beside a table of named ties, and no cause for a warning.
        table.Header.Optional("name");
        LinkColumns link = new(table, areas, profiles);
        HashSet<(string, string)> joined = [.. ties.Select(tie => Pair(tie.From, tie.To))];
        Dictionary<(string, string), int> rows = [];
        List<InterfaceLimit> limits = [];
        foreach (int row in table.Rows(Limits.Areas * Limits.Areas / 2, mayBeEmpty: true))
        {
            if (link.Read() is not (string from, string to, Varying forward, Varying reverse))
                continue;
            string between = $"between {Problems.Quote(from)} and {Problems.Quote(to)}";
            if (!rows.TryAdd(Pair(from, to), row))
            {
                table.Error(Invariant($"found a duplicate of row {rows[Pair(from, to)]}; expected one interface {between}, ")
                    + "with reverse_capacity_mw if the two ways differ.");
            }

            if (table.Problems.Count == 0 && !joined.Contains(Pair(from, to)))
                table.Problems.Warn($"{table.Place(row)}: no tie runs {between}, so nothing flows. An interface only limits ties.");
            if (table.RowIsSound)
                limits.Add(new(from, to, forward) { ReverseCapacityMw = reverse });
        }

        return limits;
    }

    private static (string, string) Pair(string one, string other) =>
        string.CompareOrdinal(one, other) < 0 ? (one, other) : (other, one);
}
