using System.Globalization;

namespace Headroom.Tests;

/// <summary>Short forms for systems that leave nothing to chance, so that they can be worked by hand.</summary>
internal static class Worked
{
    /// <summary>A load written as "A 10 20 | B 0 5": each area's name, then its MW in each step.</summary>
    public static LoadSeries Loads(string text, int minutes = 60)
    {
        var mw = text.Split(" | ").Select(area => area.Split(' ')).ToDictionary(
            words => words[0], words => Array.ConvertAll(words[1..], word => double.Parse(word, CultureInfo.InvariantCulture)));
        return new(new(mw.Values.First().Length, TimeSpan.FromMinutes(minutes)), mw);
    }

    public static GeneratingUnit Firm(Varying mw, string? area = null) => new($"G{area}", mw) { Area = area };

    public static Tie Line(string from, string to, double mw) => new(from + to, from, to, mw);

    public static Varying Steps(params double[] values) => new(1, new("profile", values));

    /// <summary>Surely down in the steps marked 1 and up in the others.</summary>
    public static OutageModel Down(params double[] marks) =>
        OutageModel.FromStepChances(Steps(marks), Steps([.. marks.Select(mark => 1 - mark)]));

    public static Assessment Run(string loads, params Equipment[] equipment) => Run(new PowerSystem(Loads(loads), equipment));

    public static Assessment Run(PowerSystem system) => new SequentialSimulation { Samples = 2, Threads = 1 }.Assess(system);

    public static double Eue(this Indices indices) => indices.ExpectedUnservedEnergy!.Value.Value;

    /// <summary>Checks the unserved MW of each step.</summary>
    public static Assessment Lacks(this Assessment result, params double[] mw) =>
        Check(result, mw, result.Steps!.UnservedMw.ToArray());

    /// <summary>Checks the unserved MWh of each area, in order of name.</summary>
    public static Assessment ByArea(this Assessment result, params double[] mwh) =>
        Check(result, mwh, result.Areas.OrderBy(area => area.Key, StringComparer.Ordinal).Select(area => area.Value.Eue()));

    /// <summary>Checks the MWh in a store at the end of each step.</summary>
    public static Assessment Holds(this Assessment result, string store, params double[] mwh) =>
        Check(result, mwh, result.StoredEnergy.Single(series => series.Store == store).MeanMwh);

    /// <summary>Checks each interface's mean flow in short steps, in order of the areas' names.</summary>
    public static Assessment Flows(this Assessment result, params double[] mw) =>
        Check(result, mw, result.Interfaces.Select(use => use.ShortFlowMw!.Value.Value));

    /// <summary>Checks the share of short steps in which each interface was a bottleneck.</summary>
    public static Assessment Bottlenecks(this Assessment result, params double[] shares) =>
        Check(result, shares, result.Interfaces.Select(use => use.BottleneckShare!.Value.Value));

    private static Assessment Check(Assessment result, double[] expected, IEnumerable<double> actual)
    {
        Assert.Equal(expected, actual, (x, y) => Math.Abs(x - y) < 1e-7);
        return result;
    }
}
