using System.Text.Json.Nodes;

namespace Headroom.Tests;

/// <summary>Systems of areas and limited energy, from their tables to the command's output. The values are worked by hand.</summary>
public class AreaCommandTests
{
    private const string Firm = "units.csv name,capacity_mw,forced_outage_rate | firm,";
    private const string Storage = "storage.csv name,discharge_mw,charge_mw,energy_mwh";
    private const string Lake = Storage + ",initial_fraction,inflow_mw,inflow_profile,fill_mw | lake,10,0,15,0,40,river,";
    private const string LakeLoad = "load.csv hour,load_mw | 1,11 | 2,11 | 3,11";
    private const string River = "profiles.csv hour,river | 1,1 | 2,0 | 3,0";

    [Theory]
    [InlineData(
        28, Firm + "100,0", "load.csv hour,load_mw | 1,0 | 2,200",
        Storage + ",charge_efficiency,discharge_efficiency,initial_fraction | b,100,100,100,0.9,0.8,0")]
    [InlineData(0, Firm + "10,0", "load.csv hour,load_mw | 1,15 | 2,20", Storage + " | brief,5,5,5 | long,5,5,10")]
    [InlineData(5, Firm + "1,0", LakeLoad, River, Lake)]
    [InlineData(16, Firm + "1,0", LakeLoad, River, Lake + "4")]
    [InlineData(
        3, Firm + "10,0", "load.csv hour,load_mw | 1,14 | 2,9 | 3,10 | 4,0",
        "demand_response.csv name,capacity_mw,energy_mwh,payback_mw,payback_h | d,5,5,5,2")]
    public void Limited_energy_leaves_what_is_worked_out(double unservedMwh, params string[] tables)
    {
        using TableFolder folder = new(tables);
        Assert.Equal(unservedMwh, CommandRun.Json("assess", folder.Root, "--samples", "100").Number("indices.eue"), 9);
    }

    [Fact]
    public void Spokes_share_the_hub()
    {
        JsonNode result = CommandRun.Json("assess", Repository.System("hub-and-spokes"), "--method", "sequential", "--samples", "100");
        string[] paths = ["indices.eue", "areas.east.eue", "areas.west.eue", "areas.hub.eue"];
        Assert.Equal([18, 6, 12, 0], paths.Select(path => Math.Round(result.Number(path), 6)));
    }

    [Fact]
    public void Failing_ties_and_stores_give_their_enumerated_risk()
    {
        using TableFolder pair = new(
            "units.csv name,area,capacity_mw,forced_outage_rate,mttr_h | a,A,15,0.1,20 | b,B,15,0.1,20",
            "ties.csv name,from,to,capacity_mw,forced_outage_rate,mttr_h | t,A,B,8,0.1,5",
            "load.csv hour,A,B | 1,8,9");
        SequentialSimulation method = new() { Samples = 50_000 };
        Assessment result = method.Assess(pair.Read());
        Reference.AssertNear("lolh=0.19 eue=0.647", result.Indices);
        Reference.AssertNear("eue=0.314", result.Areas["A"]);
        Reference.AssertNear("eue=0.333", result.Areas["B"]);

        string battery = Repository.System("one-battery");
        Reference.AssertNear("lolh=0.2 eue=1.5542", method.Assess(Formats.SystemFile.Read(battery)).Indices);
        Assert.Matches("storage.*sequential", CommandRun.Refusal("assess", battery, "--method", "exact"));
    }

    [Fact]
    public void Ties_and_stores_appear_in_every_view()
    {
        // B sends its 4 MW. The store covers the 2 MW left in hour 1, and half of them in hour 2, which is short.
        using TableFolder folder = new(
            "units.csv name,area,capacity_mw,forced_outage_rate | b,B,20,0",
            "load.csv hour,A,B | 1,6,0 | 2,6,0 | 3,2,0",
            "ties.csv name,from,to,capacity_mw | t,B,A,4",
            Storage + ",area | =s,5,5,3,A");
        string[] arguments = ["assess", folder.Root, "--samples", "10"];
        JsonNode result = CommandRun.Json(arguments), tie = result["interfaces"]![0]!, store = result["stored_energy"]![0]!;
        Assert.Equal(("A", 1, -4), ((string?)tie["from"], tie.Number("bottleneck_share"), tie.Number("bottleneck_flow_mw")));
        Assert.Equal((1, 2, 2), (store.Number("mean_mwh"), store.Number("least_step"), store.Number("final_mwh")));
        Assert.Equal([1, 0, 2], store["by_hour_of_day"]!.AsArray().Select(hour => hour!.Number("mean_mwh")));

        string text = CommandRun.Of([.. arguments, "--out", folder.PathOf("out")]).Output;
        Assert.Matches(@"(?s)\nA +B +1 +-4 +-4\n.*\n=s +1 +0 +2 +2\n", text);
        Assert.Equal("store,step,mean_mwh\n'=s,1,1\n'=s,2,0\n'=s,3,2\n", File.ReadAllText(folder.PathOf("out/stored_energy_steps.csv")));
        Assert.StartsWith("A,B,1,0,", File.ReadAllLines(folder.PathOf("out/interfaces.csv"))[1]);
    }

    [Fact]
    public void Check_sums_up_each_area()
    {
        JsonNode result = CommandRun.Json("check", AreaTablesTests.Sample);
        string[] paths =
        [
            "tie_count", "storage_mw", "storage_mwh", "demand_response_mw", "areas.south.peak_mw", "areas.north.installed_mw",
            "areas.hub.unit_count", "areas.hub.import_mw", "areas.north.import_mw",
        ];
        Assert.Equal([3, 25, 120.5, 5, 130, 121, 0, 55.5 + 70, 30], paths.Select(result.Number));
    }

    [Fact]
    public void The_example_is_short_a_few_hours_a_year()
    {
        JsonNode result = CommandRun.Json("assess", "three-area", "--samples", "200");
        Assert.InRange(result.Number("indices.lolh"), 1.5, 6);
        Assert.Equal("battery", (string?)result["stored_energy"]![0]!["store"]);
    }
}
