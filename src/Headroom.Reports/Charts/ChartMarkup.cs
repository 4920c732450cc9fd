using System.Text.RegularExpressions;
using System.Xml.Linq;
using OxyPlot;

namespace Headroom.Reports;

/// <summary>A chart as a figure with inline SVG. Its words stand outside the drawing, where they can wrap.</summary>
internal static partial class ChartMarkup
{
    private const int Narrow = 420, Wide = 912;

    /// <summary>A wide chart is drawn a second time for a phone, on which its letters would shrink to a third.</summary>
    public static Html Of(Chart chart, int number, bool isWide, int height)
    {
        Html keys = chart.Keys.Count > 0 ? Html.Of($"""<p class="keys">{Html.Join(chart.Keys.Select(Key))}</p>""") : new();
        return Html.Of($"""<figure class="{(isWide ? "row" : "half")}">""")
            .Add($"<figcaption><h3>{chart.Title}</h3><small>{chart.Caption}</small>{keys}</figcaption>")
            .Add($"{(isWide ? Svg(chart, number, "wide", Wide, height) : null)}")
            .Add($"{Svg(chart, number, "narrow", Narrow, height)}</figure>");
    }

    private static Html Key(ChartKey key)
    {
        string colour = Invariant($"#{key.Colour.R:x2}{key.Colour.G:x2}{key.Colour.B:x2}{key.Colour.A:x2}");
        string style = key.Shape switch
        {
            KeyShape.Line => $"border-top:2px solid {colour}",
            KeyShape.Dashes => $"border-top:2px dashed {colour}",
            KeyShape.Dot => $"width:9px;height:9px;border-radius:50%;background:{colour}",
            _ => $"height:11px;background:{colour}",
        };
        return Html.Of($"""<span><i style="{style}"></i>{key.Name}</span>""");
    }

    private static Html Svg(Chart chart, int number, string size, int width, int height)
    {
        string drawn = SvgExporter.ExportToString(chart.Model, width, height, isDocument: false, new TextSizes());
        if (chart.Model.GetLastPlotException() is { } error)
            throw new InvalidOperationException($"The chart '{chart.Title}' could not be drawn.", error);
        XElement svg = new(
            "svg",
            new XAttribute("class", size),
            new XAttribute("viewBox", Invariant($"0 0 {width} {height}")),
            new XAttribute("role", "img"),
            new XAttribute("aria-label", chart.Title),
            XElement.Parse(drawn.TrimStart('\uFEFF')).Elements()
                .Select(element => Inline(element, Invariant($"{size}{number}-"))));
        return Html.Trusted(svg.ToString(SaveOptions.DisableFormatting));
    }

    /// <summary>The element without the namespaces that HTML implies, and with ids that are unique on the page.</summary>
    private static XElement Inline(XElement element, string prefix) => new(
        element.Name.LocalName,
        element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).Select(attribute => new XAttribute(
            attribute.Name.LocalName,
            attribute.Name.LocalName switch
            {
                "id" => prefix + attribute.Value,
                "clip-path" => attribute.Value.Replace("#", $"#{prefix}"),
                "points" => SpareDigits().Replace(attribute.Value, ""),
                "style" => Dashes().Replace(attribute.Value, "6,4"),
                "font-family" => "Helvetica,Arial,sans-serif",
                _ => attribute.Value,
            })),
        element.HasElements ? element.Elements().Select(child => Inline(child, prefix)) : element.Value);

    /// <summary>What is finer than a tenth of a pixel.</summary>
    [GeneratedRegex(@"(?<=\.\d)\d+")]
    private static partial Regex SpareDigits();

    /// <summary>OxyPlot's dashes have gaps too small to see.</summary>
    [GeneratedRegex(@"(?<=stroke-dasharray:)[^;]+")]
    private static partial Regex Dashes();
}
