using OxyPlot.Axes;

namespace Headroom.Reports;

/// <summary>An index to draw, on the basis of its limit if it has one.</summary>
/// <param name="Index">The index.</param>
/// <param name="Limit">Its limit.</param>
/// <param name="Factor">Turns the index per period into the index on the limit's basis.</param>
internal sealed record LimitedIndex(IndexDefinition Index, IndexLimit? Limit, double Factor)
{
    public string Key => Index.Key;

    /// <summary>The indices that the criteria limit, or else the main one of those given.</summary>
    public static IEnumerable<LimitedIndex> Of(IEnumerable<string> criteria, ResultObject result, ResultObject? given)
    {
        double years = (result.Number("period_hours") ?? Load.HoursPerYear) / Load.HoursPerYear;
        LimitedIndex[] limited = [.. criteria.Select(Criterion.Parse).OfType<IndexLimit>().Take(4)
            .Select(limit => new LimitedIndex(limit.Index, limit, limit.IsPerYear ? 1 / years : 1))];
        return limited.Length == 0 && RiskWords.Main(given) is { } main ? [new(main, null, 1)] : limited;
    }

    /// <summary>An axis that spans the values and the limit.</summary>
    public PlotAxis Axis(IEnumerable<double> values)
    {
        double[] all = [.. values.Concat(Limit is null ? [] : [Limit.Value]).DefaultIfEmpty()];
        string title = RiskWords.Axis(Index, Limit is { IsPerYear: true });
        double spare = all.Max() > all.Min() ? 0.06 * (all.Max() - all.Min()) : 1e-3;
        if (Limit is { IsFloor: true })
            return Scale.Between(title, all.Min() - spare, all.Max() + spare);
        PlotAxis axis = Scale.Fitting(title, all);
        if (axis is not LogarithmicAxis)
            axis.Maximum = all.Max() > 0 ? 1.06 * all.Max() : 1;
        return axis;
    }

    public Chart Marked(Chart chart) =>
        Limit is null ? chart : chart.Rule($"Limit, {Words.Number(Limit.Value, 12)}", Palette.Vermilion, Limit.Value);
}
