using System.Text.Json.Nodes;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>The textbook expansions, and the study of Htet Zarni Kyaw (2004, chapter 5).</summary>
public class ExpansionReferenceTests
{
    private static readonly double[] ThaiPeaksMw = [9735, 10911, 12168, 13881, 14993, 14464, 14267, 17275, 16445, 18724, 18788];

    [Theory]
    [InlineData("five-60mw", "--peak 220 --years 8", 0.1, "installed_mw", "360,360,360,420,420,480,540,540")]
    [InlineData("five-40mw", "--years 10", 0.151, "installed_mw", "200,250,250,300,300,350,350,400,450,450")]
    [InlineData("five-40mw", "--years 10", 0.151, "indices.lole_daily_peak",
        "0.1506,0.05,0.1262,0.0156,0.1091,0.0101,0.1261,0.0266,0.0058,0.1272")]
    [InlineData("five-40mw", "--years 4", 0.151, "indices_before.lole_daily_peak", "0.1506,2.8473,0.1262,0.9496")]
    [InlineData("myanmar-2003", "--years 11", 1, "units_added", "0,0,2,5,4,6,5,7,7,7,9")]
    [InlineData("myanmar-2003", "--years 11 --uncertainty under:4", 1, "units_added", "0,1,5,4,6,5,7,7,7,9,9")]
    public void A_plan_has_the_reference_figures(string system, string options, double limit, string path, string expected)
    {
        JsonNode result = CommandRun.Json(
        [
            "expand", Repository.System(system), .. options.Split(' '), "--growth", "10",
            "--criterion", FormattableString.Invariant($"lole_daily_peak={limit}"),
        ]);

        Assert.Equal(
            JsonNode.Parse($"[{expected}]")!.AsArray().Select(figure => (double)figure!),
            result["years"]!.AsArray().Select(year => Math.Round(year!.Number(path), 4)));
    }

    [Fact]
    public void Myanmar_needs_the_reference_reserves()
    {
        double[] reserves = MeanReserves("myanmar-2003", ExpansionStudy.Growing(890, 10, 11), 2, 4, 6);

        Assert.Equal([22.67, 22.84, 25.95, 30.92], reserves.Select(percent => Math.Round(percent, 2)));
    }

    /// <summary>The table of units is rebuilt from a damaged scan, and the thesis prints whole percentages.</summary>
    [Fact]
    public void Thailand_needs_about_the_printed_reserves()
    {
        double[] reserves = MeanReserves("thailand-1993", ThaiPeaksMw, 6);

        Assert.Equal([15, 20, 27], reserves[1..].Select(percent => Math.Round(percent)));
    }

    /// <summary>With a sure forecast, and then over, normal and under, each averaged over the sizes of error.</summary>
    private static double[] MeanReserves(string example, IReadOnlyList<double> peaksMw, params double[] sizes)
    {
        PowerSystem system = SystemFile.Read(example);
        ExpansionStudy study = new() { PeaksMw = peaksMw, Criteria = [Criterion.Limit("lole_daily_peak", 1)] };
        double Mean(LoadUncertainty? forecast) => study.Plan(system.WithUncertainty(forecast)).MeanReserveFromYear2Percent!.Value;
        Func<double, LoadUncertainty>[] kinds = [LoadUncertainty.OverForecast, LoadUncertainty.Normal, LoadUncertainty.UnderForecast];
        return [Mean(null), .. kinds.Select(kind => sizes.Average(size => Mean(kind(size))))];
    }
}
