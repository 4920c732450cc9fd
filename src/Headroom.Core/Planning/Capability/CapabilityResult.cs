namespace Headroom;

/// <summary>What a <see cref="CapabilityStudy"/> found.</summary>
public sealed record CapabilityResult
{
    internal CapabilityResult()
    {
    }

    /// <summary>The greatest forecast peak of all areas together that meets every criterion.</summary>
    public Estimate PeakMw { get; internal init; }

    /// <summary>The criterion that a greater peak would break first.</summary>
    public Criterion Binding { get; internal init; } = null!;

    /// <summary>The system at that peak, by the method and on the samples of the search.</summary>
    public Assessment AtPeak { get; internal init; } = null!;

    /// <summary>The risk against the peak, by rising peak.</summary>
    public IReadOnlyList<(double PeakMw, Indices Indices)> Curve { get; internal init; } = [];

    /// <summary>What a reader must know before relying on the figures.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal IReadOnlyList<PeakBound> Bounds { get; init; } = [];

    internal SearchCourse Course { get; init; } = new();
}
