using Headroom.Formats;

namespace Headroom.Tests;

public class TimeSpellingTests
{
    private static readonly DateTime Start = new(2031, 1, 31, 22, 0, 0);

    [Theory]
    [InlineData("time", "{0:yyyy-MM-ddTHH:mm:ss.fff}")]
    [InlineData("Timestamp", "{0:yyyy/M/d H:mm}")]
    [InlineData("Zeitstempel", "{0:dd.MM.yyyy HH:mm} Uhr")]
    [InlineData("time", "{0:d.M.yy HH.mm}")]
    [InlineData("DateTime", "{0:dd/MM/yyyy HH:mm}")]
    [InlineData("Date/Time", "{0:M/d/yyyy h:mm:ss tt}")]
    [InlineData("time", "{0:M/d/yy h tt} EST")]
    [InlineData("time", "{0:yy-MM-dd HH:mm}")]
    [InlineData("time", "{0:dd-MMM-yy HH:mm}")]
    [InlineData("time", "\"{0:dddd, MMMM d, yyyy h:mm tt}\"")]
    [InlineData("time", "{0:ddMMMyyyy:HH:mm:ss}")]
    [InlineData("time", "{0:yyyyMMddHH}")]
    [InlineData("time", "{0:yyyyMMddHHmm}")]
    [InlineData("time", "{0:yyyyMMdd:HHmm}")]
    [InlineData("time", "{0:yyyy年M月d日 HH:mm}")]
    [InlineData("period", "{0:yyyy-MM-ddTHH}")]
    [InlineData("", "{0:yyyy-MM-dd HH:mm:ss}")]
    [InlineData("MTU (CET/CEST)", "{0:dd/MM/yyyy HH:mm} - {1:dd/MM/yyyy HH:mm}")]
    [InlineData("time", "{0:yyyy-MM-dd HH:mm}-{1:HH:mm}")]
    [InlineData("Hour Ending", "{1:MM/dd/yyyy HH:mm}")]
    [InlineData("End,Start", "{1:yyyy-MM-dd HH:mm},{0:yyyy-MM-dd HH:mm}")]
    [InlineData("Date,Time", "{0:dd/MM/yyyy},{0:HH:mm}")]
    [InlineData("Date,Heure", "{0:yyyy-MM-dd},{0:HH'h'mm}")]
    [InlineData("Date,Hours", "{0:yyyy-MM-dd},{0:HH} - {1:HH}")]
    [InlineData("Datum,von,bis", "{0:dd.MM.yyyy},{0:HH:mm},{1:HH:mm}")]
    [InlineData("Date,Hour", "{0:yyyy-MM-dd} 00:00:00,{0:%H}")]
    [InlineData("Year,Month,Day,Hour,Minute", "{0:yyyy},{0:MMM},{0:%d},{0:%H},0")]
    public void EachSpellingGivesTheSameSteps(string header, string format)
    {
        Load load = TableFolder.SystemOf($"load.csv {header},load_mw | {Downloads.Rows(format + ",{2}", Start, 5)}").Load;
        AssertSteps(load, Start, 60, Downloads.Rising(5));
    }

    [Theory]
    [InlineData("time,load_mw | 2031-01-31 23:00,100 | 2031-01-31 24:00,101 | 2031-02-01 01:00,102", 60)]
    [InlineData("Date,HE,load_mw | 1/31/2031,23,100 | 1/31/2031,24,101 | 2/1/2031,1,102", 60)]
    [InlineData("Date,Hour,load_mw | 20310131,23,100 | ,24,101 | 20310201,1,102", 60)]
    [InlineData("Year,Month,Day,Period,load_mw | 2031,1,31,23,100 | 2031,1,31,24,101 | 2031,2,1,1,102", 60)]
    [InlineData("Settlement Date,Settlement Period,load_mw | 31-JAN-31,45,100 | 31-JAN-31,46,101 | 31-JAN-31,47,102", 30)]
    [InlineData("Date,Hour,Interval,load_mw | 2031-01-31,23,1,100 | 2031-01-31,23,2,101 | 2031-01-31,24,1,102", 30)]
    [InlineData("time,load_mw | 47879.916667,100 | 47879.958333,101 | 47880,102", 60)]
    [InlineData("time,load_mw | 2031-01-31 21:59:59.997,100 | 2031-01-31 23:00,101 | 2031-02-01,102", 60)]
    [InlineData("time,load_mw | 31 janvier 2031 22h,100 | 31 janv. 2031 23h,101 | 1er février 2031 0h,102", 60)]
    [InlineData("time,load_mw | 2031-02-01 00:00,102 | 2031-01-31 23:00,101 | 2031-01-31 22:00,100", 60)]
    public void SoDoOtherLayouts(string rows, int minutes) =>
        AssertSteps(TableFolder.SystemOf($"load.csv {rows}").Load, Start, minutes, Downloads.Rising(3));

    [Theory]
    [InlineData("time", "2021-01-01T00:00Z", "2021-01-01T01:00Z", 0)]
    [InlineData("time", "1609459200", "1609462800", 0)]
    [InlineData("time", "2021-01-01 00:00 -0500", "2021-01-01 01:00-05", -300)]
    [InlineData("time", "2021-01-01 00:00 GMT+05:30", "2021-01-01T01:00+05:30[Asia/Kolkata]", 330)]
    [InlineData("Time (UTC+1)", "2021-01-01 00:00", "2021-01-01 01:00", 60)]
    [InlineData("time_utc,local_time", "2021-01-01 05:00,2021-01-01 00:00", "2021-01-01 06:00,2021-01-01 01:00", -300)]
    public void OffsetsAreKept(string header, string first, string second, int minutes)
    {
        Load load = TableFolder.SystemOf($"load.csv {header},load_mw | {first},100 | {second},101").Load;
        AssertSteps(load, new(2021, 1, 1), 60, Downloads.Rising(2));
        Assert.Equal(TimeSpan.FromMinutes(minutes), ((LoadSeries)load).Timeline.UtcOffset);
    }

