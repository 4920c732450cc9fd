using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>Chains of 1,000 states whose rates lie nine orders apart, and the transformer's cheapest inspection rates.</summary>
[MemoryDiagnoser]
public class EquipmentBenchmarks
{
    private const int States = 1_000;

    private readonly MarkovTransition[] sparse = Chain(5), dense = Chain(States - 1);
    private readonly MarkovStudy study = new() { Failed = [$"{States - 1}"] };
    private readonly AssetModel transformer = AssetFile.Read("transformer");

    [Benchmark]
    public MarkovSolution SparseChain() => study.Solve(sparse);

    [Benchmark]
    public MarkovSolution DenseChain() => study.Solve(dense);

    [Benchmark]
    public MarkovSolution StiffChainOverTime() => (study with { TimesYears = [0.1, 1, 10, 40] }).Solve(sparse);

    [Benchmark]
    public AssetOutcome TransformerOptimum() => transformer.Optimize();

    [Benchmark]
    public AssetOutcome TransformerOptimumForRequiredLife() => transformer.Optimize(leastLifeYears: 6_900);

    /// <summary>A ring, with further transitions to states at random.</summary>
    private static MarkovTransition[] Chain(int waysOut)
    {
        Random random = new(1);
        string[] names = [.. Enumerable.Range(0, States).Select(state => $"{state}")];
        MarkovTransition Move(int from, int way) => new(
            names[from],
            names[(from + (way == 0 ? 1 : random.Next(1, States))) % States],
            Math.Pow(10, 9 * random.NextDouble() - 4),
            1);
        return [.. Enumerable.Range(0, States).SelectMany(from => Enumerable.Range(0, waysOut).Select(way => Move(from, way)))];
    }
}
