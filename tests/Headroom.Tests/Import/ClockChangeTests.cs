namespace Headroom.Tests;

public class ClockChangeTests
{
    /// <summary>The hours of 2023 from 1 March to 30 November, by the statutes and not by a database of zones.</summary>
    private static IEnumerable<(DateTime Start, DateTime End, int Load)> Season(bool isAmerican, int minutes = 60)
    {
        DateTime first = new(2023, 3, 1);
        (DateTime from, DateTime to) = isAmerican ? (new(2023, 3, 12, 2, 0, 0), new(2023, 11, 5, 1, 0, 0))
            : (new DateTime(2023, 3, 26, 2, 0, 0), new DateTime(2023, 10, 29, 2, 0, 0));
        DateTime Local(int step) => first.AddMinutes(step * minutes) is var standard && standard >= from && standard < to
            ? standard.AddHours(1)
            : standard;
        return Enumerable.Range(0, 275 * 1440 / minutes).Select(step => (Local(step), Local(step + 1), 100 + step));
    }

    [Theory]
    [InlineData("starts")]
    [InlineData("newest first")]
    [InlineData("sorted by the clock")]
    [InlineData("ends")]
    [InlineData("hour ending")]
    [InlineData("hours counted through")]
    [InlineData("settlement periods")]
    public void LocalTimeKeepsEveryHourInItsPlace(string layout)
    {
        bool isAmerican = layout is "ends" or "hour ending" or "hours counted through";
        int minutes = layout is "settlement periods" or "sorted by the clock" ? 30 : 60;
        var steps = Season(isAmerican, minutes).ToList();
        IEnumerable<string> Counted() => steps.GroupBy(step => step.Start.Date).SelectMany(
            day => day.Select((step, i) => $"{day.Key:yyyy-MM-dd},{i + 1},{step.Load}"));
        (string header, IEnumerable<string> rows) = layout switch
        {
            "starts" => ("time", steps.Select(step => $"{step.Start:s},{step.Load}")),
            "newest first" => ("time", steps.Select(step => $"{step.Start:s},{step.Load}").Reverse()),
            "sorted by the clock" => ("time", steps.OrderBy(step => step.Start).Select(step => $"{step.Start:s},{step.Load}")),
            "ends" => ("Time at End of Hour", steps.Select(step => $"{step.End:s},{step.Load}")),
            "hour ending" => ("Date,HE", steps.Select(step => $"{step.Start:yyyy-MM-dd},{step.Start.Hour + 1},{step.Load}")),
            "hours counted through" => ("Date,Hour", Counted()),
            _ => ("Date,Period", Counted()),
        };
        using TableFolder folder = new($"load.csv {header},load_mw | {string.Join(" | ", rows)}");
        LoadSeries load = (LoadSeries)folder.Read().Load;
        Assert.Equal(Downloads.Rising(steps.Count), load.TotalMw.ToArray());
        Assert.Equal(
            steps.Select(step => step.Start.Date),
            Enumerable.Range(0, steps.Count).Select(step => load.Timeline.ClockAt(step).Date));
        Assert.Empty(folder.Warnings);
    }

    [Theory]
    [InlineData("2023-06-04 02:00")]
    [InlineData("2023-03-12 02:00")]
    [InlineData("2023-03-26 03:00")]
    [InlineData("2023-10-29 02:00")]
    public void AMissingHourOfLocalTimeIsAGap(string missing)
    {
        List<string> rows = [.. Season(isAmerican: false).Select(step => $"{step.Start:yyyy-MM-dd HH:mm},1")];
        rows.Remove($"{missing},1");
        using TableFolder folder = new($"load.csv time,load_mw | {string.Join(" | ", rows)}");
        Assert.Contains("a gap", folder.Refusal().Message);
    }

    [Theory]
    [InlineData("2023-03-19 01:00", "2023-03-19 03:00")]
    [InlineData("2023-03-26 13:00", "2023-03-26 15:00")]
    [InlineData("2023-03-26 01:00 UTC", "2023-03-26 03:00 UTC")]
    [InlineData("2023-03-26 00:00", "2023-03-26 03:00")]
    [InlineData("2024-03-26 01:00", "2024-03-26 03:00")]
    public void OnlyTheHourOfARealChangeMayBeSkipped(string before, string after)
    {
        using TableFolder folder = new($"load.csv time,load_mw | {before},1 | {after},1");
        Assert.Matches("row 3.*a gap", CommandRun.Refusal("check", folder.Root, "--step-minutes", "60"));
    }

