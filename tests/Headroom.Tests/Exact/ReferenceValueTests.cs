using System.Globalization;
using Headroom.Formats;

namespace Headroom.Tests;

/// <summary>The exact values of docs/validation.md, each to the last digit given.</summary>
public sealed class ReferenceValueTests
{
    [Theory]
    [InlineData("ieee-rts-79", "lolh", "9.394175")]
    [InlineData("ieee-rts-79", "lolp", "0.00107534")]
    [InlineData("ieee-rts-79", "lole_daily_peak", "1.368863")]
    [InlineData("ieee-rts-79", "eue", "1176.298")]
    [InlineData("ieee-rts-79", "neue_ppm", "76.89695")]
    [InlineData("ieee-rts-79", "eir", "0.99992310")]
    [InlineData("ieee-rts-79", "lolh", "0.293049", 2394)]
    [InlineData("ieee-rts-79", "lole_daily_peak", "0.047559", 2394)]
    [InlineData("ieee-rts-79", "eue", "26.667", 2394)]
    [InlineData("ieee-rts-79", "lolh", "49.154010", 3135)]
    [InlineData("ieee-rts-79", "eue", "7326.630", 3135)]
    [InlineData("ieee-rts-79-derated", "lolh", "5.665974")]
    [InlineData("ieee-rts-79-derated", "lole_daily_peak", "0.882577")]
    [InlineData("ieee-rts-79-derated", "eue", "650.751")]
    [InlineData("bangladesh-2011", "lolp", "0.05110358")]
    [InlineData("bangladesh-2011", "lole_daily_peak", "18.70391")]
    [InlineData("five-60mw", "lole_daily_peak", "0.1548669")]
    [InlineData("five-60mw", "lole_daily_peak", "0.063184", 200)]
    [InlineData("five-60mw", "lole_daily_peak", "0.113193", 220)]
    [InlineData("five-60mw", "lole_daily_peak", "2.501894", 260)]
    [InlineData("three-unit-energy", "eue", "77.812992")]
    [InlineData("three-unit-frequency", "lolp", "0.00334268")]
    [InlineData("three-unit-frequency", "lolf", "2.5907")]
    [InlineData("three-unit-frequency", "mean_event_duration", "11.302")]
    [InlineData("ieee-rts-79", "lolf", "2.019675")]
    [InlineData("two-unit-cumulant", "lolp", "0.06800000")]
    [InlineData("four-hours", "lolh", "0.355000")]
    [InlineData("four-hours", "eue", "1.590000")]
    public void The_exact_method_gives_the_reference_value(string name, string key, string expected, double peakMw = 0)
    {
        PowerSystem system = SystemFile.Read(Repository.System(name));
        Assessment result = new AutomaticMethod().Assess(peakMw > 0 ? system.WithPeak(peakMw) : system);
        Assert.Equal("exact", result.Method);
        Assert.Null(result.Grid);
        double value = IndexDefinition.Find(key)!.Of(result.Indices)!.Value.Value;
        Assert.Equal(expected, value.ToString($"F{expected.Split('.')[1].Length}", CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Daily_peaks_give_neither_hours_nor_energy() => Assert.Equal(
        ["lolp", "lole_daily_peak"],
        new ExactMethod().Assess(SystemFile.Read(Repository.System("bangladesh-2011"))).Indices.Given().Select(item => item.Index.Key));
}
