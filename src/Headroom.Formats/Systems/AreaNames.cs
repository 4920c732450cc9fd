namespace Headroom.Formats;

/// <summary>
/// Checks the areas that equipment names against the load's, or lets it name the one area of a <c>load_mw</c> column.
/// </summary>
/// <param name="load">Null if the load is unreadable; any area then passes.</param>
internal sealed class AreaNames(LoadDraft? load)
{
    private readonly HashSet<string> known = [.. load?.Areas ?? []];
    private string? only;

    /// <summary>The name of each of the load's columns, once all equipment is read.</summary>
    public IReadOnlyList<string> Final => known.Count > 0 ? load!.Areas : [only ?? Load.OnlyArea];

    public bool AreSeveral => known.Count > 1;

    /// <summary>The column <c>area</c>, which several areas make necessary.</summary>
    public Column? ColumnOf(Table table)
    {
        Column? column = table.Header.Optional("area");
        if (column is null && AreSeveral)
            table.Header.Missing("area", $"a single load_mw in {load!.Label}, whose columns are now the areas {Problems.List(known)}");
        return column;
    }

    /// <summary>An end of a tie or an interface, which only a load of several areas can have.</summary>
    public string? ReadEnd(Table table, Column? column)
    {
        if (load is null)
            return table.Text(column);
        if (AreSeveral)
            return Read(table, column);
        table.Unexpected(column, $"one of several areas, but {load.Label} has the load of only one. Give it a column for each area");
        return null;
    }

    public string? Read(Table table, Column? column)
    {
        string? area = table.OptionalText(column) is { } text ? Spelling.AsAmong(text, known) : null;
        if (load is null || (area is null && known.Count <= 1))
            return area;
        if (known.Count == 0 && (only ??= area) != area)
            table.Unexpected(column, $"{Problems.Quote(only)} as in earlier rows, or a column for each area in {load.Label}");
        else if (known.Count > 0 && !known.Contains(area ?? ""))
            table.Unexpected(column, $"one of the areas of {load.Label}: {Problems.List(known)}");
        return area;
    }
}
