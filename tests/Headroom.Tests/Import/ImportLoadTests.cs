using System.Globalization;
using System.Text.Json.Nodes;

namespace Headroom.Tests;

public sealed class ImportLoadTests : IDisposable
{
    private const string Zones =
        "time,zone,mw | 2031-01-31 00:00,N,1 | 2031-01-31 00:00,S,10 | 2031-01-31 01:00,N,2 | 2031-01-31 01:00,S,20";
    private static readonly DateTime Start = new(2031, 1, 31);
    private readonly Downloads downloads = new();

    public void Dispose() => downloads.Dispose();

    [Theory]
    [InlineData("datetime_beginning_utc,datetime_beginning_ept,zone,mw,is_verified",
        "{0:M/d/yyyy h:mm:ss tt},{0:M/d/yyyy h:mm:ss tt},RTO,{2},True", 60)]
    [InlineData("INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,OPR_DT,LABEL,MW", "{0:s}-00:00,{1:s}-00:00,{0:yyyy-MM-dd},Total,{2}",
        60)]
    [InlineData("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE", "NSW1,{1:yyyy/MM/dd HH:mm:ss},{2},48.84,TRADE", 30)]
    [InlineData(@"\\Hourly Demand Report,, | \\Created at 2032-01-31 08:00:00,, | Date,Hour,Demand", "{0:yyyy-MM-dd},{0:%H},{2}",
        60)]
    [InlineData(
        "Authority,Data Date,Local Time at End of Hour,UTC Time at End of Hour,Demand Forecast (MW),Demand (MW)",
        "X,{0:MM/dd/yyyy},{1:MM/dd/yyyy h:mm:ss tt},{1:MM/dd/yyyy h:mm:ss tt},7,{2}",
        60)]
    [InlineData("Datum von;Datum bis;Netzlast [MWh] Originalauflösungen;Residuallast [MWh]",
        "{0:dd.MM.yyyy HH:mm};{1:dd.MM.yyyy HH:mm};{2},00;-", 60)]
    [InlineData("Start date;End date;Load [MW]", "{0:MMM d, yyyy h:mm tt};{1:MMM d, yyyy h:mm tt};{2}", 15)]
    [InlineData("geoname;value;datetime", "Península;{2};{0:s}+01:00", 10)]
    [InlineData("Publish time,When,Load (kW)", "2032-01-01 10:00,{0:s},{2}000", 60)]
    [InlineData("period,value,value-units", "{0:yyyy-MM-ddTHH},0.{2},gigawatthours", 60)]
    [InlineData("Date,Time,Load | ,,GW", "{0:d/M/yyyy},{0:H:mm},0.{2}", 5)]
    public void OperatorsShapesNeedNoOption(string header, string row, int minutes)
    {
        int steps = 2 * 1440 / minutes;
        downloads.Import("load", $"{header} | {Downloads.Rows(row, Start, steps, minutes)} | Source: the operator");
        LoadSeries load = downloads.Load();
        Assert.Equal((Start, minutes), (load.Timeline.Start, load.Timeline.Step.TotalMinutes));
        Assert.Equal(Downloads.Rising(steps), load.TotalMw.ToArray());
    }

    [Fact]
    public void EnergyOfAStepBecomesPowerAndEverySkippedRowIsListed()
    {
        JsonNode result = downloads.Import(
            "load",
            "A title | time,Load [kWh],x | 2031-01-31 00:00,,1 | 2031-01-31 00:15,500,1 | 2031-01-31 00:30,250,1 | "
            + "2031-01-31 00:45,n/e,1 | Total,750,4",
            "--column", "load");
        Assert.Equal((2, 0.75), (result.Number("peak_mw"), result.Number("energy_mwh")));
        Assert.Equal(
            ["1: above the header", "3, 6: no figure under Load [kWh]", "7: no time"],
            result["skipped"]!.AsArray().Select(line => $"{line!["rows"]}: {line["reason"]}"));
    }

    [Fact]
    public void ADayMayBeARowAndRowsMayBeInAnyOrder()
    {
        string Day(int day) => $"2031-02-0{day}," + string.Join(',', Enumerable.Range(76 + 24 * day, 24)) + ",";
        downloads.Import(
            "load",
            $"Date,{string.Join(',', Enumerable.Range(1, 25).Select(hour => $"HE{hour:00}"))} | {Day(3)} | {Day(1)} | {Day(2)}");
        Assert.Equal(Downloads.Rising(72), downloads.Load().TotalMw.ToArray());
    }

    [Theory]
    [InlineData("time,load_mw | 2031-01-31 00:00,10 | 2031-01-31 01:00,20", "--where", "Zone=s")]
    [InlineData("time,load_mw | 2031-01-31 00:00,1 | 2031-01-31 01:00,2", "--where", "zone!=S")]
    [InlineData("time,N,S | 2031-01-31 00:00,1,10 | 2031-01-31 01:00,2,20", "--by", "zone")]
    [InlineData("time,load_mw | 2031-01-31 00:00,11 | 2031-01-31 01:00,22", "--by", "zone", "--sum")]
    [InlineData("time,'=a,b | 2031-01-31 00:00,1,10 | 2031-01-31 01:00,2,20", "--by", "2", "--name", "=a", "--name", "b")]
    public void ZonesBelowEachOtherAreChosenOrSplit(string table, params string[] options)
    {
        downloads.Import("load", Zones, options);
        Assert.Equal(table, downloads.Table("load"));
    }

