namespace Headroom.Reports;

/// <summary>Lays out what the text view shows of a result: its figures for before the charts, and its tables for after.</summary>
internal sealed class ResultSections
{
    /// <summary>What the page shows in places of its own.</summary>
    private static readonly string[] Elsewhere = ["system", "asset", "source", "seed", "note", "warnings", .. Footer.MethodKeys];

    private readonly HashSet<string> explained = [];
    private readonly List<string> columnKeys = [];
    private readonly string? period;

    public ResultSections(ResultObject result)
    {
        period = result.Number("period_hours") is { } hours ? $" of {Words.Number(hours, 5)} h" : null;
        Add([.. result.In(Views.Text).Where(entry => !Elsewhere.Contains(entry.Key))], "Main figures", isAhead: true);
        Html terms = Html.Join(columnKeys.Except(explained).Select(IndexDefinition.Find).OfType<IndexDefinition>()
            .Select(index => Html.Of($"<dt>{index.Label} ({index.Key})</dt><dd>{Meanings.Of(index.Key)}</dd>")));
        Glossary = terms.IsEmpty
            ? terms
            : Html.Of($"""<section><h2>What the indices mean</h2><dl class="facts">{terms}</dl></section>""");
    }

    public Html Figures { get; } = new();

    public Html Tables { get; } = new();

    /// <summary>The meanings of the indices that appear only in tables.</summary>
    public Html Glossary { get; }

    private void Add(ResultEntry[] entries, string title, bool isAhead)
    {
        ResultEntry[] singles = [.. entries.Where(entry => entry.Node is ResultEstimate or ResultValue { Content: not null })];
        if (singles.Length > 0)
        {
            Html figures = Html.Join(singles.Take(TableMarkup.MostRows).Select(Figure));
            (isAhead ? Figures : Tables).Add($"""<section><h2>{title}</h2><div class="figures">{figures}</div></section>""");
        }

        foreach (ResultEntry entry in entries)
        {
            string label = entry.Label != "" ? entry.Label : isAhead ? Words.Capital(entry.Key) : $"{title}: {entry.Key}";
            if (label.EndsWith("per period", StringComparison.OrdinalIgnoreCase))
                label += period;
            if (entry.Node is ResultObject nested)
            {
                ResultEntry[] parts = [.. nested.In(Views.Text)];
                Add(parts, label, isAhead && parts.All(part => part.Node is ResultEstimate));
            }
            else if (entry.Node is ResultTable table && table.Rows.Any())
            {
                Tables.Add($"<section><h2>{label}</h2>{TableMarkup.Of(table, columnKeys)}</section>\n");
            }
            else if (entry.Node is ResultList { Items.Count: > 0 } list)
            {
                Tables.Add($"<section><h2>{label}</h2>{TableMarkup.List(list.Items)}</section>\n");
            }
        }
    }

    private Html Figure(ResultEntry entry)
    {
        Html meaning = explained.Add(entry.Key) && Meanings.Of(entry.Key) is { } text ? Html.Of($"{text}") : new();
        Html interval = Cells.Interval(entry.Node) is { } range ? Html.Of($"<span>95%: {range}</span>") : new();
        string kind = entry.Node is ResultValue { Content: string } ? "text" : "value";
        Html label = IndexDefinition.Find(entry.Key) is { } index && entry.Label.Contains(index.Key)
            ? Html.Of($"{index.Label} <span>{index.Key}</span>")
            : Html.Of($"{Cells.Label(entry)}");
        return Html.Of($"""<div><p>{label}</p><p class="{kind}"><b>{Cells.Text(entry.Node)}</b> {entry.Unit}</p>""")
            .Add($"""<p class="under">{interval}{meaning}</p></div>""");
    }
}
