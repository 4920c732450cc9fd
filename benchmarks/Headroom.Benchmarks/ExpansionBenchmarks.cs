using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>Eleven years of Myanmar at 10% growth, each with its deterministic plan.</summary>
[MemoryDiagnoser]
public class ExpansionBenchmarks
{
    private readonly PowerSystem myanmar = SystemFile.Read(ExactBenchmarks.Example("myanmar-2003"));

    private readonly ExpansionStudy study = new()
    {
        PeaksMw = ExpansionStudy.Growing(890, 10, 11),
        Criteria = [Criterion.Limit("lole_daily_peak", 1)],
        DiscountPercent = 8,
    };

    [Benchmark]
    public ExpansionPlan Myanmar() => study.Plan(myanmar);

    [Benchmark]
    public ExpansionPlan MyanmarUnderForecast() => study.Plan(myanmar.WithUncertainty(LoadUncertainty.UnderForecast(4)));

    [Benchmark]
    public ExpansionPlan MyanmarThreeKinds() =>
        study.Plan(myanmar.WithCandidates(Offer("small", 25, 30), Offer("medium", 50, 55), Offer("large", 100, 100)));

    private static Candidate Offer(string name, double mw, double cost) =>
        new(new GeneratingUnit(name, mw) { Outage = OutageModel.FromForcedOutageRate(0.02) }) { Cost = cost };
}
