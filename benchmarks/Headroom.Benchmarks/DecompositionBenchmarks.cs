using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>Decomposition on one thread. The twelve-area system's probability of loss is well within 1% when it ends.</summary>
[MemoryDiagnoser]
public class DecompositionBenchmarks
{
    private readonly PowerSystem threeAreas = Read("three-area-costs"), twelveAreas = Read("twelve-area");
    private readonly LoadSeries hourly = (LoadSeries)SystemFile.Read(ExactBenchmarks.Example("three-area")).Load;

    [Benchmark]
    public Assessment ThreeAreas() => new DecompositionMethod { Threads = 1 }.Assess(threeAreas);

    [Benchmark]
    public Assessment TwelveAreas() => new DecompositionMethod { Threads = 1 }.Assess(twelveAreas);

    [Benchmark]
    public ClusteredLoad FiftyLevels() => new LoadClustering(50).Cluster(hourly);

    private static PowerSystem Read(string name) => SystemFile.Read(ExactBenchmarks.Example(name));
}
