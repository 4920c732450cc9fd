using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>Schedules of IEEE RTS-79 and of the three-area example, and the exact risk under one.</summary>
[MemoryDiagnoser]
public class MaintenanceBenchmarks
{
    private readonly PowerSystem rts = SystemFile.Read(ExactBenchmarks.Example("ieee-rts-79"));
    private readonly PowerSystem threeArea = SystemFile.Read(ExactBenchmarks.Example("three-area"));
    private readonly PowerSystem levelled;

    public MaintenanceBenchmarks() =>
        levelled = new MaintenanceStudy { Search = MaintenanceSearch.Levelled }.Schedule(rts).System;

    [Benchmark]
    public Assessment RtsExactWithMaintenance() => new ExactMethod().Assess(levelled);

    [Benchmark]
    public MaintenanceSchedule RtsLeastRisk() => new MaintenanceStudy().Schedule(rts);

    [Benchmark]
    public MaintenanceSchedule ThreeAreaLeastRisk() => new MaintenanceStudy().Schedule(threeArea);
}