    [Theory]
    [InlineData("time,load_mw | 2023-03-26 01:00,1 | 2023-03-26 03:00,2 | 2023-03-26 04:00,3", "forward on 2023-03-26")]
    [InlineData("time,load_mw | 2023-03-26 01:00,1 | 2023-03-26 02:00, | 2023-03-26 03:00,2 | 2023-03-26 04:00,3", "forward")]
    [InlineData("time,load_mw | 2023-04-27 23:00,1 | 2023-04-28 01:00,2 | 2023-04-28 02:00,3", "forward on 2023-04-28")]
    [InlineData("time,load_mw | 2023-10-29 2A:00,1 | 2023-10-29 2B:00,2 | 2023-10-29 03:00,3", "back on 2023-10-29")]
    [InlineData("date,hour,load_mw | 2023-11-05,02,1 | 2023-11-05,02X,2 | 2023-11-05,03,3", "back")]
    [InlineData("date,hour,load_mw | 2023-11-05,2,1 | 2023-11-05,25,2 | 2023-11-05,3,3", "back")]
    public void ASingleChangeIsToldAndCanBeDenied(string rows, string told)
    {
        using TableFolder folder = new($"load.csv {rows}");
        Assert.Equal([1, 2, 3], ((LoadSeries)folder.Read().Load).TotalMw.ToArray());
        Assert.Contains(told, Assert.Single(folder.Warnings));
        Assert.Matches("gap|duplicate", CommandRun.Refusal("check", folder.Root, "--time-zone", "UTC"));
    }

    [Fact]
    public void AZoneTurnsUniversalTimeIntoLocalDays()
    {
        using Downloads downloads = new();
        downloads.Import("load", "time,load | 2023-03-26T00:00Z,1 | 2023-03-26T01:00Z,2", "--time-zone", "europe/paris");
        Assert.Equal("time,load_mw | 2023-03-26 01:00+01:00,1 | 2023-03-26 03:00+02:00,2", downloads.Table("load"));
    }

    [Theory]
    [InlineData("--gaps", "linear", "0,10 | 1,20 | 4,50", "10 20 30 40 50")]
    [InlineData("--gaps", "previous", "0,10 | 1,20 | 2, | 3,50", "10 20 20 50")]
    [InlineData("--gaps", "zero", "0,10 | 1,20 | 3,50", "10 20 0 50")]
    [InlineData("--duplicates", "first", "0,10 | 1,20 | 1,40 | 2,50", "10 20 50")]
    [InlineData("--duplicates", "first", "2,50 | 1,20 | 1,40 | 0,10", "10 20 50")]
    [InlineData("--duplicates", "last", "0,10 | 1,20 | 1,40 | 2,50", "10 40 50")]
    [InlineData("--duplicates", "mean", "0,10 | 1,20 | 1,40 | 1,90 | 2,50", "10 50 50")]
    public void AFaultIsAnErrorUntilItsCureIsChosen(string option, string cure, string hours, string expected)
    {
        string rows = "date,hour,load_mw | " + string.Join(" | ", hours.Split(" | ").Select(row => $"2023-06-01,{row}"));
        double[] mw = Array.ConvertAll(expected.Split(' '), double.Parse);
        using TableFolder folder = new($"load.csv {rows}");
        Assert.Matches($@"load.csv, row 4.*'2023-06-01 0\d:00'.*{option}", CommandRun.Refusal("check", folder.Root));
        Assert.Equal(mw.Sum(), CommandRun.Json("check", folder.Root, option, cure).Number("energy_mwh"), 9);
        using Downloads downloads = new();
        Assert.NotEmpty(downloads.Import("load", rows, option, cure)["warnings"]!.AsArray());
        Assert.Equal(mw, downloads.Load().TotalMw.ToArray());
    }

    [Fact]
    public void ADayCanBeFilledFromTheOneBeforeButNotAMistypedYear()
    {
        using Downloads downloads = new();
        string rows = $"time,load | {Downloads.Rows("{0:s},{2}", new(2023, 6, 1), 24)}";
        Assert.Contains("too many to fill", downloads.Refusal("load", rows + " | 2032-06-02 02:00,7", "--gaps", "linear"));
        downloads.Import("load", rows + " | 2023-06-02 02:00,7", "--gaps", "previous-day");
        Assert.Equal([100, 101, 7], downloads.Load().TotalMw[24..].ToArray());
    }
}
