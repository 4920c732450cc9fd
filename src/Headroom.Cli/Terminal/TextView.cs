namespace Headroom.Cli;

/// <summary>Writes a result as aligned text: an object's own values, and then its objects and tables, each under its label.</summary>
internal static class TextView
{
    public static void Write(ResultObject result, TextWriter output)
    {
        List<List<string>> blocks = [];
        AddBlocks(result, title: null, blocks);
        foreach (List<string> block in blocks)
        {
            if (block != blocks[0])
                output.WriteLine();
            block.ForEach(output.WriteLine);
        }
    }

    private static void AddBlocks(ResultObject parts, string? title, List<List<string>> blocks)
    {
        List<ResultEntry> values = [.. parts.In(Views.Text).Where(IsSingle)];
        if (values.Count > 0)
            blocks.Add(values.TrueForAll(entry => entry.Node is ResultEstimate) ? Estimates(title, values) : Values(title, values));
        foreach (ResultEntry entry in parts.In(Views.Text))
        {
            if (entry.Node is ResultObject nested)
                AddBlocks(nested, entry.Label, blocks);
            else if (entry.Node is ResultTable table && table.Rows.Any())
                blocks.Add([.. Title(entry.Label), .. Table(table)]);
            else if (entry.Node is ResultList { Items.Count: > 0 } list)
                blocks.Add([.. Title(entry.Label), .. list.Items.Select(item => $"- {PlainText.Printable(item)}")]);
        }
    }

    private static bool IsSingle(ResultEntry entry) => entry.Node is ResultEstimate or ResultValue { Content: not null };

    private static string[] Title(string? title) => string.IsNullOrEmpty(title) ? [] : [PlainText.Printable(title)];

    private static List<string> Values(string? title, List<ResultEntry> values) =>
    [
        .. Title(title),
        .. Align([.. values.Select(entry => new[] { entry.Label, $"{Cell(entry.Node)} {entry.Unit}" })], _ => false),
    ];

    private static List<string> Estimates(string? title, List<ResultEntry> values)
    {
        List<string[]> rows = [[title ?? "", "Value", "Unit", "Std error", "95% interval"]];
        bool anyError = false;
        foreach (ResultEntry entry in values)
        {
            ResultEstimate node = (ResultEstimate)entry.Node;
            Estimate figure = node.Estimate;
            anyError |= figure.StandardError > 0;
            rows.Add(
            [
                entry.Label, figure.Format(figure.Value), entry.Unit, figure.Format(figure.StandardError),
                figure.StandardError > 0 ? $"{figure.Format(node.Lower95)} to {figure.Format(node.Upper95)}" : "",
            ]);
        }

        return Align(anyError ? rows : rows.ConvertAll(row => row[..3]), column => column is 1 or 3);
    }

    private static List<string> Table(ResultTable table)
    {
        List<ResultEntry> columns = table.Columns(Views.Text);
        return Align(
            [
                [.. columns.Select(column => column.Unit == "" ? column.Label : $"{column.Label} ({column.Unit})")],
                .. table.Cells(columns, Views.Text).Select(row => Array.ConvertAll(row, Cell)),
            ],
            column => columns[column].Node is ResultEstimate or ResultValue { Content: double or long });
    }

    private static string Cell(ResultNode? node) => node switch
    {
        ResultEstimate figure => figure.Estimate.ToString(),
        ResultValue value => value.Readable,
        ResultList list => string.Join(", ", list.Items),
        _ => "",
    };

    private static List<string> Align(List<string[]> rows, Func<int, bool> isRightAligned)
    {
        rows = rows.ConvertAll(row => Array.ConvertAll(row, PlainText.Printable));
        int[] widths = new int[rows[0].Length];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], row[column].Length);
        }

        string Pad(string cell, int column) => isRightAligned(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
        return rows.ConvertAll(row => string.Join("  ", row.Select(Pad)).TrimEnd());
    }
}
