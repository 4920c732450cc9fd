using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Headroom.Benchmarks;
using Headroom.Formats;
using Headroom.Reports;

namespace Headroom.Tests;

public class ReportTests
{
    [Theory]
    [InlineData("assess ieee-rts-79", "Supply is expected to fall short for 9.39 hours a year, leaving 1,176 MWh unserved.")]
    [InlineData(
        "assess ieee-rts-79 --peak 1000 --method sequential --samples 20", "Supply never fell short in 20 samples.")]
    [InlineData(
        "assess ieee-rts-79 --criterion lolh=2.4 --criterion eue=2000",
        "The system does not meet the criterion of at most 2.4 hours short a year: the result is 9.39 h.")]
    [InlineData(
        "assess ieee-rts-79 --criterion lolh=9.39",
        "The system does not meet the criterion of at most 9.39 hours short a year: the result is 9.394 h.")]
    [InlineData(
        "assess ieee-rts-79 --criterion lole_daily_peak=2 --criterion largest_unit",
        "The system meets the criteria of at most 2 days short at the peak a year and a reserve that covers the largest unit.")]
    [InlineData(
        "assess ieee-rts-79 --peak 1000 --method sequential --samples 20 --criterion lolh=2.4",
        "The system appears to meet the criterion of at most 2.4 hours short a year: the result is 0 h.")]
    [InlineData("check ieee-rts-79", "The system has 3,405 MW installed for a peak of 2,850 MW, a reserve of 19.5%.")]
    public void A_page_opens_with_the_answer(string command, string answer)
    {
        using Report report = Report.Of(command);

        Assert.Equal(answer, report.Answer);
    }

    [Fact]
    public void Several_years_are_told_per_year()
    {
        using TableFolder folder = new("load_levels.csv load_mw,hours | 5,26280");
        using Report report = new("assess", folder.Root);

        Assert.Equal("Supply is expected to fall short for 876 hours a year, leaving 4,380 MWh unserved.", report.Answer);
    }

    [Fact]
    public void A_page_ends_with_what_reproduces_it()
    {
        using Report report = Report.Of("assess ieee-rts-79 --peak 3000 --method sequential --samples 100 --seed 12345");
        string[] command = report.All("<dt>Command</dt><dd><code>headroom (.*?) </code>").Single()
            .Replace("<span>", "").Replace("</span>", "").Split(' ');

        Assert.Equal(["12345"], report.All("<dt>Seed</dt><dd>(.*?)</dd>"));
        Assert.Matches(@"<dt>Version</dt><dd>Headroom \d+\.\d+\.\d+", report.Html);
        Assert.Contains(SystemDigest.Of(SystemFile.Read("ieee-rts-79").WithPeak(3000)), report.Html);
        File.Delete(report.Path);
        Assert.Equal(0, CommandRun.Of(command).Status);
        Assert.Equal(report.Html, File.ReadAllText(report.Path));
    }

    [Fact]
    public void Merged_shards_give_the_page_of_an_unbroken_run()
    {
        using TableFolder folder = new();
        string[] study = ["assess", "three-area", "--samples", "200", "--load-scale", "1.1"];
        foreach (int part in (int[])[1, 2])
            Assert.Equal(0, CommandRun.Of([.. study, "--shard", $"{part}/2", "--checkpoint", folder.PathOf($"{part}")]).Status);

        using Report whole = new([.. study, "--criterion", "lolh=3"]);
        using Report merged = new("merge", folder.PathOf("2"), folder.PathOf("1"), "--criterion", "lolh=3");

        static string WithoutCommand(Report report) => Regex.Replace(report.Html, "<dt>Command</dt>.*?</dd>", "");
        Assert.Equal(WithoutCommand(whole), WithoutCommand(merged));
        Assert.Contains("needs the system", CommandRun.Refusal("merge", folder.PathOf("1"), "--criterion", "largest_unit"));
    }

