namespace Headroom;

/// <summary>
/// When a run of samples ends, and what must be said about it. Where samples are drawn in <see cref="Batches"/>, a run
/// and its rule count the batches, and only what they report is in samples.
/// </summary>
internal sealed class StoppingRule
{
    /// <summary>With fewer samples, or fewer short ones, a small standard error may be luck.</summary>
    public const int LeastSamples = 1_000, LeastShortSamples = 100;

    /// <summary>With fewer short samples, a normal interval does not cover 95% of the time.</summary>
    private const int FewShortSamples = 30;

    /// <summary>The effort, about half a minute of one core, of a run that was given neither samples nor a precision.</summary>
    private const double DefaultEffort = 30e9;

    private readonly long seed;
    private readonly bool givesEnergy;

    /// <summary>The rule for a method's options.</summary>
    /// <param name="method">Gives the samples, the precision and the seed.</param>
    /// <param name="effort">Roughly the nanoseconds that a sample takes.</param>
    /// <param name="givesEnergy">Whether the precision is that of unserved energy.</param>
    /// <param name="usualCap">The most samples of a run that was given neither samples nor a precision.</param>
    /// <param name="largestBatch">The most samples that may depend on one another.</param>
    public StoppingRule(MonteCarloMethod method, double effort, bool givesEnergy, double usualCap = 1e7, int largestBatch = 1)
    {
        seed = method.Seed;
        this.givesEnergy = givesEnergy;
        Target = method.Precision ?? (method.Samples is null ? MonteCarloMethod.DefaultPrecision : null);
        long usual = FixedCounts.AtMost((long)Math.Clamp(DefaultEffort / effort, LeastSamples, usualCap));
        Batches = Batches.Of(method.Samples ?? (method.Precision is null ? usual : 100 * usual), largestBatch);
    }

    /// <summary>The rule of a run that was saved.</summary>
    public StoppingRule(long seed, double? target, Batches batches, bool givesEnergy) =>
        (this.seed, Target, Batches, this.givesEnergy) = (seed, target, batches, givesEnergy);

    /// <summary>The relative standard error at which to stop, if any.</summary>
    public double? Target { get; }

    public Batches Batches { get; }

    public long Cap => Batches.Count;

    private long FirstStop => Math.Max(Batches.Fewest, LeastSamples / Batches.Size);

    /// <summary>The count at which to look next.</summary>
    public long NextStop(long samples) =>
        Target is null ? Cap : Math.Min(Cap, FixedCounts.At(FixedCounts.IndexAfter(Math.Max(samples, FirstStop - 1))));

    public bool IsMet(ConvergenceTally tally, long samples) =>
        Batches.SamplesIn(samples) >= LeastSamples && tally.ShortSamples >= LeastShortSamples
        && RelativeError(tally, samples) <= Target;

    /// <summary>How many samples the run will likely take in all.</summary>
    public double ExpectedSamples(ConvergenceTally tally, long samples) => Target is { } target && tally.ShortSamples > 1
        ? Math.Clamp(samples * Math.Pow(RelativeError(tally, samples) / target, 2), NextStop(samples), Cap)
        : Cap;

    /// <summary>The result of a tally, with how the run went.</summary>
    public Assessment Describe(ITally tally, string method, long count, bool interrupted) =>
        Describe(tally.ToAssessment(method, count), tally.Convergence, count, interrupted);

    /// <summary>Adds to a result how the run went, with a warning for each thing that a reader must know.</summary>
    public Assessment Describe(Assessment result, ConvergenceTally tally, long count, bool interrupted, bool ofRemainder = false)
    {
        long samples = Batches.SamplesIn(count);
        SamplingSummary summary = new(samples, seed, tally.ShortSamples)
        {
            IsOfRemainder = ofRemainder,
            PrecisionTarget = Target,
            PrecisionMet = IsMet(tally, count),
            SampleCap = Batches.SamplesIn(Cap),
            Convergence = tally.Points(count, givesEnergy).ConvertAll(at => at with { Samples = Batches.SamplesIn(at.Samples) }),
        };
        List<string> warnings = [.. result.Warnings];
        if (Batches.Size > 1 && result.Indices.LossOfLoadProbability is { StandardError: 0, Value: > 0 and < 1 })
        {
            warnings.Add("Every batch had the same share of short samples, so its standard error is 0. That need not make it exact: "
                + Invariant($"a probability of a few times {1.0 / samples:G2} can go unseen."));
        }

        if (interrupted)
            warnings.Add(Invariant($"Interrupted after {samples:N0} samples."));
        if (summary.ShortfallChanceUpper95 is { } bound)
        {
            warnings.Add(Invariant(
                $"No shortfall was seen in {samples:N0} samples. The chance that a sample has one is below {bound:G3}, with 95% confidence."));
        }
        else if (summary.ShortSamples < Math.Min(samples, FewShortSamples))
        {
            warnings.Add(Invariant(
                $"Only {summary.ShortSamples} of {samples:N0} samples were short, too few to trust the standard errors. Raise --samples."));
        }

        if (Target is { } target && !summary.PrecisionMet && !interrupted && summary.ShortSamples > 0)
        {
            string least = samples < LeastSamples || summary.ShortSamples < LeastShortSamples
                ? Invariant($", and a run stops only once it has {LeastSamples:N0} samples, {LeastShortSamples} of them short")
                : "";
            warnings.Add(Invariant($"The precision of {target * 100:G3}% was not met within the cap of {summary.SampleCap:N0} samples: ")
                + Invariant($"the error is {RelativeError(tally, count) * 100:G3}%{least}. --samples raises the cap."));
        }

        return result with { Sampling = summary, Interrupted = interrupted, Warnings = warnings };
    }

    private double RelativeError(ConvergenceTally tally, long samples)
    {
        ConvergencePoint last = tally.Points(samples, givesEnergy)[^1];
        Estimate watched = last.UnservedEnergy ?? last.LossOfLoadProbability;
        return watched.StandardError / watched.Value;
    }
}
