using System.Globalization;

namespace Headroom.Formats;

/// <summary>A table to be written, in no particular kind of file.</summary>
/// <param name="Name">Its name without an extension, such as <c>units</c>.</param>
/// <param name="Columns">The header.</param>
/// <param name="Rows">Made as they are read. A cell is a string, a double, or null if it is empty.</param>
internal sealed record CellTable(string Name, IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>From rows that name their cells. A column that is empty throughout is left out.</summary>
    public static CellTable Of(string name, IEnumerable<IEnumerable<(string Column, object? Cell)>> rows)
    {
        List<(string Column, object? Cell)[]> all = [.. rows.Select(row => row.ToArray())];
        int[] kept = [.. Enumerable.Range(0, all.FirstOrDefault()?.Length ?? 0).Where(i => all.Exists(row => row[i].Cell is not null))];
        return new(name, Array.ConvertAll(kept, i => all[0][i].Column), all.Select(row => Array.ConvertAll(kept, i => row[i].Cell)));
    }

    /// <summary>The table as CSV, with every digit.</summary>
    public IEnumerable<string> Lines(CancellationToken cancellation)
    {
        yield return string.Join(',', Columns.Select(CsvView.TextCell));
        foreach (object?[] row in Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return string.Join(',', row.Select(
                cell => cell is string text ? CsvView.TextCell(text) : Convert.ToString(cell, CultureInfo.InvariantCulture)));
        }
    }
}
