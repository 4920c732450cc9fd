using System.Text.RegularExpressions;

namespace Headroom.Tests;

/// <summary>Whatever a study accepts, its page is drawn, with numbers everywhere and a title on each axis.</summary>
public class OddSystemTests
{
    private const string Units = "units.csv name,capacity_mw,forced_outage_rate,mttr_h,cost_per_mwh | ";

    private static readonly string[][] Studies =
    [
        ["assess"], ["assess", "--method", "sequential", "--samples", "300"], ["check"], ["table"], ["cost"],
        ["capability", "--criterion", "lolp=0.2"], ["expand", "--peaks", "4", "--criterion", "eir=0.5"], ["credit"],
    ];

    [Theory]
    [InlineData("a,10,0.1,5,1", "load.csv hour,load_mw | 1,5")]
    [InlineData("a,10,0,5,0", "load.csv hour,load_mw | 1,0 | 2,0")]
    [InlineData("a,0,0.1,5,1", "load.csv hour,load_mw | 1,0 | 2,0")]
    [InlineData("a,10,1,5,-3", "load.csv day,load_mw | 1,5 | 2,5")]
    [InlineData("a,1e12,1e-200,5,1e9", "load_levels.csv load_mw,hours | 1e12,1")]
    [InlineData("a,0.0001,0.5,5,1", "load_curve.csv time_fraction,load_mw | 0,0.00005 | 1,0")]
    [InlineData("a,10,0.1,5,1", "load.csv time,load_mw | 2024-02-29 23:50,5 | 2024-02-29 23:55,6 | 2024-03-01 00:00,5")]
    [InlineData("a,10,0.1,5,1", "load.csv time,load_mw | 2024-01-01 10:00,5 | 2024-01-02 06:00,6 | 2024-01-03 02:00,5")]
    [InlineData("a,10,0.1,5,1", "load.csv time,load_mw | 2021-01-01 00:00,5 | 2022-01-01 00:00,6 | 2023-01-01 00:00,5")]
    public void Each_study_that_runs_has_a_sound_page(string unit, string load)
    {
        using TableFolder folder = new(Units + unit, load, "candidates.csv name,capacity_mw,forced_outage_rate | new,5,0.1");
        string[][] lines = [.. Studies.Select(study => (string[])[study[0], folder.Root, .. study[1..]])];
        string[][] accepted = [.. lines.Where(line => CommandRun.Of(line).Status == 0)];

        Assert.NotEmpty(accepted);
        foreach (string[] line in accepted)
        {
            using Report report = new(line);
            Assert.DoesNotMatch("NaN|Infinity|∞", Regex.Replace(report.Html, "base64,[^\"]*|<code>.*?</code>", ""));
            Assert.All(report.All("(<svg.*?</svg>)"), svg => Assert.Matches(@"<text[^>]*>[^<]+ \([^<]+\)</text>", svg));
        }
    }
}
