using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>One state of the load of all areas.</summary>
/// <param name="Point">The step of a series, the level, or the segment of a duration curve.</param>
/// <param name="Along">How far along a segment of a curve, from 0 to 1.</param>
/// <param name="Factor">The factor of the forecast's class.</param>
/// <param name="IsLow">Whether it is the low part of a day that has an exposure factor.</param>
internal readonly record struct LoadState(int Point, double Along = 0, double Factor = 1, bool IsLow = false);

/// <summary>Any form of load as a set of points with probabilities, ranked from the heaviest to the lightest.</summary>
internal sealed class LoadStates
{
    private readonly LoadSeries? series;
    private readonly LoadLevels? levels;
    private readonly (double TimeFraction, double Mw)[] curve = [];
    private readonly double lowMw;

    /// <summary>The probability of the ranks before each, and at the end 1. A series needs none: its steps weigh alike.</summary>
    private readonly double[] before = [];

    public LoadStates(Load load)
    {
        lowMw = load.Cycle?.LowLoadMw ?? 0;
        if (load is LoadSeries steps)
        {
            series = steps;
            Ranked = [.. Enumerable.Range(0, steps.Timeline.StepCount).OrderByDescending(step => steps.TotalMw[step])];
        }
        else if (load is LoadLevels given)
        {
            levels = given;
            Ranked = Rank(given);
            double[] hours = Cumulative.Of(Ranked.Select(level => given.Hours[level]));
            before = Array.ConvertAll(hours, sum => sum / hours[^1]);
        }
        else
        {
            curve = [.. ((LoadCurve)load).Points];
            Ranked = [.. Enumerable.Range(0, curve.Length - 1)];
            before = Array.ConvertAll(curve, point => point.TimeFraction);
        }
    }

    /// <summary>The points by falling load, in an order that does not depend on that of the rows.</summary>
    public int[] Ranked { get; }

    /// <summary>The probability of the point of a rank.</summary>
    public double Probability(int rank) => series is null ? before[rank + 1] - before[rank] : 1.0 / Ranked.Length;

    /// <summary>The point that a uniform number stands for: the lower the number, the heavier the load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Point, double Along) At(double uniform)
    {
        if (series is not null)
            return (Ranked[Math.Min(double.ConvertToIntegerNative<int>(uniform * Ranked.Length), Ranked.Length - 1)], 0);
        int rank = Cumulative.Find(before, uniform);
        return (Ranked[rank], (uniform - before[rank]) / (before[rank + 1] - before[rank]));
    }

    /// <summary>The load of an area, in milliwatts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(in LoadState state, int area)
    {
        int point = state.Point;
        double mw = state.IsLow ? lowMw
            : series is not null ? series.AreaMw(area)[point]
            : levels is not null ? levels.AreaMw(area)[point]
            : curve[point].Mw + state.Along * (curve[point + 1].Mw - curve[point].Mw);
        return Milliwatts.Of(mw * state.Factor);
    }

    private static int[] Rank(LoadLevels levels)
    {
        IOrderedEnumerable<int> order = Enumerable.Range(0, levels.Count)
            .Where(level => levels.Hours[level] > 0)
            .OrderByDescending(level => levels.TotalMw[level]);
        foreach (int area in Enumerable.Range(0, levels.Areas.Length))
            order = order.ThenBy(level => levels.AreaMw(area)[level]);
        return [.. order.ThenBy(level => levels.Hours[level])];
    }
}
