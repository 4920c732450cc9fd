namespace Headroom;

/// <summary>
/// Risk against a power in MW, where the risk never falls as the power rises but may jump or stay flat. Each point costs
/// an assessment, so points are kept. They lie on a decimal grid, which makes a round answer come out round.
/// </summary>
/// <param name="assess">Assesses the system at a power.</param>
/// <param name="riskOf">Reads the risk, which is 0 or more and may be infinite.</param>
/// <param name="scaleMw">The size of the answer that is expected. The grid resolves it to seven digits.</param>
/// <param name="range">The powers beyond which no search goes.</param>
internal sealed class RiskCurve(
    Func<double, Assessment> assess, Func<Assessment, double> riskOf, double scaleMw, (double Least, double Most) range)
{
    /// <summary>Risks that differ by less than this share are equal: they are the same terms, added in another order.</summary>
    public const double Equal = 1e-9;

    /// <summary>The finest grid stays above <see cref="Tolerance.ShortfallMw"/>, which would otherwise show in answers.</summary>
    private readonly double perMw = Math.Pow(10, Math.Min(5, 6 - Math.Floor(Math.Log10(scaleMw))));

    private readonly SortedDictionary<long, double> risks = [];

    public double StepMw => 1 / perMw;

    /// <summary>The point of the grid nearest to a power.</summary>
    public double Rounded(double mw) => Point(mw) / perMw;

    /// <summary>The risk at a power that a search has returned.</summary>
    public double RiskAt(double mw) => risks[Point(mw)];

    /// <summary>
    /// The greatest power whose risk is at most <paramref name="level"/>, and a power above it by at most the tolerance
    /// whose risk is greater. Null where the risk does not cross the level within the range.
    /// </summary>
    /// <param name="level">The risk.</param>
    /// <param name="guessMw">Where to look first.</param>
    /// <param name="strideMw">How far off the guess may be.</param>
    /// <param name="toleranceMw">0 for the grid's own step.</param>
    public (double Mw, double BeyondMw)? Crossing(double level, double guessMw, double strideMw, double toleranceMw) =>
        Search(level, guessMw, strideMw, toleranceMw, () => false) is var (low, high) ? (low / perMw, high / perMw) : null;

    /// <summary>
    /// The standard error of a crossing, where the risk less the level has the standard error <paramref name="error"/>:
    /// that error over the slope, taken from the crossing to where the risk is two errors away, on the gentler side. So
    /// the interval holds every power whose risk cannot be told from the level, even among jumps.
    /// </summary>
    public double ErrorOfCrossing(double level, double crossingMw, double error, double toleranceMw)
    {
        if (error <= Equal * level)
            return 0;
        double shift = 2 * error / level;
        double?[] sides = [Reach(level, crossingMw, shift, toleranceMw), Reach(level, crossingMw, -shift, toleranceMw)];
        return sides.Max() / 2 ?? range.Most - range.Least;
    }

    /// <summary>How far from the crossing the logarithm of the risk has moved by <paramref name="shift"/>.</summary>
    private double? Reach(double level, double crossingMw, double shift, double toleranceMw)
    {
        double? Scaled() => risks
            .Select(point => (Mw: Math.Abs(point.Key / perMw - crossingMw), Share: Math.Log(point.Value / level) / shift))
            .Where(point => point.Share is >= 0.7 and <= 1.5)
            .OrderBy(point => Math.Abs(point.Share - 1))
            .Select(point => (double?)(point.Mw / point.Share))
            .FirstOrDefault();

        double strideMw = Math.Max(20 * toleranceMw, 1e-3 * scaleMw);
        (long Low, long High)? found = Search(level * Math.Exp(shift), crossingMw, strideMw, toleranceMw, () => Scaled() != null);
        return Scaled() ?? (found is var (low, _) ? Math.Abs(low / perMw - crossingMw) : null);
    }

    /// <summary>Strides from the guess until the level is crossed, and then narrows the bracket.</summary>
    private (long Low, long High)? Search(double level, double guessMw, double strideMw, double toleranceMw, Func<bool> isEnough)
    {
        long least = Point(range.Least), most = Point(range.Most), near = Math.Clamp(Point(guessMw), least, most);
        long tolerance = Math.Max(1, Point(toleranceMw));
        bool upward = IsWithin(near, level);
        for (long stride = Math.Max(tolerance, Point(strideMw)); near != (upward ? most : least) && !isEnough(); stride *= 3)
        {
            long far = Math.Clamp(upward ? near + stride : near - stride, least, most);
            IEnumerable<long> known = risks.Keys.Where(point => point > Math.Min(near, far) && point < Math.Max(near, far));
            foreach (long point in (long[])[.. upward ? known : known.Reverse(), far])
            {
                if (IsWithin(point, level) != upward)
                    return Narrow(level, near, point, tolerance, isEnough);
                near = point;
            }
        }

        return null;
    }

    /// <summary>
    /// Dekker's method on the logarithm of the risk, which is nearly straight: a secant step while such steps halve the
    /// residual, else a bisection. A root finder that stops at a zero residual would not find the end of a flat stretch.
    /// </summary>
    private (long Low, long High) Narrow(double level, long before, long latest, long tolerance, Func<bool> isEnough)
    {
        double Residual(long point) => Math.Log(risks[point] / level);
        (long low, long high) = (Math.Min(before, latest), Math.Max(before, latest));
        bool trustsSecant = true;
        while (high - low > tolerance && !isEnough())
        {
            double rise = Residual(latest) - Residual(before), root = latest - Residual(latest) * (latest - before) / rise;
            bool isSecant = trustsSecant && double.IsFinite(rise) && root > low - 1 && root < high + 1;
            long next = isSecant ? Math.Max(low + tolerance, Math.Min(high - tolerance, (long)root)) : low + (high - low) / 2;
            double least = Math.Min(Math.Abs(Residual(low)), Math.Abs(Residual(high)));
            (low, high) = IsWithin(next, level) ? (next, high) : (low, next);
            trustsSecant = !isSecant || Math.Abs(Residual(next)) < least / 2;
            (before, latest) = (Math.Abs(Residual(before)) < Math.Abs(Residual(latest)) ? before : latest, next);
        }

        return (low, high);
    }

    private bool IsWithin(long point, double level)
    {
        if (!risks.TryGetValue(point, out double risk))
            risks[point] = risk = riskOf(assess(point / perMw));
        return risk <= level * (1 + Equal);
    }

    private long Point(double mw) => (long)Math.Round(mw * perMw);
}
