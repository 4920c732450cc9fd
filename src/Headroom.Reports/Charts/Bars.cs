namespace Headroom.Reports;

/// <summary>A named figure in a chart of bars.</summary>
internal sealed record Bar(string Name, ResultEstimate Figure)
{
    public double Value => Figure.Estimate.Value;
}

/// <summary>Charts of named figures, each with its 95% interval.</summary>
internal static class Bars
{
    private const int Most = 24;

    /// <summary>A bar for each row that has the figure.</summary>
    public static IEnumerable<Bar> From(IEnumerable<ResultObject> rows, Func<ResultObject, string?> name, string path) =>
        rows.Where(row => row.Figure(path) is not null).Select(row => new Bar(name(row) ?? "", row.Figure(path)!));

    /// <summary>One bar, or none where the result lacks the figure.</summary>
    public static IEnumerable<Bar> One(string name, ResultObject result, string path) => From([result], _ => name, path);

    /// <summary>The greatest first; null where all are 0.</summary>
    public static Chart? Ranked(string title, string caption, string axis, IEnumerable<Bar> bars) =>
        InOrder(title, caption, axis, bars.OrderByDescending(bar => bar.Value));

    /// <summary>In the order given, or of too many the greatest; null where all are 0.</summary>
    public static Chart? InOrder(string title, string caption, string axis, IEnumerable<Bar> bars)
    {
        Bar[] all = [.. bars];
        if (all.All(bar => bar.Value == 0))
            return null;
        Bar[] shown =
            [.. all.Index().OrderByDescending(bar => Math.Abs(bar.Item.Value)).Take(Most).OrderBy(bar => bar.Index)
                .Select(bar => bar.Item)];
        if (shown.Length < all.Length)
            caption += $" The {Most} greatest of {Words.Whole(all.Length)} are shown.";
        bool isSigned = shown.Any(bar => bar.Figure.Lower95 < 0);
        Chart chart = new(
            title, caption, isSigned ? Scale.Linear(axis) : Scale.FromZero(axis), Scale.Names([.. shown.Select(bar => bar.Name)]))
        {
            Height = Chart.HeightOfRows(shown.Length),
        };
        chart.Boxes(null, Palette.Sky, shown.Select((bar, row) => (0.0, bar.Value, row - 0.35, row + 0.35)));
        return Intervals(chart, shown);
    }

    /// <summary>Draws the interval of each figure that has one, in the row of its place.</summary>
    public static Chart Intervals(Chart chart, IEnumerable<Bar> bars)
    {
        string? name = "95% interval";
        foreach ((int row, Bar bar) in bars.Index().Where(bar => bar.Item.Figure.Estimate.StandardError > 0))
        {
            chart.Line(name, Palette.Ink, [(bar.Figure.Lower95, row), (bar.Figure.Upper95, row)]);
            name = null;
        }

        return chart;
    }
}