    [Theory]
    [InlineData("time", "01/02/2031 23:00", "02/02/2031 00:00", 2, 1)]
    [InlineData("time", "01/02/2031 23:00", "01/03/2031 00:00", 1, 2)]
    [InlineData("time", "01.02.2031 22:00", "01.02.2031 23:00", 2, 1)]
    [InlineData("time", "03/03/2031 22:00", "03/03/2031 23:00", 3, 3)]
    [InlineData("Date (mm/dd/yyyy hh:mm)", "01/02/2031 22:00", "01/02/2031 23:00", 1, 2)]
    public void TheColumnSettlesWhetherTheDayComesFirst(string header, string first, string second, int month, int day)
    {
        LoadSeries load = (LoadSeries)TableFolder.SystemOf($"load.csv {header},load_mw | {first},1 | {second},1").Load;
        Assert.Equal(new(2031, month, day), load.Timeline.Start!.Value.Date);
    }

    [Theory]
    [InlineData("dmy", 2, 1)]
    [InlineData("mdy", 1, 2)]
    public void OrElseTheUserDoes(string order, int month, int day)
    {
        const string Rows = "time,load_mw | 01/02/2031 22:00,1 | 01/02/2031 23:00,1";
        using TableFolder folder = new($"load.csv {Rows}");
        Assert.Matches("row 2, column time: found '01/02/2031 22:00'.*--date-order", CommandRun.Refusal("check", folder.Root));
        Assert.Equal(2, CommandRun.Json("check", folder.Root, "--date-order", order).Number("steps"));
        using Downloads downloads = new();
        Assert.Equal($"2031-0{month}-0{day} 22:00", (string?)downloads.Import("load", Rows, "--date-order", order)["start"]);
    }

    [Theory]
    [InlineData("--date-order", "time,load_mw | 01/01/2031,1 | 01/02/2031,1 | 01/03/2031,1")]
    [InlineData("row 3.*a date of the calendar", "time,load_mw | 13/01/2031 23:00,1 | 01/14/2031 00:00,1 | 14/01/2031 01:00,1")]
    [InlineData("row 3.*found '2031-02-30 00:00'", "time,load_mw | 2031-02-28 23:00,1 | 2031-02-30 00:00,1")]
    [InlineData("row 3.*found '2031-01-01 25:00'", "time,load_mw | 2031-01-01 23:00,1 | 2031-01-01 25:00,1")]
    [InlineData("found '31/01 13:00'", "time,load_mw | 31/01 13:00,1 | 31/01 14:00,1")]
    [InlineData("every time or on none", "time,load_mw | 2031-01-01 00:00Z,1 | 2031-01-01 01:00,1")]
    [InlineData("called day if", "date,load_mw | 2031-01-01,1 | 2031-01-02,1")]
    [InlineData("--step-minutes", "date,period,load_mw | 2031-01-01,1,1 | 2031-01-01,2,1")]
    [InlineData("row 4.*out of order", "hour,load_mw | 1,1 | 3,1 | 2,1 | 4,1")]
    [InlineData("column HE.*put '", "Timestamp,HE,BY | 2031-01-01 00:00,7,8 | 2031-01-01 01:00,7,8")]
    public void WhatCannotBeSettledIsRefused(string pattern, string rows)
    {
        using TableFolder folder = new($"load.csv {rows}");
        Assert.Matches(pattern, folder.Refusal().Message);
    }

    [Fact]
    public void HoursMayCountFromZeroAndAnAreaMayBeNamedLikeATime()
    {
        PowerSystem system = TableFolder.SystemOf(
            "load.csv hour,HE,'Date | 0,1,2 | 1,3,4", "units.csv name,capacity_mw,forced_outage_rate,area | a,1,0,HE");
        Assert.Equal(["Date", "HE"], system.Load.Areas.Order());
        using Downloads downloads = new();
        SystemFile.Write(system, downloads.Folder, cancellation: TestContext.Current.CancellationToken);
        Assert.Equal([3, 7], downloads.Load().TotalMw.ToArray());
    }

    [Fact]
    public void MaintenanceTakesTheSameSpellings()
    {
        string load = $"load.csv time,load_mw | {Downloads.Rows("{0:s},5", new(2031, 1, 11), 5, minutes: 1440)}";
        using TableFolder plain = new(load, "maintenance.csv unit,start,end | a,2031-01-12 00:00,2031-01-14 00:00");
        using TableFolder typed = new(load, "maintenance.csv unit,start,end | a,1/12/2031 12:00 AM,1/14/2031 12:00 AM");
        Assert.Equal(48 + 0.1 * 72, CommandRun.Json("assess", plain.Root).Number("indices.lolh"), 9);
        Assert.Equal(48 + 0.1 * 72, CommandRun.Json("assess", typed.Root).Number("indices.lolh"), 9);
        using TableFolder unclear = new(load, "maintenance.csv unit,start,end | a,1/11/2031 0:00,1/12/2031 0:00");
        Assert.Contains("--date-order", unclear.Refusal().Message);
    }

    private static void AssertSteps(Load load, DateTime start, int minutes, double[] mw)
    {
        LoadSeries series = (LoadSeries)load;
        Assert.Equal((start, minutes), (series.Timeline.Start, series.Timeline.Step.TotalMinutes));
        Assert.Equal(mw, series.TotalMw.ToArray());
    }
}
