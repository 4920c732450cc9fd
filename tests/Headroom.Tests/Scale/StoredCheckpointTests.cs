using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>What a later release owes to the checkpoints of an earlier one.</summary>
public sealed class StoredCheckpointTests : IDisposable
{
    /// <summary>What each engine version draws, from 1 on. A new version adds a line; none that was released ever changes.</summary>
    private static readonly string[] DigitsOfEngine =
    [
        "6be433d8d3923aae",
    ];

    private static readonly string Samples = Path.Combine(Repository.Root, "tests", "Headroom.Tests", "Samples");
    private readonly TableFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Other_digits_need_a_new_engine_version()
    {
        (string System, double Scale, MonteCarloMethod Method)[] runs =
        [
            ("ieee-rts-79-derated", 1.1, new SequentialSimulation { Samples = 40, WellBeing = true }),
            ("ieee-rts-79-maintenance", 1.1, new SequentialSimulation { Samples = 40 }),
            ("three-area", 1.1, new SequentialSimulation { Samples = 20 }),
            ("three-area-costs", 1.2, new StateSampling { Samples = 5000 }),
            ("three-area-costs", 1.2, new LatinHypercubeSampling { Samples = 5000 }),
            ("ieee-rts-79-maintenance", 1.2, new DiscreteLatinSampling { Samples = 5000 }),
            ("ieee-rts-79-derated", 1.1, new TransitionSampling { Samples = 20 }),
        ];
        string digits = string.Concat(runs.Select(run => Digits(
            SystemFile.Read(Repository.System(run.System)).WithLoadScale(run.Scale).WithUncertainty(LoadUncertainty.Normal(2)),
            run.Method)));

        // These add laws of duration, chances that vary, reservoirs and demand response.
        for (int seed = 0; seed < 24; seed += seed % 8 == 3 ? 5 : 1)
            digits += Digits(new RandomSystem(seed).Build(), new SequentialSimulation { Samples = 200, Seed = seed });

        string drawn = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(digits)))[..16];
        Assert.True(
            drawn == DigitsOfEngine.ElementAtOrDefault(RunKey.CurrentEngine - 1),
            $"A seed gives other digits, or a system another digest. Raise RunKey.CurrentEngine and add \"{drawn}\" to DigitsOfEngine.");
    }

    [Theory]
    [InlineData("sequential")]
    [InlineData("well-being")]
    [InlineData("transition")]
    public void The_parts_of_format_1_give_the_figures_that_they_gave(string run)
    {
        string sample = Path.Combine(Samples, "checkpoint-1");
        JsonNode merged = CommandRun.Json(["merge", .. Directory.GetFiles(sample, $"{run}-*"), "--report", folder.PathOf("page.html")]);

        Assert.Empty(Leaves(JsonNode.Parse(File.ReadAllText(Path.Combine(sample, $"{run}.json")))).Except(Leaves(merged)));
    }

    [Fact]
    public void Finished_parts_of_another_engine_open_but_mix_with_none()
    {
        string[] assess = ["assess", "three-area", "--samples", "10", "--load-scale", "1.2"];
        string[] Part(int number) => [.. assess, "--shard", $"{number}/2", "--checkpoint", folder.PathOf($"{number}")];
        string[] merge = ["merge", folder.PathOf("1"), folder.PathOf("2")];
        CommandRun.Json(Part(1));
        CommandRun.Json(Part(2));

        Age("2");
        Assert.Contains("2' is not of the same run", CommandRun.Refusal(merge));
        Age("1");
        JsonNode merged = CommandRun.Json(merge);
        Assert.True(JsonNode.DeepEquals(CommandRun.Json(assess)["indices"], merged["indices"]));
        Assert.Contains("engine version 0", merged["warnings"]!.ToJsonString());
        Assert.True((bool)CommandRun.Json(Part(1))["finished"]!);
        Age("1", isFinished: false);
        Assert.Contains("engine version 0", CommandRun.Refusal(Part(1)));
    }

    [Fact]
    public void A_later_format_is_told_from_damage()
    {
        byte[] content = [.. "Headroom checkpoint\n"u8, 2, 0, 0, 0, 7];
        File.WriteAllBytes(folder.PathOf("later"), [.. content, .. SHA256.HashData(content)]);
        Assert.Contains("format 2", CommandRun.Refusal("merge", folder.PathOf("later")));
    }

    /// <summary>Each value with its path. A later release may add to a document, but changes nothing in it.</summary>
    private static IEnumerable<string> Leaves(JsonNode? node) => node switch
    {
        JsonObject parts => parts.SelectMany(part => Leaves(part.Value)),
        JsonArray items => items.SelectMany(Leaves),
        JsonValue value when value.TryGetValue(out double number) => [FormattableString.Invariant($"{node.GetPath()} {number:G13}")],
        _ => [$"{node?.GetPath()} {node}"],
    };

    /// <summary>Ten digits of each index, since the last bits of a logarithm differ between platforms.</summary>
    private static string Digits(PowerSystem system, MonteCarloMethod method)
    {
        Assessment result = method.Assess(system);
        return SystemDigest.Of(system) + string.Concat(result.Areas.Values.Append(result.Indices)
            .SelectMany(indices => indices.Given()).Select(item => FormattableString.Invariant($"{item.Estimate.Value:G10} ")));
    }

    private void Age(string file, bool isFinished = true)
    {
        Checkpoint saved = CheckpointFile.Find(folder.PathOf(file))!;
        RunPart part = saved.Part with { Key = saved.Part.Key with { Engine = 0 }, IsFinished = isFinished };
        CheckpointFile.Write(folder.PathOf(file), saved with { Part = part });
    }
}
