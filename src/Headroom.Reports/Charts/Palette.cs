using OxyPlot;

namespace Headroom.Reports;

/// <summary>Colours that stay apart under the common kinds of colour blindness, from the set of Okabe and Ito (2008).</summary>
internal static class Palette
{
    public static readonly OxyColor
        Blue = OxyColor.Parse("#0072b2"), Orange = OxyColor.Parse("#e69f00"), Green = OxyColor.Parse("#009e73"),
        Vermilion = OxyColor.Parse("#d55e00"), Sky = OxyColor.Parse("#56b4e9"), Purple = OxyColor.Parse("#cc79a7"),
        Ink = OxyColor.Parse("#1c2530"), Grey = OxyColor.Parse("#7b8691"), Grid = OxyColor.Parse("#e6eaee");

    /// <summary>For rising risk. Each is darker than the last, so that the order survives any sight and a grey print.</summary>
    public static IReadOnlyList<OxyColor> Heat { get; } =
        Array.ConvertAll(["#f3f5f7", "#fde9b5", "#f8c05c", "#e8821e", "#b8400a", "#5c1a08"], OxyColor.Parse);

    /// <summary>For series of like standing.</summary>
    public static IReadOnlyList<OxyColor> Series { get; } = [Blue, Orange, Green, Purple];

    public static OxyColor Pale(OxyColor colour) => OxyColor.FromAColor(70, colour);
}
