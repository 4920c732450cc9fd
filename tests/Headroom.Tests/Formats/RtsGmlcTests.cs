using System.Text.Json.Nodes;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>A folder of assumed data in the upstream layout, with each of its traps, and the published data itself.</summary>
public sealed class RtsGmlcTests : IDisposable
{
    private static readonly string[] Files =
    [
        "SourceData/bus.csv Bus ID,Bus Name,Area | 11,Oak,1 | 12,Elm,1 | 21,Ash,2",
        "SourceData/gen.csv GEN UID,Gen ID,Bus ID,Unit Type,PMax MW,PMin MW,FOR,MTTF Hr,MTTR Hr,Scheduled Maint Weeks,HR_incr_4,"
            + "Pump Load MW,Storage Roundtrip Efficiency | steam,1,11,STEAM,80,20,0.2,400,100,3,NA,0,0"
            + " | river,1,12,HYDRO,40,0,0.05,950,50,1,NA,0,0 | wind,1,21,WIND,20,0,0,0,0,0,NA,0,0"
            + " | spinner,1,21,SYNC_COND,0,0,0,0,0,0,NA,0,0 | tower,1,21,CSP,30,5,0.1,90,10,0,NA,0,0"
            + " | cell,1,12,STORAGE,8,0,0,0,0,0,NA,6,90",
        "SourceData/storage.csv GEN UID,Storage,Max Volume GWh,Initial Volume GWh,position | tower,salt,0.25,0,head"
            + " | cell,low,0.5,0.5,tail | cell,high,0.032,0.008,head | river,lake,2,1,head",
        "SourceData/branch.csv UID,From Bus,To Bus,Cont Rating,LTE Rating,Perm OutRate,Duration"
            + " | inner,11,12,99,99,1,9 | ac,21,11,25,35,2,12",
        "SourceData/dc_branch.csv UID,From Bus,To Bus,MW Load,Line FOR Perm,MTTR Line Hours | dc,12,21,15,0.5,6",
        "SourceData/timeseries_pointers.csv Simulation,Category,Object,Parameter,Scaling Factor,Data File"
            + " | DAY_AHEAD,Area,1,MW Load,500,../series/load.csv | DAY_AHEAD,Area,2,MW Load,500,../series/load.csv"
            + " | DAY_AHEAD,Generator,river,PMax MW,42,../SERIES/Units.csv"
            + " | DAY_AHEAD,Generator,river,PMin MW,42,../SERIES/Units.csv"
            + " | DAY_AHEAD,Generator,wind,PMax MW,20,../series/units.csv"
            + " | DAY_AHEAD,Generator,salt,Natural_Inflow,30,../series/units.csv"
            + " | DAY_AHEAD,Reserve,Spin,Requirement,1,../absent.csv | REAL_TIME,Generator,wind,PMax MW,20,../absent.csv",
        "series/load.csv Year,Month,Day,Period,1,2 | 2032,2,28,24,50,7.5 | 2032,2,29,1,60,9",
        "series/units.csv Year,Month,Day,Period,wind,tower,river | 2032,2,28,24,5,0,10 | 2032,2,29,1,15,48,30",
    ];

    private readonly TableFolder folder = new();

