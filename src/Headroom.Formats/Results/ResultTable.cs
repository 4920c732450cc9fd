namespace Headroom.Formats;

/// <summary>
/// Rows of like objects. They are enumerated only by a view that shows them, and perhaps twice, so a lazy sequence
/// costs nothing until then. An object in a row becomes further columns; a table in a row appears only in JSON.
/// </summary>
internal sealed class ResultTable(IEnumerable<ResultObject> rows) : ResultNode
{
    public IEnumerable<ResultObject> Rows => rows;

    /// <summary>Whether JSON holds it as an object keyed by the first part of each row, in place of an array.</summary>
    public bool IsKeyed { get; init; }

    /// <summary>The first cell found of each column that any row has.</summary>
    public List<ResultEntry> Columns(Views view)
    {
        HashSet<string> seen = [];
        return [.. rows.SelectMany(row => row.Leaves(view)).Where(cell => seen.Add(cell.Key))];
    }

    /// <summary>Each row's cells in the order of the columns, null where the row has none.</summary>
    public IEnumerable<ResultNode?[]> Cells(List<ResultEntry> columns, Views view)
    {
        Dictionary<string, int> places = [];
        foreach (ResultEntry column in columns)
            places[column.Key] = places.Count;
        foreach (ResultObject row in rows)
        {
            ResultNode?[] cells = new ResultNode?[columns.Count];
            foreach (ResultEntry cell in row.Leaves(view))
                cells[places[cell.Key]] = cell.Node;
            yield return cells;
        }
    }
}
