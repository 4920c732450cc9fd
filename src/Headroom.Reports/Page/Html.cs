using System.Globalization;
using System.Net;
using System.Text;

namespace Headroom.Reports;

/// <summary>Builds markup in which whatever is interpolated is escaped, unless it is itself <see cref="Html"/>.</summary>
internal sealed class Html
{
    /// <summary>Where a text is cut, so that no input can swell the page.</summary>
    private const int LongestText = 2000;

    private readonly StringBuilder markup = new();

    public bool IsEmpty => markup.Length == 0;

    public static Html Of(FormattableString template) => new Html().Add(template);

    /// <summary>Markup that holds no text of a user's, or has been escaped by a writer of XML.</summary>
    public static Html Trusted(string markup)
    {
        Html html = new();
        html.markup.Append(markup);
        return html;
    }

    public static Html Join(IEnumerable<Html> parts) => Trusted(string.Concat(parts));

    public Html Add(FormattableString template)
    {
        markup.AppendFormat(CultureInfo.InvariantCulture, template.Format, Array.ConvertAll(template.GetArguments(), Escape));
        return this;
    }

    public override string ToString() => markup.ToString();

    private static object? Escape(object? hole) => hole as Html as object
        ?? WebUtility.HtmlEncode(Words.Shortened(Convert.ToString(hole, CultureInfo.InvariantCulture) ?? "", LongestText));
}