    private string Target => folder.PathOf("out");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("RTS_Data")]
    [InlineData("RTS_Data/SourceData")]
    public void Each_part_of_the_layout_reaches_the_tables(string start)
    {
        WriteFiles();

        JsonNode result = CommandRun.Json("import", "rts-gmlc", folder.PathOf(start), "--out", Target);

        PowerSystem system = SystemFile.Read(Target, Assert.Fail);
        var load = (LoadSeries)system.Load;
        Assert.Equal((new DateTime(2032, 2, 28, 23, 0, 0), 1), (load.Timeline.Start, load.Timeline.StepHours));
        Assert.Equal([50, 60, 7.5, 9], (double[])[.. load.AreaMw(0), .. load.AreaMw(1)]);
        Assert.Equal(
            [("river", "1", 10, 30, 0.05), ("steam", "1", 80, 80, 0.2), ("wind", "2", 5, 15, 0)],
            system.Units.Select(unit =>
                (unit.Name, unit.Area, unit.CapacityMw.At(0), unit.CapacityMw.At(1), unit.Outage.ForcedOutageRate)));
        Assert.Equal((100, 3), (system.Units[1].Outage.MeanTimeToRepair, system.Units[1].MaintenanceWeeks));
        Assert.Equal(
            [(8, 6, 32, 0.25, 0.9, 0, 0), (30, 0, 250, 0, 1, 48, 0.1)],
            system.Stores.Select(store => (
                store.DischargeMw.Max, store.ChargeMw.Max, store.EnergyMwh.Max, store.InitialFraction,
                store.ChargeEfficiency.Max, store.InflowMw.At(1), store.Outage.ForcedOutageRate)));
        Assert.Equal(
            [("2", "1", 25, 4380, 12), ("1", "2", 15, 17_520, 6)],
            system.Ties.Select(tie =>
                (tie.From, tie.To, tie.CapacityMw.Max, tie.Outage.MeanTimeToFailure, tie.Outage.MeanTimeToRepair)));
        Assert.Equal((140, 69), (result.Number("installed_mw"), result.Number("peak_mw")));
        Assert.Matches("0 MW: spinner.*reservoirs of river:.*within areas .1.*stations of dc", result["lost"]!.ToJsonString());
        Assert.Contains("--force", CommandRun.Refusal("import", "rts-gmlc", folder.Root, "--out", Target));
    }

    [Theory]
    [InlineData("steam,1,11", "steam,1,13", "gen.csv, row 2, column Bus ID: found '13'")]
    [InlineData("0.2,400", "0.02,400", "column FOR: found '0.02'; expected 0.2")]
    [InlineData("6,90", "6,0.9", "a percentage")]
    [InlineData("MTTF Hr", "Life", "expected a column MTTF Hr")]
    [InlineData("DAY_AHEAD,Generator,wind", "REAL_TIME,Generator,wind", "'wind' has no DAY_AHEAD series")]
    [InlineData("DAY_AHEAD,Area,2", "REAL_TIME,Area,2", "MW Load of area '2'")]
    [InlineData("Reserve,Spin,Requirement", "Generator,ghost,PMax MW", "gives series to ghost")]
    [InlineData("20,../series/units.csv", "20,../series/wind.csv", "no file '../series/wind.csv'")]
    [InlineData("wind,tower", "wind,mast", "no column 'tower'")]
    [InlineData("1,15,48", "1,21,48", "reaches 21 MW")]
    [InlineData("1,15,48", "1,NA,48", "units.csv, row 3, column wind: found 'NA'")]
    [InlineData("29,1,60", "29,2,60", "load.csv, row 3: found the hour 2032-02-29 01:00")]
    [InlineData("29,1,60", "30,1,60", "column Day: found '30'")]
    [InlineData(" | 2032,2,29,1,15,48,30", "", "expected 2 from 2032-02-28 23:00, as in load.csv")]
    [InlineData(" | cell,high,0.032,0.008,head", "", "'cell' has no head row")]
    [InlineData("SourceData/gen.csv", "SourceData/units.csv", "has no SourceData/gen.csv")]
    public void Bad_data_is_named_and_nothing_is_written(string old, string changed, string expected)
    {
        WriteFiles(file => file.Replace(old, changed, StringComparison.Ordinal));

        Assert.Contains(expected, CommandRun.Refusal("import", "rts-gmlc", folder.Root, "--out", Target));
        Assert.False(Path.Exists(Target));
    }

    [Fact]
    public void The_source_is_never_the_target()
    {
        WriteFiles();

        Assert.Contains(
            "own files",
            CommandRun.Refusal("import", "rts-gmlc", folder.Root, "--out", folder.PathOf("RTS_Data/SourceData"), "--force"));
    }

    [Fact]
    public void The_published_data_keeps_its_totals()
    {
        PowerSystem system = GmlcReader.Read(Repository.Published("rts-gmlc/RTS_Data")).System;

        // Of 158 units and 14,549.8 MW, three have no capacity, and the battery and the solar tower are stores.
        Assert.Equal(153, system.Units.Length);
        Assert.Equal([4229.6, 3321.3, 6748.9], system.Load.Areas.Select(area =>
            Math.Round(system.Units.Where(unit => unit.Area == area).Sum(unit => unit.CapacityMw.Nominal), 6)));
        Assert.Equal(8191.836, system.Load.PeakMw, 0.001);
        Assert.Equal(37_655_798.9, system.Load.EnergyMwh!.Value, 0.1);
        Assert.Equal(
            [7_149_382.4, 3_751_618.0, 2_147_794.7, 4_082_079.0, 936_411.8],
            [Output("WIND"), Output("PV"), Output("RTPV"), Output("HYDRO", "ROR"), Energy([system.Stores[0].InflowMw])]);
        Assert.Equal([(200, 1200), (50, 150)], system.Stores.Select(store => (store.DischargeMw.Max, store.EnergyMwh.Max)));
        Assert.Equal([175, 500, 500, 500, 500, 100], system.Ties.Select(tie => tie.CapacityMw.Max));

        double Output(params string[] types) =>
            Energy(system.Units.Where(unit => types.Contains(unit.Category)).Select(unit => unit.CapacityMw));

        static double Energy(IEnumerable<Varying> series) =>
            Math.Round(series.Sum(mw => Enumerable.Range(0, 8784).Sum(mw.At)), 1);
    }

    private void WriteFiles(Func<string, string>? change = null)
    {
        foreach (string[] parts in Files.Select(file => (change?.Invoke(file) ?? file).Split(' ', 2)))
        {
            FileInfo file = new(folder.PathOf($"RTS_Data/{parts[0]}"));
            file.Directory!.Create();
            File.WriteAllText(file.FullName, parts[1].Replace(" | ", "\r\n", StringComparison.Ordinal));
        }
    }
}
