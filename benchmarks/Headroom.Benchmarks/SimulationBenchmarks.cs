using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>The simulation in sequence on one thread. Times are for one year, with its share of setting up the run.</summary>
public class SimulationBenchmarks
{
    private const int TestSystemYears = 100_000, LargeYears = 200;

    private readonly PowerSystem testSystem = SystemFile.Read(ExactBenchmarks.Example("ieee-rts-79"));
    private readonly PowerSystem large = LargeSystem.Create();

    [Benchmark(OperationsPerInvoke = TestSystemYears)]
    public Assessment IeeeRts79() => new SequentialSimulation { Samples = TestSystemYears, Threads = 1 }.Assess(testSystem);

    [Benchmark(OperationsPerInvoke = LargeYears)]
    public Assessment TwentyAreas() => new SequentialSimulation { Samples = LargeYears, Threads = 1 }.Assess(large);
}
