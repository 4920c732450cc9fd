namespace Headroom.Formats;

/// <summary>
/// The table <c>units</c> in the making: the rows that a folder holds, cell for cell, and those that are added.
/// </summary>
internal sealed class UnitsTable
{
    private readonly List<string> columns = [];
    private readonly List<object?[]> rows = [];
    private readonly HashSet<string> taken = [];

    /// <summary>Where each cell of an added row goes.</summary>
    private readonly int[] places;
    private readonly int keptColumns;

    /// <param name="header">The columns of the rows to be added, the name first.</param>
    /// <param name="existing">The table to add to, if any.</param>
    public UnitsTable(string[] header, TableEntry? existing)
    {
        if (existing is not null)
            Keep(existing);
        keptColumns = columns.Count;
        columns.AddRange([.. header.Except(columns)]);
        places = Array.ConvertAll(header, name => columns.IndexOf(name));
        taken.UnionWith(
            rows.Select(row => row.ElementAtOrDefault(places[0]) as string).OfType<string>().Select(name => TextMark.Read(name)));
    }

    /// <summary>The names, with (2), (3) and so on after each that was seen before, avoiding any that a later row has.</summary>
    public string[] Unique(List<string> names)
    {
        HashSet<string> own = [.. names];
        Dictionary<string, int> numbers = [];
        return [.. names.Select(name =>
        {
            string unique = name;
            while ((unique != name && own.Contains(unique)) || !taken.Add(unique))
                unique = Invariant($"{name} ({numbers[name] = numbers.GetValueOrDefault(name, 1) + 1})");
            return unique;
        })];
    }

    public void Add(object?[] cells)
    {
        object?[] row = new object?[columns.Count];
        for (int i = 0; i < cells.Length; i++)
            row[places[i]] = cells[i] is string text ? TextMark.Write(text) : cells[i];
        rows.Add(row);
    }

    /// <summary>Without the new columns that stayed empty.</summary>
    public CellTable Cells()
    {
        int[] used = [.. Enumerable.Range(0, columns.Count)
            .Where(i => i < keptColumns || rows.Exists(row => row.ElementAtOrDefault(i) is not null))];
        return new(
            "units",
            Array.ConvertAll(used, i => columns[i]),
            rows.Select(row => Array.ConvertAll(used, i => row.ElementAtOrDefault(i))));
    }

    /// <summary>
    /// Only from a table in Headroom's own form: figures in another would change their meaning beside the new ones.
    /// </summary>
    private void Keep(TableEntry existing)
    {
        using IRows old = existing.Open!();
        if (old.Read())
            columns.AddRange(old.Copy());
        bool isOwn = old.Form is { Delimiter: ',', Doubt: null } && columns.Contains("name") && columns.Contains("capacity_mw")
            && columns.TrueForAll(name => name.All(letter => letter is '_' or (>= 'a' and <= 'z')));
        while (isOwn && old.Read())
        {
            string[] cells = old.Copy();
            isOwn = cells.Length <= columns.Count && !cells.Any(cell => cell.Contains(',') && Numbers.IsNumber(cell));
            if (cells.Length > 0)
                rows.Add([.. cells.Select(
                    cell => cell is ['-' or '+', ..] && Numbers.TryParse(cell, out double number) ? number : (object)cell)]);
        }

        Require.That(
            isOwn,
            $"{Problems.Plain(existing.Label)} is not in the form that Headroom writes, so units cannot be added to it; "
            + "nothing was written. 'headroom convert' writes a system in that form.");
    }
}
