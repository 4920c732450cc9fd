using OxyPlot;

namespace Headroom.Reports;

/// <summary>An entry of a chart's key.</summary>
internal sealed record ChartKey(string Name, OxyColor Colour, KeyShape Shape);

internal enum KeyShape
{
    Line,
    Dashes,
    Dot,
    Block,
}
