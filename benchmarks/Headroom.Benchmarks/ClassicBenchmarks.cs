using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>The classic analytical methods and production costing on IEEE RTS-79, from the system in memory.</summary>
public class ClassicBenchmarks
{
    private readonly PowerSystem system = WithCosts(SystemFile.Read(ExactBenchmarks.Example("ieee-rts-79")));

    [Benchmark]
    public Assessment Enumeration() => new EnumerationMethod().Assess(system);

    [Benchmark]
    public Assessment Segmentation() => new SegmentationMethod().Assess(system);

    [Benchmark]
    public Assessment Cumulant() => new CumulantMethod().Assess(system);

    [Benchmark]
    public Assessment Fourier() => new FourierMethod().Assess(system);

    [Benchmark]
    public ProductionCost CostByConvolution() => ProductionCost.Of(system, new ExactMethod());

    [Benchmark]
    public ProductionCost CostOfAThousandYears() =>
        ProductionCost.Of(system, new SequentialSimulation { Samples = 1000, Threads = 1 });

    /// <summary>Assumed costs, by which larger units are cheaper.</summary>
    private static PowerSystem WithCosts(PowerSystem system) =>
        system.WithEquipment(system.Units.Select(unit => unit with { CostPerMwh = 4000 / unit.CapacityMw.Nominal }));
}
