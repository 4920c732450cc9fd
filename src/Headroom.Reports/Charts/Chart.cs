using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace Headroom.Reports;

/// <summary>Marks on two axes, with a title, a caption and a key. Each method adds marks and returns the chart.</summary>
internal sealed class Chart
{
    private readonly List<ChartKey> keys = [];

    public Chart(string title, string caption, PlotAxis across, PlotAxis up)
    {
        (Title, Caption) = (title, caption);
        (across.Position, up.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        up.IntervalLength = 40;
        foreach (PlotAxis axis in (PlotAxis[])[across, up])
        {
            (axis.TickStyle, axis.MajorTickSize, axis.MinorTickSize) = (TickStyle.Outside, 4, 0);
            (axis.TicklineColor, axis.MajorGridlineColor) = (Palette.Grey, Palette.Grid);
            (axis.MinimumPadding, axis.MaximumPadding, axis.AxisTitleDistance, axis.ClipTitle) = (0.04, 0.04, 6, false);
            Model.Axes.Add(axis);
        }
    }

    public string Title { get; }

    public string Caption { get; }

    /// <summary>Whether it needs the whole width of the page.</summary>
    public bool IsWide { get; init; }

    /// <summary>In pixels.</summary>
    public int Height { get; init; } = 260;

    public IReadOnlyList<ChartKey> Keys => keys;

    public PlotModel Model { get; } = new()
    {
        DefaultFont = "Arial",
        DefaultFontSize = 13,
        TextColor = Palette.Ink,
        PlotAreaBorderColor = Palette.Grey,
        PlotAreaBorderThickness = new(1, 0, 0, 1),
        Padding = new(0, 10, 2, 2),
    };

    /// <summary>The height that suits so many named rows.</summary>
    public static int HeightOfRows(int rows) => 70 + Math.Max(3, rows) * (rows > 12 ? 17 : 26);

    public Chart Line(string? name, OxyColor colour, IEnumerable<(double X, double Y)> points, bool isDashed = false)
    {
        LineSeries line =
            new() { Color = colour, StrokeThickness = 1.8, LineStyle = isDashed ? LineStyle.Dash : LineStyle.Solid };
        line.Points.AddRange(Drawable(points));
        return Add(line, name, colour, isDashed ? KeyShape.Dashes : KeyShape.Line);
    }

    /// <summary>A line that is level across each span.</summary>
    public Chart Steps(
        string? name, OxyColor colour, IEnumerable<(double From, double To, double Y)> spans, bool isDashed = false) =>
        Line(name, colour, spans.SelectMany(span => new[] { (span.From, span.Y), (span.To, span.Y) }), isDashed);

    public Chart Dots(string? name, OxyColor colour, IEnumerable<(double X, double Y)> points, double size = 3.5)
    {
        LineSeries dots =
            new() { LineStyle = LineStyle.None, MarkerType = MarkerType.Circle, MarkerFill = colour, MarkerSize = size };
        dots.Points.AddRange(Drawable(points));
        return Add(dots, name, colour, KeyShape.Dot);
    }

    public Chart Band(string? name, OxyColor colour, IEnumerable<(double X, double Low, double High)> points)
    {
        AreaSeries band = new() { Fill = colour, Color = OxyColors.Transparent, StrokeThickness = 0 };
        double floor = Model.Axes[1] is LogarithmicAxis axis ? axis.Minimum : double.MinValue;
        foreach ((double x, double low, double high) in points)
        {
            band.Points.Add(new(x, Math.Max(floor, high)));
            band.Points2.Add(new(x, Math.Max(floor, low)));
        }

        return Add(band, name, colour, KeyShape.Block);
    }

    public Chart Boxes(string? name, OxyColor colour, IEnumerable<(double Left, double Right, double Bottom, double Top)> boxes)
    {
        RectangleBarSeries bars = new() { FillColor = colour, StrokeThickness = 0 };
        foreach ((double left, double right, double bottom, double top) in boxes)
            bars.Items.Add(new(left, bottom, right, top));
        return bars.Items.Count > 0 ? Add(bars, name, colour, KeyShape.Block) : this;
    }

    /// <summary>Bars that rise from 0 at whole numbers.</summary>
    public Chart Columns(string? name, OxyColor colour, IEnumerable<(double X, double Y)> tops) =>
        Boxes(name, colour, tops.Select(top => (top.X - 0.4, top.X + 0.4, 0.0, top.Y)));

    /// <summary>A dashed line across the chart, at a value of the upright axis or else of the other.</summary>
    public Chart Rule(string name, OxyColor colour, double value, bool isUpright = false)
    {
        Model.Annotations.Add(new LineAnnotation
        {
            Type = isUpright ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
            X = value,
            Y = value,
            Color = colour,
            StrokeThickness = 1.8,
        });
        return Key(name, colour, KeyShape.Dashes);
    }

    /// <summary>A picture that fills the axes, whose ends must be set. Its first row is at the top.</summary>
    public Chart Picture(OxyColor[,] pixels)
    {
        Model.Annotations.Add(new ImageAnnotation
        {
            ImageSource = OxyImage.Create(pixels, ImageFormat.Png),
            X = new(0.5, PlotLengthUnit.RelativeToPlotArea),
            Y = new(0.5, PlotLengthUnit.RelativeToPlotArea),
            Width = new(1, PlotLengthUnit.RelativeToPlotArea),
            Height = new(1, PlotLengthUnit.RelativeToPlotArea),
        });
        return this;
    }

    public Chart Key(string? name, OxyColor colour, KeyShape shape)
    {
        if (name is not null)
            keys.Add(new(name, colour, shape));
        return this;
    }

    private Chart Add(Series series, string? name, OxyColor colour, KeyShape shape)
    {
        Model.Series.Add(series);
        return Key(name, colour, shape);
    }

    /// <summary>A logarithmic axis has no place for 0, so a line has a gap there.</summary>
    private IEnumerable<DataPoint> Drawable(IEnumerable<(double X, double Y)> points) => points.Select(point =>
        (point.X <= 0 && Model.Axes[0] is LogarithmicAxis) || (point.Y <= 0 && Model.Axes[1] is LogarithmicAxis)
            ? DataPoint.Undefined
            : new(point.X, point.Y));
}
