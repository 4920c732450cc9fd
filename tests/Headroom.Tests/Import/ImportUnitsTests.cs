using System.Text.Json.Nodes;

namespace Headroom.Tests;

public sealed class ImportUnitsTests : IDisposable
{
    private const string Fleet =
        "Station Name;Fuel;Power (kW);EFORd (%);Status | A;Coal;300000;8;OP | A;Gas;100000;4,5;OP | A (2);Wind;50000;0;RE";
    private readonly Downloads downloads = new();

    public void Dispose() => downloads.Dispose();

    [Fact]
    public void UsualNamesNeedNoOptionAndRepeatedOnesAreNumbered()
    {
        JsonNode result = downloads.Import("units", Fleet);
        Assert.Equal(
            "name,capacity_mw,forced_outage_rate,category | A,300,0.08,Coal | A (3),100,0.045,Gas | A (2),50,0,Wind",
            downloads.Table("units"));
        Assert.Equal((3, 450, 1), (result.Number("unit_count"), result.Number("installed_mw"), result.Number("renamed_count")));
        Assert.Matches("counted as firm.*row 4(.|\n)*every Status.*OP, RE", result["warnings"]!.ToString());
    }

    [Fact]
    public void RatesMayGoByCategory()
    {
        string rates = downloads.File("category,forced_outage_rate,mttr_days | coal,10%,2");
        Assert.Contains("no rate for Gas, Wind", downloads.Refusal("units", Fleet, "--outage-rate", rates));
        File.AppendAllText(rates, "*,0.02,\n");
        downloads.Import(
            "units", Fleet, "--outage-rate", rates, "--mttr", "10", "--where", "status=OP", "--name", "1", "--name", "fuel");
        Assert.Equal(
            "name,capacity_mw,forced_outage_rate,mttr_h,category | A Coal,300,0.1,48,Coal | A Gas,100,0.02,10,Gas",
            downloads.Table("units"));
    }

    [Theory]
    [InlineData("a,x,10 | b,y,20 | Total,,30", 30, "left out as totals")]
    [InlineData("a,x,10 | b,y,20 | Coal total,z,30 | c,w,5 | Gas total,v,5 | All,Grand total,35", 35, "3 rows with 70 MW")]
    [InlineData("P,,30 | a,x,10 | b,y,20 | Q,,7 | c,z,3 | d,w,4", 37, "left out as totals")]
    [InlineData("a,x,10 | b,y,20 | P,,30 | c,z,3 | d,w,4 | Q,,7", 37, "left out as totals")]
    [InlineData("P,p,30 | P 1,x,10 | P 2,y,20", 60, "may be subtotals")]
    [InlineData("a,x,10 | b,y,20 | c,z,5 | Country,w,35", 70, "may be subtotals")]
    [InlineData("a,x,10 | Total Refinery,y,20", 30, "may be subtotals")]
    [InlineData("a,x,10 | ,y,20", 10, "want of a name")]
    [InlineData("a,x,10 | b,y,n/a", 10, "no plain number: row 3")]
    [InlineData("a,x,10 | b,y,2 x 20", 10, "no plain number")]
    [InlineData("a,Total,10 | b,Total,10 | c,Total,20 | d,,1 | e,y,0 | Source: none", 41, "^..$")]
    public void SumsAreLeftOutOnTwoSignsAndPointedOutOnOne(string rows, double installedMw, string warning)
    {
        JsonNode result = downloads.Import("units", $"name,code,MW | {rows}", "--outage-rate", "0.1");
        Assert.Equal(installedMw, result.Number("installed_mw"));
        Assert.Matches(warning, result["warnings"]!.ToString());
    }

    [Fact]
    public void UnitsTakeTheFuelOfTheSubtotalAboveThem()
    {
        downloads.Import(
            "units", "name,code,fuel,MW,FOR | P,,Coal,3, | a,x,,1,0 | b,y,,2,0 | Q,,Gas,7, | c,z,,3,0 | d,w,Oil,4,0");
        Assert.EndsWith("a,1,0,Coal | b,2,0,Coal | c,3,0,Gas | d,4,0,Oil", downloads.Table("units"));
    }

    [Fact]
    public void UnitsAreAddedOnlyWhenToldAndTheirNamesStayText()
    {
        downloads.Import("load", "hour,load | 1,15");
        downloads.Import("units", "name,MW | =1+1,10 | Total,10", "--outage-rate", "0.1", "--keep-sums");
        Assert.Contains("--append", downloads.Refusal("units", "name,MW | b,1", "--outage-rate", "0"));
        downloads.Import("units", "name,MW,count | =1+1,1,2", "--outage-rate", "0", "--append");
        Assert.Equal(
            "name,capacity_mw,forced_outage_rate,count | '=1+1,10,0.1, | 'Total,10,0.1, | '=1+1 (2),1,0,2",
            downloads.Table("units"));
        Assert.Equal(0.19, CommandRun.Json("assess", downloads.Folder).Number("indices.lolh"), 12);
        File.WriteAllText(Path.Combine(downloads.Folder, "units.csv"), "name;capacity_mw;forced_outage_rate\na;1,5;0\n");
        Assert.Contains("not in the form", downloads.Refusal("units", "name,MW | b,1", "--outage-rate", "0", "--append"));
    }

    [Theory]
    [InlineData("give --outage-rate", "name,MW | a,1")]
    [InlineData("0.05 or 5%", "name,MW | a,1", "--outage-rate", "5")]
    [InlineData("row 2, column FOR.*Percentages", "name,MW,FOR | a,1,5")]
    [InlineData("row 3, column FOR.*empty", "name,MW,FOR | a,1,0 | b,1,")]
    [InlineData("say with --capacity", "name,Summer (MW),Winter (MW) | a,1,2")]
    [InlineData("is in MVA", "name,Capacity (MVA) | a,1")]
    [InlineData("row 2: found 4 cells", "name,MW,FOR | a,1,5,0 | b,1,0")]
    [InlineData("one of Coal, Gas, Wind", Fleet, "--profile", "Sun=pv")]
    public void WhatIsUnclearIsRefused(string pattern, string rows, params string[] options) =>
        Assert.Matches(pattern, downloads.Refusal("units", rows, options));
}
