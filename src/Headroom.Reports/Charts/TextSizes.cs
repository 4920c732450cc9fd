using OxyPlot;

namespace Headroom.Reports;

/// <summary>
/// Sizes text for a font that only the reader's browser knows. OxyPlot's own measure is too narrow, and cuts labels off.
/// </summary>
internal sealed class TextSizes() : PdfRenderContext(1, 1, OxyColors.White)
{
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(fontSize * (0.3 + text.Sum(Width)), 1.1 * fontSize);

    /// <summary>In ems, a little over that of Helvetica. Ideographs are square.</summary>
    private static double Width(char letter) => letter switch
    {
        ' ' or ',' or '.' or 'i' or 'j' or 'l' or 't' or 'f' or 'I' => 0.3,
        'm' or 'w' or 'M' or 'W' or '@' or '%' or >= '\u1100' => 1,
        _ => char.IsUpper(letter) ? 0.74 : 0.58,
    };
}
