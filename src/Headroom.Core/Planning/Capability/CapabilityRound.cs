namespace Headroom;

/// <summary>The greatest peak that meets each criterion, on one set of samples.</summary>
internal sealed class CapabilityRound : IRound
{
    /// <summary>The peaks searched, in multiples of the installed capacity or, if that is greater, the system's own peak.</summary>
    private const double Least = 1e-5, Most = 100;

    private readonly PowerSystem system;
    private readonly Assessor assessor;

    public CapabilityRound(PowerSystem system, ImmutableArray<Criterion> criteria, Assessor assessor, CapabilityRound? before)
    {
        this.system = system;
        this.assessor = assessor;
        At = assessor.Along(system.WithPeak);
        double shrink = Math.Sqrt((double)(before?.assessor.Samples ?? 1) / (assessor.Samples ?? 1));
        Bounds =
        [
            .. criteria.Select((criterion, place) => criterion is ReserveLimit rule
                ? Find(rule)
                : Find((IndexLimit)criterion, before?.Bounds[place].PeakMw, shrink)),
        ];
        Binding = Bounds.Where(bound => bound.PeakMw is not null).MinBy(bound => bound.PeakMw!.Value.Value)
            ?? throw new HeadroomException(
                Invariant($"Every peak up to {Most * ScaleMw:G6} MW meets {string.Join(" and ", criteria)}, ")
                + "so there is no greatest. Set a stricter limit.");
    }

    /// <summary>Assesses the system at a peak.</summary>
    public Func<double, Assessment> At { get; }

    /// <summary>One for each criterion.</summary>
    public ImmutableArray<PeakBound> Bounds { get; }

    /// <summary>The bound that allows the least peak.</summary>
    public PeakBound Binding { get; }

    public long? ShortSamples => Binding.ShortSamples < Assessor.LeastShortSamples ? 0 : Binding.ShortSamples;

    public double ErrorMw => Binding.PeakMw!.Value.StandardError;

    public double TargetMw => 0.001 * Binding.PeakMw!.Value.Value;

    public PowerSystem Watched => system.WithPeak(Binding.PeakMw!.Value.Value);

    /// <summary>A stand-in for unlimited imports must not set the scale.</summary>
    private double ScaleMw => Math.Max(system.Load.PeakMw, Math.Min(system.InstalledMw, 1e6));

    private PeakBound Find(ReserveLimit rule) => rule.GreatestPeakMw(system) is > 0 and double peakMw
        ? new(rule, new(peakMw), null)
        : throw new HeadroomException($"No peak meets {rule}: the units leave no capacity for the load. Add capacity.");

    private PeakBound Find(IndexLimit limit, Estimate? guess, double shrink)
    {
        double level = limit.Level(), scaleMw = Math.Min(system.Load.PeakMw, Math.Max(system.InstalledMw, system.Load.PeakMw / 1000));
        double leastMw = Math.Max(Least * scaleMw, 1e-4);
        RiskCurve curve = new(At, limit.RiskIn, scaleMw, (leastMw, Math.Max(leastMw, Most * ScaleMw)));
        double peakMw = guess?.Value ?? scaleMw, strideMw = guess?.StandardError is > 0 and double error ? 2 * error : peakMw / 20;
        double toleranceMw = IsRandomFrom(peakMw) ? guess?.StandardError * shrink / 10 ?? peakMw / 5000 : 0;
        while (true)
        {
            if (level == 0 && assessor.IsRandom(system))
                throw StudyMethod.CannotShow(limit);
            if (curve.Crossing(level, peakMw, strideMw, toleranceMw) is not var (withinMw, beyondMw))
            {
                Assessment lightest = At(curve.Rounded(leastMw));
                return limit.IsMetBy(system, lightest) ? new(limit, null, null) : throw new HeadroomException(
                    Invariant($"No peak meets {limit}: even at {curve.Rounded(leastMw):G3} MW, {limit.Index.Key} is ")
                    + $"{limit.Measure(lightest)}. Allow more risk, or add capacity.");
            }

            Assessment within = At(peakMw = withinMw), beyond = At(beyondMw);
            if (beyond.Indices.LossOfLoadProbability?.Value is > 0 and < Assessor.LeastProbability)
                throw new HeadroomException($"The risk that {limit} allows is too small to compute. Allow more risk.");
            if (double.IsInfinity(limit.RiskIn(beyond)) && limit.IsMetBy(system, beyond))
                throw new HeadroomException($"{limit} is still met when the system is short most of the time. Set a stricter limit.");
            if (!assessor.IsRandom(system))
                return new(limit, new(peakMw), null);
            if (level == 0)
                continue;

            // A reserve can be unhealthy in every sample while none is short.
            Estimate measured = limit.Measure(beyond);
            long? shortSamples = limit.Index.Key == "p_healthy"
                ? (long)Math.Min(assessor.Samples!.Value, Math.Pow(limit.RiskIn(beyond) / measured.StandardError, 2))
                : beyond.Sampling?.ShortSamples;
            if (shortSamples < Assessor.LeastShortSamples)
                return new(limit, new(peakMw, strideMw / 2), shortSamples);

            // At a jump, the side whose risk is nearer to the limit is the one that another seed could move across it.
            bool isNearer = level - limit.RiskIn(within) < limit.RiskIn(beyond) - level;
            double errorMw = curve.ErrorOfCrossing(level, peakMw, limit.Measure(isNearer ? within : beyond).StandardError, toleranceMw);
            if (toleranceMw <= Math.Max(errorMw / 4, curve.StepMw))
                return new(limit, new(peakMw, errorMw), shortSamples);
            (strideMw, toleranceMw) = (toleranceMw, errorMw / 10);
        }

        // The search starts at this peak, whose assessment shows whether a decomposition has to sample.
        bool IsRandomFrom(double firstMw)
        {
            At(curve.Rounded(firstMw));
            return assessor.IsRandom(system);
        }
    }
}

/// <summary>The greatest peak that one criterion allows.</summary>
/// <param name="Criterion">The criterion.</param>
/// <param name="PeakMw">Null where every peak meets it.</param>
/// <param name="ShortSamples">How many samples the peak rests on; null where nothing is random.</param>
internal sealed record PeakBound(Criterion Criterion, Estimate? PeakMw, long? ShortSamples);
