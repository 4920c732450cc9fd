namespace Headroom;

/// <summary>The demand of each area over a period: a series in time, a set of levels, or a duration curve.</summary>
public abstract class Load
{
    /// <summary>The name of the area where only one is given and it has no name.</summary>
    internal const string OnlyArea = "system";

    internal const double HoursPerYear = 8760;

    private protected Load(IEnumerable<string> areas, bool isDailyPeaks, DailyCycle? cycle)
    {
        Areas = [.. areas.Select(area => Require.Name(area, "an area")).Order(NameOrder.Instance)];
        Require.That(
            Areas.Length is >= 1 and <= Limits.Areas, Invariant($"The load has {Areas.Length} areas; expected 1 to {Limits.Areas:N0}."));
        Require.Distinct(Areas, "areas");
        Require.That(
            cycle is null || (isDailyPeaks && Areas.Length == 1),
            "An exposure factor needs the load of one area, given as daily peaks.");
        IsDailyPeaks = isDailyPeaks;
        Cycle = cycle;
    }

    /// <summary>The areas of the system, in order of name.</summary>
    public ImmutableArray<string> Areas { get; }

    /// <summary>The span of the load, to which indices refer.</summary>
    public abstract double PeriodHours { get; }

    /// <summary>The greatest load of all areas together.</summary>
    public abstract double PeakMw { get; }

    /// <summary>The energy demanded in the period; null where only daily peaks are known.</summary>
    public double? EnergyMwh => EnergyOf(null);

    /// <summary>Whether each figure is the peak of a day, and says nothing of the rest of it.</summary>
    internal bool IsDailyPeaks { get; }

    /// <summary>What happens between daily peaks, where that is given.</summary>
    internal DailyCycle? Cycle { get; }

    /// <summary>The energy demanded by one area, or with null by all.</summary>
    internal double? EnergyOf(int? area)
    {
        if (IsDailyPeaks && Cycle is null)
            return null;
        double mean = area is { } one ? MeanMw(one) : Enumerable.Range(0, Areas.Length).Sum(MeanMw);
        if (Cycle is { } cycle)
            mean = cycle.ExposureFactor * mean + (1 - cycle.ExposureFactor) * cycle.LowLoadMw;
        return mean * PeriodHours;
    }

    /// <summary>The same load times a factor, plus so many MW in each area (by its place in <see cref="Areas"/>).</summary>
    internal abstract Load Transformed(double factor, Func<int, double> addedMw);

    /// <summary>The mean over the period of an area's figures as they are given.</summary>
    private protected abstract double MeanMw(int area);

    /// <summary>Checked copies of the columns, in the order of <see cref="Areas"/>.</summary>
    private protected double[][] Columns(IReadOnlyDictionary<string, double[]> mwByArea, int length) =>
    [
        .. Areas.Select(area =>
        {
            double[] column = [.. mwByArea[area]];
            string what = $"A load of '{area}'";
            Require.That(column.Length == length, Invariant($"The load of '{area}' has {column.Length} values; expected {length}."));
            foreach (double mw in column)
                Require.Amount(mw, what);
            return column;
        }),
    ];

    private protected Dictionary<string, double[]> TransformedColumns(double[][] columns, double factor, Func<int, double> addedMw)
    {
        Dictionary<string, double[]> result = [];
        for (int area = 0; area < columns.Length; area++)
        {
            double added = addedMw(area);
            result[Areas[area]] = Array.ConvertAll(columns[area], mw => mw * factor + added);
        }

        return result;
    }

    private protected static double[] Total(double[][] columns)
    {
        if (columns.Length == 1)
            return columns[0];
        double[] total = new double[columns[0].Length];
        foreach (double[] column in columns)
        {
            for (int i = 0; i < total.Length; i++)
                total[i] += column[i];
        }

        return total;
    }
}
