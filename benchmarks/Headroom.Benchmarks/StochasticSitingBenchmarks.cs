using BenchmarkDotNet.Attributes;
using Headroom.Formats;
using Headroom.Optimization;

namespace Headroom.Benchmarks;

/// <summary>The searches that use a solver, without the assessment of the plans that they find.</summary>
[MemoryDiagnoser]
public class StochasticSitingBenchmarks
{
    private static readonly Damage Surveyed = Damage.Exponential(6.48005, 0.38489, -0.02248);

    private readonly PowerSystem threeAreas = SystemFile.Read(ExactBenchmarks.Example("three-area-costs"));
    private readonly PowerSystem twelveAreas = SystemFile.Read(ExactBenchmarks.Example("twelve-area"));

    [Benchmark]
    public int[] ThreeAreasLShaped() =>
        Search(new() { Add = 2, Damage = Surveyed, Search = new LShapedSearch() }, threeAreas);

    [Benchmark]
    public int[] TwelveAreasSampleAverage() => Search(new() { Add = 4, Search = new SampleAverageSearch() }, twelveAreas);

    private static int[] Search(SitingStudy study, PowerSystem system)
    {
        SearchLog log = new(study.Search.Name);
        study.Search.Run(new(study, system, null, CancellationToken.None), log);
        return log.Ranked[0];
    }
}
