using System.Text;

namespace Headroom.Reports;

/// <summary>Writes any result as one page that holds no script and refers to nothing outside itself.</summary>
internal static class ReportPage
{
    private const string Policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    public static void Write(ResultObject result, Provenance origin, Stream output) =>
        output.Write(Encoding.UTF8.GetBytes(Render(result, origin)));

    public static string Render(ResultObject result, Provenance origin)
    {
        Story story = StoryList.Tell(result, origin);
        string? subject = result.Text("system") ?? result.Text("asset") ?? origin.System?.Name
            ?? origin.Inputs.Where(input => input.Path is not null).Select(input => Path.GetFileName(input.Path))
                .FirstOrDefault();
        ResultSections sections = new(result);
        using StreamReader style = new(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Html.Trusted(Policy)}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{(subject is null ? story.Kind : $"{subject}: {story.Kind}")}</title>
            <style>
            {Html.Trusted(style.ReadToEnd())}</style>
            </head>
            <body>
            <header><p class="kind">{(subject is null ? "Headroom" : story.Kind)}</p><h1>{subject ?? story.Kind}</h1></header>
            <main>
            {Answer(story, result)}
            {Warnings(result.Items("warnings"))}
            {sections.Figures}
            {Charts([.. story.Charts.OfType<Chart>()])}
            {sections.Tables}
            {sections.Glossary}
            </main>
            {Footer.Of(result, origin)}
            </body>
            </html>

            """).ToString();
    }

    private static Html Answer(Story story, ResultObject result)
    {
        string? stopped = result.Flag("interrupted") ? "The run was interrupted: these figures rest on part of the work." : null;
        IEnumerable<Html> remarks = story.Remarks.Append(result.Text("note")).Append(stopped).OfType<string>().Distinct()
            .Select(remark => Html.Of($"<p>{remark}</p>"));
        string tone = story.Verdict.ToString().ToLowerInvariant();
        return Html.Of($"""<section class="answer {tone}"><p id="answer">{story.Answer}</p>{Html.Join(remarks)}</section>""");
    }

    private static Html Warnings(IReadOnlyList<string> warnings) => warnings.Count == 0
        ? new()
        : Html.Of($"""<section class="warnings"><h2>Before you rely on this</h2>{TableMarkup.List(warnings)}</section>""");

    private static Html Charts(Chart[] charts)
    {
        Html figures = new();
        bool startsRow = true;
        foreach ((int place, Chart chart) in charts.Index())
        {
            // A chart that would have no neighbour takes the whole row.
            bool isWide = chart.IsWide || (startsRow && (place + 1 == charts.Length || charts[place + 1].IsWide));
            int height = isWide ? chart.Height : Math.Max(chart.Height, charts[startsRow ? place + 1 : place - 1].Height);
            figures.Add($"{ChartMarkup.Of(chart, place, isWide, height)}\n");
            startsRow = isWide || !startsRow;
        }

        return figures.IsEmpty ? figures : Html.Of($"""<section class="charts">{figures}</section>""");
    }
}
