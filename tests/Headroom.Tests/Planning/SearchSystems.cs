namespace Headroom.Tests;

/// <summary>Small systems for the studies that search, and plain searches to compare them with.</summary>
internal static class SearchSystems
{
    public static GeneratingUnit Unit(string name, double mw, double outageRate, int count = 1, string? area = null) =>
        new(name, mw) { Count = count, Area = area, Outage = OutageModel.FromForcedOutageRate(outageRate, 6) };

    /// <summary>One day, with a shortfall in about two samples of five.</summary>
    public static PowerSystem Day { get; } = new(
        LoadSeries.Hourly(Enumerable.Range(0, 24).Select(hour => 170 + 55 * Math.Sin(hour / 3.9))),
        [Unit("large", 61, 0.08, 3), Unit("small", 23, 0.1, 4)]);

    /// <summary>Enough steps and sums of capacity for <c>lolh</c> to be nearly smooth, and so its errors nearly normal.</summary>
    public static PowerSystem Week { get; } = new(
        LoadSeries.Hourly(Enumerable.Range(0, 168).Select(hour => 160 + 45 * Math.Sin(hour / 3.9))),
        [Unit("large", 61, 0.04, 3), Unit("small", 23, 0.1, 4), Unit("odd", 17.3, 0.1, 2)]);

    /// <summary>Two hours in two areas that no tie joins: the east is often short, the west never.</summary>
    public static PowerSystem Islands { get; } = new(
        new LoadSeries(new(2, TimeSpan.FromHours(1)), new Dictionary<string, double[]> { ["east"] = [80, 90], ["west"] = [10, 20] }),
        [Unit("gas", 50, 0.1, 2, "east"), Unit("hydro", 100, 0, 1, "west")]);

    public static CreditResult CreditOf(this CreditStudy study, Equipment added, PowerSystem system) =>
        study.Run(system.WithCandidates(new Candidate(added)), CreditResource.Candidate(added.Name));

    public static double Exact(string key, PowerSystem system) =>
        IndexDefinition.Find(key)!.Of(new ExactMethod().Assess(system).Indices)!.Value.Value;

    /// <summary>The last of 0, step, 2 × step and so on before the first at which the test fails.</summary>
    public static double Scan(double step, Func<double, bool> holds) =>
        step * (Enumerable.Range(1, 100_000).First(count => !holds(count * step)) - 1);

    /// <summary>Asserts that 95% intervals cover the truth about as often as they should, and are not needlessly wide.</summary>
    public static void AssertCovers(double truth, IEnumerable<Estimate> estimates)
    {
        double[] scores = [.. estimates.Select(estimate => (estimate.Value - truth) / estimate.StandardError)];
        Assert.InRange(scores.Count(score => Math.Abs(score) <= 1.96), 0.86 * scores.Length, scores.Length);
        Assert.InRange(Math.Sqrt(scores.Average(score => score * score)), 0.75, 1.3);
    }
}
