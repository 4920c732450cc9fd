namespace Headroom.Cli;

/// <summary>Every value of <c>--method</c>; the first is the default.</summary>
internal static class MethodList
{
    public static IReadOnlyList<Entry> All { get; } =
    [
        new("auto", () => new AutomaticMethod()),
        new("exact", () => new ExactMethod()),
        new("sequential", () => new SequentialSimulation()),
        new("enumeration", () => new EnumerationMethod()),
        new("segmentation", () => new SegmentationMethod()),
        new("cumulant", () => new CumulantMethod()),
        new("fft", () => new FourierMethod()),
        new("decomposition", () => new DecompositionMethod()),
        new("sampling", () => new StateSampling()),
        new("latin", () => new LatinHypercubeSampling()),
        new("discrete-latin", () => new DiscreteLatinSampling()),
        new("transition", () => new TransitionSampling()),
        new("population", () => new PopulationSearch()),
    ];

    internal sealed record Entry(string Name, Func<AssessmentMethod> Create);
}