    [Fact]
    public void RowsWithNoTimeFollowEachOtherAndAnEmptyOneIsAGap()
    {
        Assert.Matches("row 4.*a gap", downloads.Refusal("load", "MW | 5 |  | 6", "--step-minutes", "60"));
        downloads.Import("load", "MW | 5 | 6", "--step-minutes", "60");
        Assert.Equal("hour,load_mw | 1,5 | 2,6", downloads.Table("load"));
    }

    [Fact]
    public void DaysCanBeChosenAndMayBePeaks()
    {
        string rows = $"date,peak | {Downloads.Rows("{0:yyyy-MM-dd},{2}", Start, 9, minutes: 1440)}";
        Assert.Contains("--daily-peaks", downloads.Refusal("load", rows));
        downloads.Import("load", rows, "--daily-peaks", "--from", "2031-02-01", "--to", "2031-02-02");
        Assert.True(downloads.Load().IsDailyPeaks);
        Assert.Equal([101, 102], downloads.Load().TotalMw.ToArray());
    }

    [Theory]
    [InlineData("--where COLUMN=VALUE.*'zone' has N, S", Zones)]
    [InlineData("the values are N, S", Zones, "--where", "zone=W")]
    [InlineData("no column 'load'.*'time', 'zone', 'mw'", Zones, "--column", "load")]
    [InlineData("say with --column", "hour,a,b | 1,1,1")]
    [InlineData("name it with --time", "a,b | 1,1")]
    [InlineData("row 3.*found -2 MW", "hour,load | 1,1 | 2,-2")]
    [InlineData("row 2: found 3 cells", "hour,load | 1,1,5 | 2,2,5")]
    [InlineData("--decimal", "hour;load | 1;1,234 | 2;2,345")]
    [InlineData("is in EUR/MWh", "hour,Price (EUR/MWh) | 1,1")]
    [InlineData("row 3.*empty cell", "time,load | 2031-01-31 00:00,1 | 2031-01-31 01:00,- | 2031-01-31 02:00,1")]
    [InlineData("row 3.*a gap", "time,load | 2031-01-31 00:00 - 2031-01-31 01:00,1 | 2031-01-31 02:00 - 2031-01-31 03:00,1")]
    [InlineData("the same steps", "hour,a,b | 1,1,1 | 2,1,", "--column", "a", "--column", "b")]
    public void WhatIsUnclearIsRefusedAndNothingWritten(string pattern, string rows, params string[] options)
    {
        Assert.Matches(pattern, downloads.Refusal("load", rows, options));
        Assert.False(Directory.Exists(downloads.Folder));
    }

    [Fact]
    public void OddFiguresArePointedOut()
    {
        string rows = $"time,load | {Downloads.Rows("{0:s},{2}", Start, 200)}".Replace(",105", ",0").Replace(",107", ",9999");
        Assert.Matches("row 9: 9999 MW(.|\n)*row 7: the load is 0", downloads.Import("load", rows)["warnings"]!.ToString());
        JsonNode areas = downloads.Import(
            "load", "hour,a,b,all | 1,1,2,3", "--column", "a", "--column", "b", "--column", "all", "--force");
        Assert.Contains("counts twice", areas["warnings"]!.ToString());
    }

    [Theory]
    [InlineData("hour,load | 1,1 | 2,1 | 3,about 1", "row 4, which has 'about 1'")]
    [InlineData("time,load | 2031-13-01 00:00,1 | 2031-01-31 01:00,1 | 2031-01-31 02:00,1",
        "row 2, which has a figure but no time")]
    public void ABadRowAtAnEndIsPointedOut(string rows, string warning) =>
        Assert.Contains(warning, (string?)downloads.Import("load", rows)["warnings"]![0]);

    [Fact]
    public void NothingIsReplacedUnlessTold()
    {
        Directory.CreateDirectory(downloads.Folder);
        File.WriteAllText(Path.Combine(downloads.Folder, "Load_Levels.csv"), "load_mw,hours\n1,1\n");
        Assert.Contains("--force", downloads.Refusal("load", "hour,load | 1,5"));
        downloads.Refusal("load", "hour,load | 1,5 | 3,5", "--force");
        Assert.Equal(["Load_Levels.csv"], Directory.GetFileSystemEntries(downloads.Folder).Select(Path.GetFileName));
        downloads.Import("load", "hour,load | 1,5", "--force");
        Assert.Equal(["load.csv"], Directory.GetFileSystemEntries(downloads.Folder).Select(Path.GetFileName));
        Assert.Contains(
            "another folder",
            CommandRun.Refusal(
                "import", "load", Path.Combine(downloads.Folder, "load.csv"), "--out", downloads.Folder, "--force"));
    }

    [Fact]
    public void PublishedExportsGiveTheirTrueFigures()
    {
        string folder = Repository.Published("exports");
        foreach (string[] truth in File.ReadLines(Path.Combine(folder, "truth.csv")).Skip(1).Select(line => line.Split(',')))
        {
            bool isLoad = truth[1] == "load";
            string[] options = isLoad
                ? ["--column", truth[2]]
                : ["--capacity", truth[2], "--name", truth[6], "--outage-rate", "5%"];
            JsonNode result = CommandRun.Json(
                ["import", truth[1], Path.Combine(folder, truth[0]), "--out", downloads.Folder, "--force", .. options]);
            string[] keys = isLoad ? ["steps", "peak_mw", "energy_mwh"] : ["unit_count", "installed_mw"];
            for (int i = 0; i < keys.Length; i++)
                Assert.Equal(
                    double.Parse(truth[3 + i], CultureInfo.InvariantCulture),
                    result.Number(keys[i]),
                    tolerance: i == 2 ? 1 : 0.05);
        }
    }
}
