using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>
/// The samplers on IEEE RTS-79, on one thread. Times are for one state, one period of transitions, or one whole search.
/// </summary>
[MemoryDiagnoser]
public class SamplingBenchmarks
{
    private const int States = 5_000_000, Periods = 10_000;

    private readonly PowerSystem system = SystemFile.Read(ExactBenchmarks.Example("ieee-rts-79"));

    [Benchmark(OperationsPerInvoke = States)]
    public Assessment Sampling() => new StateSampling { Samples = States, Threads = 1 }.Assess(system);

    [Benchmark(OperationsPerInvoke = States)]
    public Assessment Latin() => new LatinHypercubeSampling { Samples = States, Threads = 1 }.Assess(system);

    [Benchmark(OperationsPerInvoke = States)]
    public Assessment DiscreteLatin() => new DiscreteLatinSampling { Samples = States, Threads = 1 }.Assess(system);

    [Benchmark(OperationsPerInvoke = Periods)]
    public Assessment Transition() => new TransitionSampling { Samples = Periods, Threads = 1 }.Assess(system);

    [Benchmark]
    public Assessment Population() => new PopulationSearch().Assess(system);
}
