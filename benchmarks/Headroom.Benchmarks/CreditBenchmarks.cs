using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>Whole searches, on one thread.</summary>
[MemoryDiagnoser]
public class CreditBenchmarks
{
    private readonly PowerSystem threeArea = SystemFile.Read(ExactBenchmarks.Example("three-area"));
    private readonly PowerSystem testSystem = SystemFile.Read(ExactBenchmarks.Example("ieee-rts-79"));

    /// <summary>Both credits to a standard error of 2% of the battery's power. The aim is under 20 s and 500 MB.</summary>
    [Benchmark]
    public CreditResult BatteryInThreeAreas() =>
        new CreditStudy { Method = new AutomaticMethod { Threads = 1 } }.Run(threeArea, CreditResource.Existing("battery"));

    [Benchmark]
    public CreditResult ExactCredit() => new CreditStudy().Run(testSystem, CreditResource.Candidate("new"));

    [Benchmark]
    public CapabilityResult ExactCapability() => new CapabilityStudy(Criterion.Limit("lole_daily_peak", 0.1)).Run(testSystem);
}
