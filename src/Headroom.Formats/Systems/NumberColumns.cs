namespace Headroom.Formats;

/// <summary>Columns of amounts that the user names: one an area or a profile.</summary>
internal sealed class NumberColumns
{
    private static readonly string[] OtherMeasures = ["kw", "gw", "kwh", "mwh", "gwh", "%"];

    private readonly Table table;
    private readonly List<double>[] values;
    private long count;

    public NumberColumns(Table table, List<Column> columns)
    {
        this.table = table;
        Columns = columns;
        Names = columns.ConvertAll(column => column.Name);
        values = new List<double>[columns.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = [];
    }

    public List<Column> Columns { get; }

    /// <summary>The names of the columns; empty for a single <c>load_mw</c>, which names no area.</summary>
    public List<string> Names { get; private init; }

    /// <summary>The column <c>load_mw</c>, or without it every column that is left.</summary>
    public static NumberColumns OfAreas(Table table)
    {
        if (table.Header.Optional("load_mw") is { } only)
            return new(table, [only]) { Names = [] };
        List<Column> areas = table.Header.Rest();
        if (areas.Count == 0)
            table.Header.Missing("load_mw", "one for each area");
        if (areas.Count > Limits.Areas)
            throw new InvalidDataException(Invariant($"found {areas.Count:N0} areas; the limit is {Limits.Areas:N0}."));
        foreach (Column area in areas.FindAll(area => !area.IsMarked))
        {
            if (NamesOtherMeasure(area.Name))
                table.Header.Error(area, "found a unit of measure other than MW; expected loads in MW, under load_mw or an area's name.");
            else if (areas.Count > 1 && Words(area.Name) is ["total" or "sum", ..])
                table.Problems.Warn($"{table.Label}: the column {Problems.Plain(area.Name)} counts as an area. Remove it if it is a sum.");
        }

        return new(table, areas);
    }

    public static bool NamesOtherMeasure(string name) => Words(name) is [_, .., string last] && OtherMeasures.Contains(last);

    public void ReadRow()
    {
        if ((count += values.Length) > TableLimits.Values)
            throw new InvalidDataException(Invariant($"row {table.Row:N0} is past the limit of {TableLimits.Values:N0} values."));
        for (int i = 0; i < values.Length; i++)
            values[i].Add(table.Number(Columns[i], NumberRange.Amount));
    }

    /// <summary>Hands a column over and lets go of it, so that a large table is not held twice.</summary>
    public double[] Take(int column)
    {
        double[] taken = [.. values[column]];
        values[column] = [];
        return taken;
    }

    public Dictionary<string, double[]> TakeAll(IReadOnlyList<string> names)
    {
        Dictionary<string, double[]> all = [];
        for (int i = 0; i < values.Length; i++)
            all[names[i]] = Take(i);
        return all;
    }

    private static string[] Words(string name) =>
        name.ToLowerInvariant().Split(['_', ' ', '(', ')', '[', ']', '/'], StringSplitOptions.RemoveEmptyEntries);
}
