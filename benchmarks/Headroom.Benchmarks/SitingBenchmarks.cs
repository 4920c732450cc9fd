using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>Whole siting studies on one thread, with the assessment of the plan, its runners-up and the base case.</summary>
[MemoryDiagnoser]
public class SitingBenchmarks
{
    private static readonly AutomaticMethod OneThread = new() { Threads = 1 };

    private readonly PowerSystem twelveAreas = SystemFile.Read(ExactBenchmarks.Example("twelve-area"));
    private readonly PowerSystem hourly = SystemFile.Read(ExactBenchmarks.Example("three-area"));
    private readonly SitingStudy fourUnits =
        new() { Add = 4, Objective = SitingObjective.LossOfLoadProbability, Method = OneThread };

    [Benchmark]
    public SitingOutcome FourUnitsProven() => fourUnits.Plan(twelveAreas);

    [Benchmark]
    public SitingOutcome FourUnitsByTabu() => (fourUnits with { Search = SitingSearch.Tabu }).Plan(twelveAreas);

    [Benchmark]
    public SitingOutcome BudgetWithStorage() => new SitingStudy { Budget = 2e8, Method = OneThread }.Plan(hourly);
}
