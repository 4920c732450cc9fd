using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>The exact method from a system in memory to its indices. Nothing is kept from one call to the next.</summary>
public class ExactBenchmarks
{
    private readonly ExactMethod method = new();
    private readonly ExactMethod withoutFrequency = new() { SkipsFrequency = true };
    private readonly ExactMethod wellBeing = new() { WellBeing = true };
    private readonly PowerSystem testSystem = SystemFile.Read(Example("ieee-rts-79"));
    private readonly PowerSystem oneDecimal = Synthetic(units: 2000, decimals: 1, windFarms: 0);
    private readonly PowerSystem sixDecimals = Synthetic(units: 2000, decimals: 6, windFarms: 0);
    private readonly PowerSystem windy = Synthetic(units: 100, decimals: 0, windFarms: 50);

    [Benchmark]
    public Assessment IeeeRts79() => method.Assess(testSystem);

    [Benchmark]
    public Assessment TwoThousandUnits() => method.Assess(oneDecimal);

    [Benchmark]
    public Assessment IeeeRts79WithoutFrequency() => withoutFrequency.Assess(testSystem);

    [Benchmark]
    public Assessment TwoThousandUnitsWithoutFrequency() => withoutFrequency.Assess(oneDecimal);

    [Benchmark]
    public Assessment IeeeRts79WellBeing() => wellBeing.Assess(testSystem);

    [Benchmark]
    public Assessment TwoThousandUnitsWellBeing() => wellBeing.Assess(oneDecimal);

    [Benchmark]
    public CapacityOutageTable IeeeRts79Table() => CapacityOutageTable.Of(testSystem);

    [Benchmark]
    public Assessment TwoThousandUnitsOnAGrid() => method.Assess(sixDecimals);

    [Benchmark]
    public Assessment FiftyWindFarmsThatFail() => method.Assess(windy);

    /// <summary>
    /// Units of 10 to 600 MW that are down 2 to 12% of the time, and farms with a profile each, over 8,760 hours.
    /// </summary>
    private static PowerSystem Synthetic(int units, int decimals, int windFarms)
    {
        Random random = new(1);
        double[] Year(double from, double to) => [.. Enumerable.Range(0, 8760).Select(_ => from + (to - from) * random.NextDouble())];
        GeneratingUnit Unit(int i) => new(
            $"G{i}", new(Math.Round(10 + 590 * random.NextDouble(), decimals), i < units ? null : new($"P{i}", Year(0, 1))))
        {
            Outage = OutageModel.FromForcedOutageRate(0.02 + 0.1 * random.NextDouble(), 50),
        };
        GeneratingUnit[] all = [.. Enumerable.Range(0, units + windFarms).Select(Unit)];
        double peakMw = 0.91 * all.Sum(unit => unit.CapacityMw.Nominal * (unit.CapacityMw.Profile is null ? 1 : 0.3));
        return new(LoadSeries.Hourly(Year(peakMw / 2, peakMw)), all);
    }

    internal static string Example(string name)
    {
        DirectoryInfo? folder = new(AppContext.BaseDirectory);
        while (folder is not null && !Directory.Exists(Path.Combine(folder.FullName, "examples", name)))
            folder = folder.Parent;
        return Path.Combine(folder?.FullName ?? ".", "examples", name);
    }
}
