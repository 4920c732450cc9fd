namespace Headroom.Reports;

/// <summary>Tables and lists, cut to a size that can be read and printed.</summary>
internal static class TableMarkup
{
    public const int MostRows = 300;
    private const int FirstRows = 40, MostColumns = 16, LongestCell = 400, LongestUnbroken = 24;
    private const string Rest = "All are in the output of --json.";

    /// <summary>The table, whose columns' own keys are added to <paramref name="keys"/>.</summary>
    public static Html Of(ResultTable whole, List<string> keys)
    {
        int count = whole.Rows.Count(), kept = count <= MostRows ? count : FirstRows;
        ResultTable table = new([.. whole.Rows.Take(kept)]);
        List<ResultEntry> columns = table.Columns(Views.Text);
        ResultEntry[] shown = [.. columns.Take(MostColumns)];
        keys.AddRange(shown.Select(column => column.Key.Split('.')[^1]));

        Html rows = new();
        foreach (ResultNode?[] cells in table.Cells(columns, Views.Text))
            rows.Add($"<tr>{Html.Join(shown.Select((column, place) => Cell(column, cells[place])))}</tr>\n");
        Html html = Html.Of(
            $"""<div class="scroll" tabindex="0"><table><thead><tr>{Html.Join(shown.Select(Heading))}</tr></thead>""")
            .Add($"<tbody>{rows}</tbody></table></div>");
        if (table.Rows.Any(row => row.Leaves(Views.Text).Any(cell => Cells.Interval(cell.Node) is not null)))
            html.Add($"<small>Under each estimate stands its 95% interval.</small>");
        return html.Add($"{Cut("rows", kept, count)}{Cut("columns", MostColumns, columns.Count)}");
    }

    public static Html List(IReadOnlyList<string> items) =>
        Html.Of($"<ul>{Html.Join(items.Take(FirstRows).Select(item => Html.Of($"<li>{item}</li>")))}</ul>")
            .Add($"{Cut("items", FirstRows, items.Count)}");

    private static Html Cut(string things, int shown, int count) =>
        count > shown ? Html.Of($"<small>These are the first {shown} of {Words.Whole(count)} {things}. {Rest}</small>") : new();

    private static Html Heading(ResultEntry column)
    {
        // The terminal heads a column with an index's key, for want of room.
        string[] words = column.Label.Split(' ', 2);
        string label = IndexDefinition.Find(words[0]) is { } index
            ? string.Join(' ', [index.Label, .. words[1..]])
            : Cells.Label(column);
        return Html.Of($"<th{Alignment(column)}>{label}{Under(column.Unit == "" ? null : column.Unit)}</th>");
    }

    private static Html Cell(ResultEntry column, ResultNode? node)
    {
        string text = Words.Shortened(Cells.Brief(node), LongestCell);
        bool isPhrase = node is ResultValue { Content: string } && text.Length <= LongestUnbroken;
        Html content = isPhrase ? Html.Of($"<span>{text}</span>") : Html.Of($"{text}");
        return Html.Of($"<td{Alignment(column)}>{content}{Under(Cells.Interval(node))}</td>");
    }

    private static Html Under(string? text) => text is null ? new() : Html.Of($"<small>{text}</small>");

    private static Html Alignment(ResultEntry column) =>
        Html.Trusted(ResultReading.AsFigure(column.Node) is not null ? " class=\"n\"" : "");
}
