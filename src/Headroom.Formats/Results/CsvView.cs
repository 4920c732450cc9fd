using System.Buffers;

namespace Headroom.Formats;

/// <summary>
/// Turns a result into CSV files: its own values in <c>summary.csv</c>, each object at the top in a file of keys and
/// values, and each table that has rows in a file named by the keys that lead to it.
/// </summary>
internal static class CsvView
{
    public const string SummaryFile = "summary.csv";

    // Semicolons and tabs part the cells in the settings of some spreadsheets.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t");

    /// <summary>Each file's name and lines. The lines are made as they are read.</summary>
    public static IEnumerable<(string Name, IEnumerable<string> Lines)> Files(ResultObject result)
    {
        ResultObject summary = [];
        foreach (ResultEntry entry in result.In(Views.Files))
        {
            if (entry.Node is not ResultObject part)
                summary.Add(entry.Key, entry.Label, entry.Node, entry.Unit);
            else if (part.Leaves(Views.Files).Any())
                yield return ($"{entry.Key}.csv", Lines(part));
        }

        foreach ((string name, ResultTable table) in Tables(result, ""))
            yield return ($"{name}.csv", Lines(table));
        yield return (SummaryFile, Lines(summary));
    }

    /// <summary>Text as a cell. An apostrophe goes before whatever a spreadsheet would take for a formula.</summary>
    public static string TextCell(string text)
    {
        if (text is ['\t' or '\r' or '\n', ..] || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        return text.AsSpan().IndexOfAny(NeedQuotes) < 0 ? text : $"\"{text.Replace("\"", "\"\"")}\"";
    }

    private static IEnumerable<(string Name, ResultTable Table)> Tables(ResultObject parts, string prefix) =>
        parts.In(Views.Files).SelectMany(entry => entry.Node switch
        {
            ResultTable table when table.Rows.Any() => [(prefix + entry.Key, table)],
            ResultObject nested => Tables(nested, $"{prefix}{entry.Key}_"),
            _ => [],
        });

    private static IEnumerable<string> Lines(ResultObject parts)
    {
        List<ResultEntry> leaves = [.. parts.Leaves(Views.Files)];
        int width = leaves.Max(leaf => (int?)Width(leaf)) ?? 1;
        yield return string.Join(',', ["key", .. ResultEstimate.PartKeys.Take(width), "unit"]);
        foreach (ResultEntry leaf in leaves)
            yield return string.Join(',', [TextCell(leaf.Key), .. Cells(leaf.Node, width), TextCell(leaf.Unit)]);
    }

    private static IEnumerable<string> Lines(ResultTable table)
    {
        List<ResultEntry> columns = table.Columns(Views.Files);
        yield return string.Join(',', columns.SelectMany(column => ResultEstimate.PartKeys.Take(Width(column))
            .Select((part, place) => TextCell(place == 0 ? column.Key : $"{column.Key}_{part}"))));
        foreach (ResultNode?[] row in table.Cells(columns, Views.Files))
            yield return string.Join(',', row.SelectMany((cell, place) => Cells(cell, Width(columns[place]))));
    }

    private static int Width(ResultEntry entry) => entry.Node is ResultEstimate ? ResultEstimate.PartKeys.Count : 1;

    private static string[] Cells(ResultNode? node, int width)
    {
        string[] cells = node switch
        {
            ResultEstimate estimate => Array.ConvertAll(estimate.Parts, part => ResultValue.Number(part).Literal),
            ResultValue { Content: string text } => [TextCell(text)],
            ResultValue value => [value.Literal],
            ResultList list => [TextCell(string.Join('\n', list.Items))],
            _ => [],
        };
        Array.Resize(ref cells, width);
        return cells;
    }
}
