namespace Headroom;

/// <summary>The duration curve of one area over a year, straight between its points.</summary>
public sealed class LoadCurve : Load
{
    /// <summary>Creates a curve whose load never rises as its time runs from 0 to 1.</summary>
    /// <param name="points">Each a load, with the share of the time for which it is reached or exceeded.</param>
    /// <param name="isDailyPeaks">Whether the curve is of the peaks of 365 days, or else of 8,760 hours.</param>
    public LoadCurve(IEnumerable<(double TimeFraction, double Mw)> points, bool isDailyPeaks)
        : this(points, isDailyPeaks, cycle: null, OnlyArea)
    {
    }

    internal LoadCurve(IEnumerable<(double TimeFraction, double Mw)> points, bool isDailyPeaks, DailyCycle? cycle, string area)
        : base([area], isDailyPeaks, cycle)
    {
        Points = [.. points.OrderBy(point => point.TimeFraction).ThenByDescending(point => point.Mw)];
        Require.That(
            Points is [{ TimeFraction: 0 }, .., { TimeFraction: 1 }], "A load curve must run from a time fraction of 0 to one of 1.");
        for (int i = 0; i < Points.Length; i++)
        {
            Require.Amount(Points[i].Mw, "A load of the curve");
            if (i > 0 && Points[i].Mw > Points[i - 1].Mw)
                throw new HeadroomException(Invariant($"The load curve rises to {Points[i].Mw} MW; expected it to fall or stay level."));
        }
    }

    /// <inheritdoc/>
    public override double PeriodHours => HoursPerYear;

    /// <inheritdoc/>
    public override double PeakMw => Points[0].Mw;

    /// <summary>The points, by rising time and falling load.</summary>
    internal ImmutableArray<(double TimeFraction, double Mw)> Points { get; }

    internal override LoadCurve Transformed(double factor, Func<int, double> addedMw) => new(
        Points.Select(point => (point.TimeFraction, point.Mw * factor + addedMw(0))),
        IsDailyPeaks,
        Cycle?.Transformed(factor, addedMw(0)),
        Areas[0]);

    private protected override double MeanMw(int area) =>
        Points.Zip(Points.Skip(1), (a, b) => (b.TimeFraction - a.TimeFraction) * (a.Mw + b.Mw) / 2).Sum();
}
