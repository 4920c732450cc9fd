namespace Headroom;

/// <summary>
/// The system with the resource, or without it, under any burden: flat load where that is positive, firm capacity where
/// it is negative.
/// </summary>
internal sealed class CreditSide
{
    /// <summary>The burden, in multiples of the peak and the resource's power together, beyond which no search goes.</summary>
    private const double Reach = 100;

    private readonly Dictionary<double, double[]> batches = [];
    private readonly Func<double, double[]> inBatches;
    private readonly Func<bool> isRandom;
    private readonly bool alwaysRises;

    public CreditSide(PowerSystem system, Placement placement, IndexLimit metric, double powerMw, Assessor assessor)
    {
        Func<double, Assessment> assess = assessor.Along(mw => placement.Burdened(system, mw));
        double farMw = Reach * (system.Load.PeakMw + powerMw);
        inBatches = mw => assessor.InBatches(placement.Burdened(system, mw), metric.PlainRiskIn);
        Curve = new(assess, metric.RiskIn, Math.Max(powerMw, 1e-9 * farMw), (-farMw, farMw));
        isRandom = () => assessor.IsRandom(system);
        Assessment = assess(0);
        Risk = metric.RiskIn(Assessment);
        alwaysRises = Risk > 0 && system.Load.Areas.Length == 1 && metric.Index.Key is "eue" or "edns";
    }

    public RiskCurve Curve { get; }

    public bool IsRandom => isRandom();

    /// <summary>With no burden.</summary>
    public Assessment Assessment { get; }

    /// <summary>With no burden.</summary>
    public double Risk { get; }

    /// <summary>Null where nothing is random.</summary>
    public long? ShortSamples => IsRandom ? Assessment.Sampling?.ShortSamples : null;

    /// <summary>
    /// The load that can be added with no rise in risk, as it can where the index moves in steps or the area has a surplus
    /// that it cannot export. Null if no load raises the risk.
    /// </summary>
    public double? FreeMw(double toleranceMw) => alwaysRises ? 0 : Curve.Crossing(Risk, 0, 0, toleranceMw)?.Mw;

    /// <summary>The risk of each batch of the samples under a burden.</summary>
    public double[] InBatches(double mw) => batches.TryGetValue(mw, out double[]? risks) ? risks : batches[mw] = inBatches(mw);
}
