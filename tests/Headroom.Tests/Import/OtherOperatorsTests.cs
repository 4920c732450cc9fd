using System.Text.Json.Nodes;

namespace Headroom.Tests;

/// <summary>Shapes of downloads in which a plain reading takes the wrong column, unit of measure or row.</summary>
public sealed class OtherOperatorsTests : IDisposable
{
    private static readonly DateTime Start = new(2031, 1, 31);
    private readonly Downloads downloads = new();

    public void Dispose() => downloads.Dispose();

    [Theory]
    [InlineData("time,LOAD_TYPE,POS,MW", "{0:s},1,3.8,{2}")]
    [InlineData("Demand in MWh | time,demand", "{0:s},{2}", 0.5)]
    [InlineData("単位[万kWh],, | DATE,TIME,需要", "{0:yyyy/M/d},{0:H:mm},{2}", 0.05)]
    [InlineData("Demand in kW, half-hourly | time,demand", "{0:s},{2}000")]
    [InlineData("Total: 5 MWh | time,demand", "{0:s},{2}")]
    [InlineData("time,DEMANDKW", "{0:s},{2}000")]
    [InlineData("time,Last BHKW", "{0:s},{2}")]
    [InlineData("DateUTC,Load,CreateDate", "{0:s},{2},2032-03-03 12:24:13")]
    [InlineData("Date,Time,Load,LASTCHANGED", "{0:yyyyMMdd},{0:HHmm},{2},2032-03-03 12:24:13")]
    [InlineData("기준일시,수요(MW)", "{0:yyyyMMddHHmmss},{2}")]
    [InlineData("time,load", "{0:yyyy-MM-dd HH:mm}:0{0:%d},{2}", 1, 1)]
    [InlineData("time,load,flow", "{0:s},\"{2},000\",\"1,250\" | ,,950", 0.001)]
    [InlineData("time,kind,value,unit", "{0:s},a,1,MW | {0:s},b,{2}000,kW", 1, 0, "--where", "kind=b")]
    public void TheLoadIsFoundInItsOwnUnit(string header, string row, double perMw = 1, int days = 0, params string[] options)
    {
        downloads.Import("load", $"{header} | {Downloads.Rows(row, Start.AddDays(days), 96, 30)}", options);
        LoadSeries load = downloads.Load();
        Assert.Equal((Start.AddDays(days), 30), (load.Timeline.Start, load.Timeline.Step.TotalMinutes));
        Assert.Equal(Downloads.Rising(96), load.TotalMw.ToArray().Select(mw => Math.Round(mw * perMw, 9)));
    }

    [Fact]
    public void HoursMayBeNamedInKorean()
    {
        string hours = string.Join(',', Enumerable.Range(1, 24).Select(hour => $"{hour}시"));
        downloads.Import("load", $"날짜,{hours} | 2031-01-31,{string.Join(',', Enumerable.Range(100, 24))}");
        Assert.Equal(Start, downloads.Load().Timeline.Start);
        Assert.Equal(Downloads.Rising(24), downloads.Load().TotalMw.ToArray());
    }

    [Theory]
    [InlineData("load", "Load (MW) and energy (GWh) | hour,load | 1,5 | 2,6", "title speaks of GWh, MW.*--unit")]
    [InlineData("load", "hour,value,unit | 1,5,MW | 2,6000,kW", "row 3, column unit: found 'kW'; expected 'MW'")]
    [InlineData("units", "Plants over 100 kW | name,capacity,FOR | a,5,0", "title speaks of kW.*--unit")]
    [InlineData("units", "name,capacity,unit,FOR | a,100,MW,0 | b,500,kW,0", "row 3, column unit")]
    public void AUnitInDoubtIsRefused(string what, string rows, string pattern) =>
        Assert.Matches(pattern, downloads.Refusal(what, rows));

    [Theory]
    [InlineData("name,MW,owner | a,400,X | b,400,X | c,800,Total SA | d,20,X", 1620, "^..$")]
    [InlineData("name,MW,owner,code | a,400,X,1 | b,400,X,2 | c,800,Total X,", 800, "left out as totals")]
    [InlineData("Name,Capacity | a,100 MW | b,1.2 GW | c,500 kW", 1300.5, "converted the cells")]
    [InlineData(",,Capacity (kW) | Name,Fuel,Leistung | a,Gas,100000", 100, "taken as kW")]
    [InlineData("name,capacity,mttr,cost | ,-,days,$ | a,10,2,5", 10, "^..$")]
    [InlineData("name,MW | a,4 | b,5 | Coal total,9 | c,1 | d,2 | Gas total,3 | e,7 | Thermal total,12", 19, "3 rows with 24 MW")]
    [InlineData("Name,Nettonennleistung | a,1060000 | b,4000", 1064000, "larger than any power station.*--unit kW")]
    [InlineData("UNIT NAME,CODE,FUEL,INSTALLED (MW) | Thermal,,, | a,x,Gas,10.5 | b,y,Gas,20", 30.5, "^..$")]
    public void TheFleetAddsUp(string rows, double installedMw, string warning)
    {
        JsonNode result = downloads.Import("units", rows, "--outage-rate", "0.1");
        Assert.Equal(installedMw, result.Number("installed_mw"));
        Assert.Matches(warning, result["warnings"]!.ToString());
    }

    [Fact]
    public void ARowCalledTotalThatSumsNothingAndHasAUnitsFiguresIsNotSkipped()
    {
        downloads.Import("load", "hour,load | 1,15");
        File.WriteAllText(
            Path.Combine(downloads.Folder, "units.csv"),
            "name,capacity_mw,forced_outage_rate,cost_per_mwh\na,10,0.1,5\nb,20,0.1,6\ntotal,7,0.05,\n");
        Assert.Contains("put ' before its name", CommandRun.Refusal("check", downloads.Folder));
    }

    [Fact]
    public void NamesThatLookAlikeAreTheSame()
    {
        downloads.Import("load", "hour,Côte Süd,b | 1,15,1", "--column", "2", "--column", "3");
        File.WriteAllText(
            Path.Combine(downloads.Folder, "units.csv"),
            "name,area,capacity_mw,forced_outage_rate\na,Co\u0302te\u00A0Su\u0308d,10,0.1\n");
        Assert.Equal(2, CommandRun.Json("check", downloads.Folder).Number("area_count"));
    }
}
