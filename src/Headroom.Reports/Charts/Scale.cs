using OxyPlot;
using OxyPlot.Axes;

namespace Headroom.Reports;

/// <summary>The kinds of axis. A title names the quantity and its unit.</summary>
internal static class Scale
{
    public const int LongestName = 22;

    public static PlotAxis Linear(string title) => Numbered(new LinearAxis(), title);

    public static PlotAxis FromZero(string title, double? most = null) => Between(title, 0, most ?? double.NaN);

    public static PlotAxis Between(string title, double least, double most, double step = double.NaN) =>
        Numbered(new LinearAxis { Minimum = least, Maximum = most, MajorStep = step }, title);

    /// <summary>For things that are counted, from one to another with half a step to spare.</summary>
    public static PlotAxis Counted(string title, double first, double last) =>
        Numbered(new LinearAxis { Minimum = first - 0.5, Maximum = last + 0.5, MinimumMajorStep = 1 }, title);

    /// <summary>Whole powers of ten that span those of the values which are above 0.</summary>
    public static PlotAxis Logarithmic(string title, IEnumerable<double> values)
    {
        double[] powers = [.. values.Where(value => value > 0).Select(Math.Log10).DefaultIfEmpty()];
        double top = Math.Ceiling(powers.Max() - 1e-9), bottom = Math.Clamp(Math.Floor(powers.Min() + 1e-9), top - 16, top - 1);
        return Numbered(new PowerAxis { Minimum = Math.Pow(10, bottom), Maximum = Math.Pow(10, top) }, title);
    }

    /// <summary>Logarithmic for values that are all above 0 and far apart, and otherwise from 0.</summary>
    public static PlotAxis Fitting(string title, IReadOnlyCollection<double> values) =>
        values.Count > 0 && values.Min() > 0 && values.Max() > 20 * values.Min()
            ? Logarithmic(title, [0.8 * values.Min(), 1.01 * values.Max()])
            : FromZero(title);

    /// <summary>Names at 0, 1, 2 and so on, from the top down.</summary>
    public static PlotAxis Names(IReadOnlyList<string> names) => new LinearAxis
    {
        Minimum = -0.6,
        Maximum = names.Count - 0.4,
        MajorStep = 1,
        StartPosition = 1,
        EndPosition = 0,
        // OxyPlot would take _{ and ^{ for a subscript and a superscript.
        LabelFormatter = place => Words.Shortened(names[(int)Math.Round(place)], LongestName).Replace("{", "\u200b{"),
    };

    private static PlotAxis Numbered(PlotAxis axis, string title)
    {
        axis.Title = title;
        axis.LabelFormatter = value => Math.Abs(value) switch
        {
            >= 1e9 and < 1e15 => $"{Words.Number(value / 1e9, 6)}bn",
            >= 1e6 and < 1e9 => $"{Words.Number(value / 1e6, 6)}m",
            _ => Words.Number(value, 9),
        };
        axis.MajorGridlineStyle = LineStyle.Solid;
        return axis;
    }

    /// <summary>Has its ticks at powers of ten, at most seven of them.</summary>
    private sealed class PowerAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            int top = (int)Math.Floor(Math.Log10(Maximum) + 1e-9), span = top - (int)Math.Round(Math.Log10(Minimum));
            int step = Math.Max(1, (span + 5) / 6);
            majorLabelValues = [.. Enumerable.Range(0, span / step + 1).Select(tick => Math.Pow(10, top - tick * step))];
            (majorTickValues, minorTickValues) = (majorLabelValues, []);
        }
    }
}
