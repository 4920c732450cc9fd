namespace Headroom.Tests;

public sealed class ImportProfilesTests : IDisposable
{
    private const string Load = "time,load | 2031-07-01 02:00,50 | 2031-07-01 03:00,50";
    private readonly Downloads downloads = new();

    public void Dispose() => downloads.Dispose();

    [Theory]
    [InlineData("time,w | 2031-07-01 01:00,1 | 2031-07-01 02:00,0.25 | 2031-07-01 03:00,0.5")]
    [InlineData("# A title | time,local_time,electricity | 2031-07-01 00:00,2031-07-01 02:00,0.25 | "
        + "2031-07-01 01:00,2031-07-01 03:00,0.5")]
    [InlineData("time,w | 2031-07-01T00:00Z,0.25 | 2031-07-01T01:00Z,0.5", "--time-zone", "Europe/Rome")]
    [InlineData("time,w (%) | 2031-07-01 02:00,0 | 2031-07-01 02:30,50 | 2031-07-01 03:00,25 | 2031-07-01 03:30,75")]
    [InlineData("time,w (kW) | 2031-07-01 02:00,500 | 2031-07-01 03:00,1000", "--capacity", "2")]
    [InlineData("time,w (MWh) | 2031-07-01 02:00,1 | 2031-07-01 02:30,1 | 2031-07-01 03:00,2 | 2031-07-01 03:30,2", "--capacity",
        "8")]
    [InlineData("time,w,built | 2031-07-01 02:00,1,4 | 2031-07-01 03:00,4,8", "--column", "w", "--capacity", "built")]
    [InlineData("time,w | 2031-07-01 02:00,1 | 2031-07-01 03:00,2 | 2031-07-01 04:00,4", "--capacity", "peak")]
    [InlineData("time,w | 1999-07-01 02:00,0.25 | 1999-07-01 03:00,0.5", "--ignore-dates")]
    [InlineData("hour,w | 1,0.25 | 2,0.5")]
    public void ASeriesIsLaidOnTheStepsOfTheLoad(string rows, params string[] options)
    {
        downloads.Import("load", Load);
        downloads.Import("profiles", rows, [.. options, "--name", "wind"]);
        Assert.Equal("time,wind | 2031-07-01 02:00,0.25 | 2031-07-01 03:00,0.5", downloads.Table("profiles"));
    }

    [Theory]
    [InlineData("--time-zone", "time,w | 2031-07-01T02:00Z,0.25 | 2031-07-01T03:00Z,0.5")]
    [InlineData("--ignore-dates", "time,w | 1999-07-01 02:00,0.25 | 1999-07-01 03:00,0.5")]
    [InlineData("row 3.*--capacity", "hour,w | 1,0.5 | 2,30")]
    [InlineData("--capacity", "hour,w (MW) | 1,0.5 | 2,0.5")]
    public void OrElseIsRefused(string pattern, string rows)
    {
        Assert.Contains("import load", downloads.Refusal("profiles", rows));
        downloads.Import("load", Load);
        Assert.Matches(pattern, downloads.Refusal("profiles", rows));
    }

    [Fact]
    public void AnHourlySeriesIsHeldThroughShorterStepsAndItsEndsMayBeFilled()
    {
        const string Rows = "time,w | 2031-07-01T00:00Z,0.25 | 2031-07-01T01:00Z,1.01";
        downloads.Import("load", $"time,load | {Downloads.Rows("{0:s}+02:00,1", new(2031, 7, 1, 1, 30, 0), 5, minutes: 30)}");
        Assert.Contains("--gaps", downloads.Refusal("profiles", Rows));
        downloads.Import("profiles", Rows, "--gaps", "zero");
        Assert.Equal(
            ["w", "0", "0.25", "0.25", "1", "1"], downloads.Table("profiles").Split(" | ").Select(row => row.Split(',')[1]));
    }

    [Fact]
    public void ProfilesAreAddedAndUnitsFollowThem()
    {
        downloads.Import("load", Load);
        downloads.Import(
            "units", "name,fuel,MW | a,Wind,100 | b,Solar,10", "--outage-rate", "0", "--profile", "wind=w", "--profile", "s");
        downloads.Import("profiles", "hour,w | 1,0.25 | 2,0.5");
        Assert.Contains("--force", downloads.Refusal("profiles", "hour,w | 1,1 | 2,1"));
        downloads.Import("profiles", "hour,s | 1,0.5 | 2,0");
        Assert.Equal(50 - 25 - 5, CommandRun.Json("assess", downloads.Folder).Number("indices.eue"), 9);
    }
}
