namespace Headroom;

/// <summary>How a run of samples went.</summary>
/// <param name="Samples">How many were drawn.</param>
/// <param name="Seed">The seed.</param>
/// <param name="ShortSamples">How many of them had any shortfall.</param>
internal sealed record SamplingSummary(long Samples, long Seed, long ShortSamples)
{
    /// <summary>The relative standard error that was asked for, if any.</summary>
    public double? PrecisionTarget { get; init; }

    /// <summary>Whether the run stopped because it met <see cref="PrecisionTarget"/>.</summary>
    public bool PrecisionMet { get; init; }

    /// <summary>The most samples that the run would have drawn.</summary>
    public long SampleCap { get; init; }

    /// <summary>The estimates at rising counts of samples, ending with the last.</summary>
    public IReadOnlyList<ConvergencePoint> Convergence { get; init; } = [];

    /// <summary>
    /// Whether the samples are of what a decomposition left. <see cref="ShortSamples"/> then counts those that bear on the
    /// precision, and says nothing of the system's risk.
    /// </summary>
    public bool IsOfRemainder { get; init; }

    /// <summary>Where no sample was short: the 95% upper bound on the chance that one is, 1 − 0.05^(1/n).</summary>
    public double? ShortfallChanceUpper95 => ShortSamples == 0 && !IsOfRemainder ? 1 - Math.Exp(Math.Log(0.05) / Samples) : null;
}

/// <summary>The main indices after so many samples; unserved energy is null where the load cannot give it.</summary>
internal sealed record ConvergencePoint(long Samples, Estimate LossOfLoadProbability, Estimate? UnservedEnergy);
