using BenchmarkDotNet.Attributes;
using Headroom.Formats;
using Headroom.Reports;

namespace Headroom.Benchmarks;

/// <summary>
/// The page of a simulation of 20 areas with 2,000 units and 100 stores. Its size is printed, and must be under 2 MB.
/// </summary>
[MemoryDiagnoser]
public class ReportBenchmarks
{
    private const long MostBytes = 2_000_000;

    private PowerSystem system = null!;
    private ResultObject result = null!;

    [Params(1, 4, 40)]
    public int Years { get; set; }

    [GlobalSetup]
    public void Simulate()
    {
        system = LargeSystem.Create(steps: Years * 8760);
        result = AssessmentResult.Describe(new SequentialSimulation { Samples = 20 }.Assess(system));
        long bytes = Page();
        Console.WriteLine($"// The report of {Years} years has {bytes:N0} bytes.");
        if (bytes >= MostBytes)
            throw new InvalidOperationException($"A report must stay under {MostBytes:N0} bytes.");
    }

    [Benchmark]
    public long Page()
    {
        using MemoryStream page = new();
        ReportPage.Write(result, new("assess", "", ["assess", "large"], "") { System = SystemOutline.Of(system) }, page);
        return page.Length;
    }
}
