using System.Globalization;
using BenchmarkDotNet.Attributes;
using Headroom.Formats;

namespace Headroom.Benchmarks;

/// <summary>Hourly load for 20 areas. Forty years must be read in under 3 s and 500 MB, and cost about ten times four.</summary>
[MemoryDiagnoser]
public class ReadingBenchmarks
{
    private const int Areas = 20;

    private string folder = "";

    [Params(4, 40)]
    public int Years { get; set; }

    /// <summary>With semicolons, decimal commas, thousands points and loads in kW, or in Headroom's own form.</summary>
    [Params(false, true)]
    public bool AsSavedInGermany { get; set; }

    [GlobalSetup]
    public void Write()
    {
        folder = Directory.CreateTempSubdirectory("headroom-").FullName;
        File.WriteAllText(Path.Combine(folder, "units.csv"), "name,area,capacity_mw,forced_outage_rate\ngas,a0,100,0.05\n");
        NumberFormatInfo german = new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." };
        (char delimiter, string measure) = AsSavedInGermany ? (';', " (kW)") : (',', "");
        using StreamWriter load = new(Path.Combine(folder, "load.csv"));
        load.WriteLine(string.Join(delimiter, Enumerable.Range(0, Areas).Select(area => $"a{area}{measure}").Prepend("time")));
        Random random = new(1);
        for (int hour = 0; hour < Years * 8760; hour++)
        {
            load.Write(new DateTime(1980, 1, 1).AddHours(hour).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture));
            for (int area = 0; area < Areas; area++)
            {
                double mw = 500 + 2000 * random.NextDouble();
                load.Write(delimiter);
                load.Write(
                    AsSavedInGermany ? (1000 * mw).ToString("N1", german) : mw.ToString("F1", CultureInfo.InvariantCulture));
            }

            load.WriteLine();
        }
    }

    [GlobalCleanup]
    public void Delete() => Directory.Delete(folder, recursive: true);

    [Benchmark]
    public PowerSystem Read() => SystemFile.Read(folder);
}
