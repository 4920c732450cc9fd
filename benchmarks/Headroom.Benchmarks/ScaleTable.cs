using System.Diagnostics;
using static System.FormattableString;

namespace Headroom.Benchmarks;

/// <summary>
/// Time and peak memory of the simulation as the large system grows tenfold in one respect. Each case runs in a process
/// of its own, since a process has only one peak.
/// </summary>
internal static class ScaleTable
{
    private static readonly Case[] Cases =
    [
        new("base"),
        new("units", Units: 20_000),
        new("areas", Areas: 200),
        new("areas and units", Areas: 200, Units: 20_000),
        new("steps", Steps: 87_600),
        new("samples", Samples: 10_000),
    ];

    /// <summary>Runs the case that is named, or else each case in turn.</summary>
    public static void Run(string? name)
    {
        if (name is not null)
        {
            Measure(Cases.Single(item => item.Name == name));
            return;
        }

        Console.WriteLine("| ten times the | load scale | `lolh` a year | CPU seconds | years a CPU second | peak memory, MB |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- |");
        foreach (Case item in Cases)
        {
            using Process child = Process.Start("dotnet", [typeof(ScaleTable).Assembly.Location, "scale", item.Name]);
            child.WaitForExit();
            Environment.ExitCode |= child.ExitCode;
        }
    }

    private static void Measure(Case item)
    {
        PowerSystem generated = LargeSystem.Create(item.Areas, item.Units, item.Steps);
        double yearsInPeriod = item.Steps / 8760.0, scale = ScaleForThreeHours(generated, yearsInPeriod);
        GC.Collect();
        TimeSpan before = Environment.CpuUsage.TotalTime;
        double hours = Hours(generated.WithLoadScale(scale), item.Samples) / yearsInPeriod;
        double seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        using Process process = Process.GetCurrentProcess();
        Console.WriteLine(
            Invariant($"| {item.Name} | {scale:F3} | {hours:F1} | {seconds:F1} | {item.Samples * yearsInPeriod / seconds:F0} | ")
            + Invariant($"{process.PeakWorkingSet64 / 1e6:F0} |"));
    }

    /// <summary>Short steps cost the most, so sizes compare fairly only at about the same risk.</summary>
    private static double ScaleForThreeHours(PowerSystem system, double yearsInPeriod)
    {
        // From below, since a load far too heavy is slow to simulate.
        double scale = 0.3;
        foreach ((double stride, int samples) in new[] { (0.03, 2), (0.006, 20), (0.001, 50) })
        {
            while (Hours(system.WithLoadScale(scale + stride), samples) < 3 * yearsInPeriod)
                scale += stride;
            GC.Collect();
        }

        return scale;
    }

    private static double Hours(PowerSystem system, int samples) =>
        new SequentialSimulation { Samples = samples, Threads = 1 }.Assess(system).Indices.LossOfLoadHours!.Value.Value;

    private sealed record Case(string Name, int Areas = 20, int Units = 2000, int Steps = 8760, int Samples = 1000);
}
