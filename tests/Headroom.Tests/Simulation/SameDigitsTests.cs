using System.Diagnostics;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>One seed gives one result.</summary>
public class SameDigitsTests
{
    [Fact]
    public void Threads_and_row_order_change_no_digit()
    {
        var system = SystemFile.Read("ieee-rts-79-derated");
        var one = new SequentialSimulation { Precision = 0.03, Threads = 1 }.Assess(system);
        var many = new SequentialSimulation { Precision = 0.03, Threads = 5 }
            .Assess(system.WithEquipment(system.Equipment.Reverse()));

        Assert.Equal(one.Indices, many.Indices);
        Assert.Equal(one.Sampling!.Convergence, many.Sampling!.Convergence);
        Assert.Equal(one.Distributions.SelectMany(x => x.Bins), many.Distributions.SelectMany(x => x.Bins));
        Assert.Equal(one.Steps!.UnservedMw, many.Steps!.UnservedMw);
        Assert.NotEqual(one.Indices, new SequentialSimulation { Precision = 0.03, Seed = 2 }.Assess(system).Indices);
    }

    [Fact]
    public void Another_unit_leaves_the_other_histories_as_they_were()
    {
        var system = SystemFile.Read("ieee-rts-79");
        var tiny = new GeneratingUnit("A", 0.001) { Outage = OutageModel.FromMeanTimes(100, 10) };
        double Energy(PowerSystem x) =>
            new SequentialSimulation { Samples = 200 }.Assess(x).Indices.ExpectedUnservedEnergy!.Value.Value;

        Assert.InRange(Energy(system) - Energy(system.WithAdded(tiny)), 0.001, 0.02);
    }

    [Fact]
    public void The_width_of_vectors_changes_no_digit() => AssertSameAtEveryWidth("ieee-rts-79-derated", "1000");

    [Fact]
    public void The_width_of_vectors_changes_no_digit_of_a_network_with_storage()
    {
        var system = Enumerable.Range(0, 1000).Select(seed => new RandomNetwork(seed, steps: 700).Create())
            .First(x => x is { Load.Areas.Length: > 3, Stores.Length: > 2, DemandResponses.Length: > 0 });
        using var folder = new TableFolder();
        SystemFile.Write(system, folder.PathOf("network"));

        Assert.Contains("\"stored_energy\"", AssertSameAtEveryWidth(folder.PathOf("network"), "20"));
    }

    private static string AssertSameAtEveryWidth(string system, string samples)
    {
        var command = Path.Combine(AppContext.BaseDirectory, "headroom.dll");
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string Output(string? disabled)
        {
            string[] arguments = [command, "assess", system, "--method", "sequential", "--samples", samples, "--json"];
            var start = new ProcessStartInfo(host, arguments) { RedirectStandardOutput = true };
            if (disabled is not null)
                start.Environment[$"DOTNET_Enable{disabled}"] = "0";
            using var process = Process.Start(start)!;
            return process.StandardOutput.ReadToEnd();
        }

        var widest = Output(null);
        Assert.Contains("\"eue\"", widest);
        Assert.All(["AVX512", "AVX2", "HWIntrinsic"], disabled => Assert.Equal(widest, Output(disabled)));
        return widest;
    }
}