    [Fact]
    public void The_page_of_a_chain_gives_the_digest_of_its_file()
    {
        using TableFolder folder = new("chain.csv from,to,rate_per_year | up,down,0.25 | down,up,0.75");
        using Report report = new("markov", folder.PathOf("chain.csv"), "--failed", "down", "--times", "1y,2y");

        Assert.Equal("From “up”, the first failure comes after 4 years on average.", report.Answer);
        Assert.Equal(["Time in each state", "Chance of lasting"], report.Charts);
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(folder.PathOf("chain.csv")))), report.Html);
    }

    [Fact]
    public void A_study_with_no_story_gets_its_figures_and_a_table_of_bounded_size()
    {
        ResultObject result = new()
        {
            { "gain_mw", "Gain", new Estimate(1234.5, 10), "MW" },
            { "rows", "Rows", new ResultTable(Enumerable.Range(0, 5000)
                .Select(row => new ResultObject { { "lolh", "lolh", row, "h" } })) },
        };

        string page = ReportPage.Render(result, new("novel", "Do a new thing.", ["novel", "a b", "it's $5"], "1.0"));

        Assert.Contains("<b>1,234</b> MW", page);
        Assert.Contains("95%: 1,215 to 1,254", page);
        Assert.Contains("the first 40 of 5,000 rows", page);
        Assert.Contains(Meanings.Of("lolh")!, page);
        Assert.Contains("""headroom novel "a b" 'it'\''s $5'""", System.Net.WebUtility.HtmlDecode(page));
    }

    [Fact]
    public void Every_index_has_a_plain_meaning() =>
        Assert.All(IndexDefinition.All, index => Assert.NotNull(Meanings.Of(index.Key)));

    [Theory]
    [InlineData("", "expected the name of a file")]
    [InlineData("new/", "expected the name of a file")]
    [InlineData("units.csv", "which is not a page")]
    [InlineData("units.csv/report.html", "is not a folder")]
    public void A_bad_target_is_refused_before_the_system_is_read(string name, string cause)
    {
        using TableFolder folder = new();

        Assert.Contains(cause, CommandRun.Refusal("assess", "no-such-system", "--report", folder.PathOf(name)));
    }

    [Fact]
    public void A_run_that_fails_leaves_the_earlier_page_and_nothing_else()
    {
        using Report report = Report.Of("check five-60mw");

        CommandRun.Refusal("capability", "five-60mw", "--criterion", "eue=1", "--report", report.Path);

        Assert.Equal(report.Html, File.ReadAllText(Assert.Single(Directory.GetFiles(Path.GetDirectoryName(report.Path)!))));
    }

    [Fact]
    public void The_heat_map_folds_years_by_the_calendar()
    {
        Timeline timeline = new(24 * (365 + 366), TimeSpan.FromHours(1), new(2023, 1, 1));
        double[] chance = [.. Enumerable.Range(0, timeline.StepCount)
            .Select(step => timeline.ClockAt(step) is { Month: 3, Day: 1, Hour: 18 } time ? time.Year == 2023 ? 0.25 : 0.75 : 0)];
        LoadSeries load = new(timeline, new Dictionary<string, double[]> { ["a"] = chance });

        double[,] map = StepCharts.ByDayAndHour(new(load, chance, chance));

        Assert.Equal((365, 0.5, 0.5), (map.GetLength(0), map[31 + 28, 18], map.Cast<double>().Sum()));
    }

    [Fact]
    public void Expected_capacity_counts_outages_profiles_and_maintenance_and_survives_storing()
    {
        GeneratingUnit gas =
            new("gas", 100) { Count = 2, Outage = OutageModel.FromForcedOutageRate(0.25), PlannedOutages = [new(2, 1, 2)] };
        PowerSystem system =
            new(LoadSeries.Hourly([80, 90, 70]), [gas, new GeneratingUnit("wind", new(40, new("wind", [0, 0.5, 1])))]);

        SystemOutline outline = SystemOutline.FromJson(SystemOutline.Of(system).ToJson());

        Assert.Equal([(80, 150), (90, 95), (70, 190)], outline.Spans.Select(span => (span.HighMw, span.ExpectedMw)));
    }

    [Fact]
    public void The_outline_of_an_old_checkpoint_loses_nothing()
    {
        string stored = File.ReadAllText(Path.Combine(Repository.Root, "tests/Headroom.Tests/Samples/outline-1.json")).Trim();

        Assert.StartsWith(stored[..^1], SystemOutline.FromJson(stored).ToJson());
    }

    [Fact]
    public void The_page_of_forty_years_is_small()
    {
        PowerSystem system = LargeSystem.Create(areas: 2, units: 20, steps: 40 * 8760);
        Assessment assessment = new SequentialSimulation { Samples = 2 }.Assess(system);

        string page = ReportPage.Render(
            AssessmentResult.Describe(assessment), new("assess", "", [], "") { System = SystemOutline.Of(system) });

        Assert.Contains("Risk by hour and day", page);
        Assert.InRange(page.Length, 0, 400_000);
    }
}
