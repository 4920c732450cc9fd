using System.Text;
using Headroom.Formats;

namespace Headroom.Tests;

public class ImportFuzzTests
{
    private static readonly string[] Pieces =
    [
        "0", "1", "2", "9", "00", "24", "25", "31", "60", "0001", "9998", "9999", "99999999999", "1e308", "-", "+", "/", ".", ":",
        " ", ",", ";", "\"",
        "T", "Z", "PM", "DST", "UTC", "Feb", " - ", "%", "(", "[", "\n", "Total", "é", "hour", "day", "+14:00", "-14:00", "\0",
    ];

    private static readonly string[] Series =
    [
        "time,load | 2023-03-26 00:00,1 | 2023-03-26 01:00,0.5 | 2023-03-26 03:00,1 | 2023-03-26 04:00,0",
        "time,load | 29.10.2023 01:00 - 29.10.2023 02:00,1 | 29.10.2023 02:00 - 29.10.2023 02:00,1 | "
        + "29.10.2023 02:00 - 29.10.2023 03:00,1",
        "Date,HE,load | 1/31/23,23,1 | 1/31/23,24,1 | 2/1/23,1,1",
        "year,month,day,hour,minute,load | 2024,2,29,23,0,1 | 2024,2,29,23,30,1 | 2024,3,1,0,0,1",
        "time_utc,local_time,load | 0001-01-01T00:00Z,0001-01-01 01:00,1 | 0001-01-01T01:00Z,0001-01-01 02:00,1",
        "time,load | 9998-12-31T22:00-05:00,1 | 9998-12-31T23:00-05:00,1",
        "day,period,load | 1,47,1 | 1,48,1 | 2,1,1",
        "day,load | 1,1 | 2,1 | 3,1",
        "hour,load | 1,1 | 2,1 | 3,1",
    ];

    private static readonly string[][] Options =
        [[], [], ["--gaps", "linear"], ["--duplicates", "mean"], ["--time-zone", "Europe/Paris"], ["--stamps", "end"],
            ["--step-minutes", "30"]];

    private static int Rounds =>
        int.TryParse(Environment.GetEnvironmentVariable("HEADROOM_FUZZ_ROUNDS"), out int rounds) ? rounds : 60;

    [Fact]
    public void ADamagedStampIsReadOrRefused()
    {
        Random random = new(1);
        string[] stamps = [.. Series.SelectMany(table => table.Split(" | "))
            .Select(row => row.Split(',')[0]), "Mon, 3 Feb 2031 1:05:09.5 p.m. GMT+1"];
        int read = 0;
        for (int round = 0; round < 100 * Rounds; round++)
        {
            if (!Stamp.TryParse(Damaged(stamps[random.Next(stamps.Length)], random), DateOrder.MonthFirst, out Stamp stamp)
                || stamp.Clock.Year > 9998)
                continue;
            Assert.True(Stamp.TryParse(stamp.ToString(), out Stamp again));
            Assert.Equal(stamp, again);
            read++;
        }

        Assert.InRange(read, Rounds, 90 * Rounds);
    }

    [Fact]
    public void AColumnReadsEachCellAsIfItStoodAlone()
    {
        Random random = new(4);
        string[] stamps =
            ["2031-01-31 13:00", "2031-01-31T13:00+01:00", "1/31/31 1:00 PM", "31 Jan 2031 13:00 - 14:00", "20310131 1300"];
        ColumnText column = new();
        for (int round = 0; round < 200 * Rounds; round++)
        {
            string cell = Damaged(stamps[round / 50 % stamps.Length], random);
            bool isTime = TimeText.TryParse(cell, out TimeParts alone);
            Assert.True(isTime == column.TryParse(cell, out TimeParts parts) && (!isTime || alone.Equals(parts)), cell);
        }
    }

    [Fact]
    public void ADamagedSeriesEndsInAResultOrAClearError()
    {
        Random random = new(2);
        using TableFolder folder = new();
        for (int round = 0; round < Rounds; round++)
        {
            string rows = Damaged(Series[random.Next(Series.Length)].Replace(" | ", "\n"), random);
            string[] options = Options[random.Next(Options.Length)];
            File.WriteAllText(folder.PathOf("load.csv"), rows);
            Ends(rows, ["check", folder.Root, .. options]);
            using Downloads downloads = new();
            if (!Ends(rows, downloads.Arguments("load", rows, options)))
                continue;
            Assert.NotNull(downloads.Load());
            Ends(rows, downloads.Arguments("profiles", Damaged(rows, random), options));
        }
    }

    [Fact]
    public void ADamagedFleetGivesASoundTableOrAClearError()
    {
        Random random = new(3);
        for (int round = 0; round < Rounds; round++)
        {
            string rows = Damaged(
                "name,fuel,MW,FOR,mttr,count\nP,,30,0,1,1\na,x,10,5%,2,1\na,y,20,0.1,3,2\nTotal,,30,,,", random);
            using Downloads downloads = new();
            if (!Ends(rows, downloads.Arguments("units", rows)))
                continue;
            File.WriteAllText(Path.Combine(downloads.Folder, "load.csv"), "hour,load_mw\n1,1\n");
            Assert.True(Ends(rows, ["check", downloads.Folder]), rows);
        }
    }

    private static bool Ends(string rows, string[] arguments)
    {
        CommandRun run = CommandRun.Of(arguments);
        Assert.True(run.Status is 0 or 2 && !run.Output.Contains("NaN"), $"{string.Join(' ', arguments)}\n{rows}\n{run.Error}");
        return run.Status == 0;
    }

    private static string Damaged(string text, Random random)
    {
        StringBuilder damaged = new(text);
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(damaged.Length + 1);
            damaged.Remove(at, Math.Min(random.Next(3), damaged.Length - at)).Insert(
                at, random.Next(4) > 0 ? Pieces[random.Next(Pieces.Length)] : "");
        }

        return damaged.ToString();
    }
}
