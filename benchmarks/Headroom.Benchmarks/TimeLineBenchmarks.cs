using System.Globalization;
using BenchmarkDotNet.Attributes;
using Headroom.Formats;
using NodaTime;

namespace Headroom.Benchmarks;

/// <summary>Forty years of one hourly load, whose times are most of the work. Each form must take well under a second.</summary>
[MemoryDiagnoser]
public class TimeLineBenchmarks
{
    private string folder = "";

    /// <summary>No change of the clocks; a zone that is tried early; one that only a search of all zones finds.</summary>
    [Params("UTC", "America/New_York", "America/Santiago")]
    public string Zone { get; set; } = "";

    [Params("yyyy-MM-dd HH:mm", "M/d/yyyy h:mm tt")]
    public string Spelling { get; set; } = "";

    [GlobalSetup]
    public void WriteLocalTimes()
    {
        folder = Directory.CreateTempSubdirectory("headroom-").FullName;
        File.WriteAllText(Path.Combine(folder, "units.csv"), "name,capacity_mw,forced_outage_rate\ngas,100,0.05\n");
        ZonedDateTime start = Instant.FromUtc(1980, 1, 1, 0, 0).InZone(DateTimeZoneProviders.Tzdb[Zone]);
        IEnumerable<string> rows = Enumerable.Range(0, 40 * 8766).Select(
            hour => start.PlusHours(hour).ToDateTimeUnspecified().ToString(Spelling, CultureInfo.InvariantCulture) + ",50");
        File.WriteAllLines(Path.Combine(folder, "load.csv"), rows.Prepend("time,load_mw"));
    }

    [Benchmark]
    public PowerSystem Read() => SystemFile.Read(folder);

    [GlobalCleanup]
    public void Delete() => Directory.Delete(folder, recursive: true);
}
