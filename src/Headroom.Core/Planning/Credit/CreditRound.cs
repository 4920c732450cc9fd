using MathNet.Numerics.Statistics;

namespace Headroom;

/// <summary>
/// Both credits on one set of samples. Each is the distance between the curves of risk against burden with the resource
/// and without it: at the risk without it for the load-carrying capability, at the risk with it for the firm capacity.
/// </summary>
internal sealed class CreditRound : IRound
{
    /// <summary>A standard error from fewer batches that differ at all cannot be trusted.</summary>
    private const int LeastTellingBatches = 10;

    private readonly double powerMw;
    private readonly long samples;
    private readonly string key;

    public CreditRound(
        PowerSystem without,
        PowerSystem with,
        Placement placement,
        IndexLimit metric,
        double powerMw,
        Assessor assessor,
        CreditRound? before)
    {
        this.powerMw = powerMw;
        samples = assessor.Samples ?? 1;
        key = metric.Index.Key;
        Watched = without;
        Without = new(without, placement, metric, powerMw, assessor);
        With = new(with, placement, metric, powerMw, assessor);
        double shrink = Math.Sqrt((double)(before?.samples ?? samples) / samples);
        Load = Without.Risk == 0 && !Without.IsRandom
            ? Credit.Failed($"without it, {key} shows no risk at all. Raise the load with --peak, --load-scale or --load-add")
            : Find(Without, With, before?.Load.Mw, shrink);
        Firm = Load.Mw is null ? Load : Find(With, Without, before?.Firm.Mw, shrink);
    }

    public CreditSide Without { get; }

    public CreditSide With { get; }

    /// <summary>The effective load-carrying capability.</summary>
    public Credit Load { get; }

    /// <summary>The equivalent firm capacity.</summary>
    public Credit Firm { get; }

    public PowerSystem Watched { get; }

    public long? ShortSamples =>
        Load.NeedsSamples || Firm.NeedsSamples ? 0 : new[] { Without.ShortSamples, With.ShortSamples }.Min();

    public double ErrorMw => Math.Max(Load.Mw?.StandardError ?? 0, Firm.Mw?.StandardError ?? 0);

    public double TargetMw => 0.02 * powerMw;

    /// <summary>Burdens the moved side until its risk is that of the held side.</summary>
    private Credit Find(CreditSide held, CreditSide moved, Estimate? guess, double shrink)
    {
        string side = held == With ? "with it" : "without it";
        if (held.ShortSamples < Assessor.LeastShortSamples || (held.IsRandom && held.Risk == 0))
            return TooFew(Invariant($"{side}, {held.ShortSamples} of {samples:N0} samples were short and {key} is {held.Risk:G3}"));
        if (held.Assessment.Indices.LossOfLoadProbability?.Value is > 0 and < Assessor.LeastProbability)
            return Credit.Failed($"{side}, the risk is too small to compute. Raise the load with --peak, --load-scale or --load-add");

        bool IsRandom() => held.IsRandom || moved.IsRandom;
        int sign = held == With ? -1 : 1;
        double creditMw = guess?.Value ?? powerMw, strideMw = Math.Max(2 * guess?.StandardError ?? powerMw, powerMw / 1000);
        double toleranceMw = IsRandom() ? guess?.StandardError * shrink / 10 ?? powerMw / 500 : 0;
        while (true)
        {
            // Load that costs the held side no risk is not the resource's doing.
            if (held.FreeMw(toleranceMw) is not { } freeMw)
                return Credit.Failed($"{side}, no added load raises {key}, which is as high as it can be. Use --metric eue");
            if (moved.Curve.Crossing(held.Risk, freeMw + sign * creditMw, strideMw, toleranceMw) is not var (burdenMw, beyondMw))
                return Credit.Failed($"no load or firm capacity added there gives the {key} {side}. Choose other places with --area");
            creditMw = moved.Curve.Rounded(sign * (burdenMw - freeMw));
            if (!IsRandom())
                return new(new(creditMw), freeMw) { Jump = moved.Curve.RiskAt(beyondMw) / moved.Curve.RiskAt(burdenMw) };

            double[] risks = moved.InBatches(burdenMw), differences = Differences(risks, held.InBatches(freeMw));

            // Where the sides agree in every batch, that proves something only if many batches feel a change of load.
            double[] evidence = differences.Any(difference => difference != 0)
                ? differences
                : Differences(risks, moved.InBatches(Math.Max(burdenMw + powerMw / 20, beyondMw)));
            if (evidence.Count(difference => difference != 0) < LeastTellingBatches)
                return TooFew(Invariant($"few of the {samples:N0} samples have a shortfall that it, or load added there, changes"));

            double error = differences.StandardDeviation() / Math.Sqrt(differences.Length);
            double errorMw = moved.Curve.ErrorOfCrossing(held.Risk, burdenMw, error, toleranceMw);

            // A state too rare to be sampled could end the level stretch anywhere within it.
            if (error > 0)
                errorMw = Math.Sqrt(errorMw * errorMw + freeMw * freeMw / 3);
            if (toleranceMw <= Math.Max(errorMw / 4, moved.Curve.StepMw))
                return new(new(creditMw, errorMw), freeMw);
            (strideMw, toleranceMw) = (toleranceMw, errorMw / 10);
        }
    }

    private static double[] Differences(double[] risks, double[] others) =>
        [.. risks.Zip(others, (risk, other) => Math.Abs(risk - other) <= RiskCurve.Equal * risk ? 0 : risk - other)];

    private static Credit TooFew(string finding) => Credit.Failed(
        $"there are too few shortfalls to tell: {finding}. Raise --samples, or raise the load with --peak, --load-scale or --load-add") with
    {
        NeedsSamples = true,
    };
}
