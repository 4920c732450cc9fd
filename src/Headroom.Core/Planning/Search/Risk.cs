namespace Headroom;

/// <summary>An index as a figure that is 0 where nothing is short, and that more load never lowers.</summary>
internal static class Risk
{
    /// <summary>
    /// Events merge once a system is mostly short, and their count falls again. Beyond this share of the time, the count
    /// is taken as infinite so that no search can mistake it for a low risk.
    /// </summary>
    private const double MostlyShort = 0.5;

    public static bool CanMeasure(this IndexLimit limit) => limit.IsMonotone || limit.IsFrequency();

    public static bool IsFrequency(this IndexLimit limit) => limit.Index.Key == "lolf";

    /// <summary>The risk at which the limit is just met.</summary>
    public static double Level(this IndexLimit limit) => limit.IsFloor ? 1 - limit.Value : limit.Value;

    /// <exception cref="HeadroomException">The data or the method cannot give the index.</exception>
    public static double RiskIn(this IndexLimit limit, Assessment assessment)
    {
        double risk = limit.PlainRiskIn(assessment);
        return limit.IsFrequency() && assessment.Indices.LossOfLoadProbability?.Value > MostlyShort ? double.PositiveInfinity : risk;
    }

    /// <summary>The same with events counted as they are, for a batch so small that it may be mostly short by chance.</summary>
    public static double PlainRiskIn(this IndexLimit limit, Assessment assessment) =>
        Math.Max(0, limit.IsFloor ? 1 - limit.Measure(assessment).Value : limit.Measure(assessment).Value);
}
