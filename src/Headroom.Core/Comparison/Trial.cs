namespace Headroom;

/// <summary>What one method made of a system in a <see cref="MethodComparison"/>.</summary>
/// <param name="Method">Its name.</param>
/// <param name="Result">Null if it refused or ran out of time.</param>
/// <param name="Seconds">The time by the clock.</param>
internal sealed record Trial(string Method, Assessment? Result, double Seconds)
{
    /// <summary>Why there is no result.</summary>
    public string? Reason { get; init; }

    /// <summary>The index of <see cref="SampleFit"/>, for a method that samples states.</summary>
    public double? Fit { get; init; }

    /// <summary>The variance that an index would have after one second of sampling: its variance times the time.</summary>
    public double? VarianceAfterOneSecond(IndexDefinition index) =>
        Result is { Sampling.ShortSamples: > 0 } && index.Of(Result.Indices) is { StandardError: double error }
            ? error * error * Seconds
            : null;

    /// <summary>How far an index is above that of a reference, in percent; null where either lacks it, or that is 0.</summary>
    public double? ErrorPercent(IndexDefinition index, Assessment? reference) =>
        Result is not null && reference is not null && index.Of(reference.Indices) is { Value: > 0 and double truth }
            && 100 * (index.Of(Result.Indices)?.Value - truth) / truth is { } error && double.IsFinite(error)
            ? error
            : null;
}
