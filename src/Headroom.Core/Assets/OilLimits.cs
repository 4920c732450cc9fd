namespace Headroom;

/// <summary>The figure of one test that still counts as a condition.</summary>
/// <param name="Test">One of <see cref="OilLimits.Tests"/>.</param>
/// <param name="Condition">From 1, the best.</param>
/// <param name="Limit">The most, or for a test in which more is better the least, that meets the condition.</param>
/// <param name="Source">The standard and its edition.</param>
/// <param name="UpToKv">The highest voltage of the class that it is for; null for all that no other class holds.</param>
internal sealed record OilLimit(string Test, int Condition, double Limit, string Source, double? UpToKv = null);

/// <summary>The limits by which samples of transformer oil are graded.</summary>
internal sealed class OilLimits
{
    public const string Total = "tdcg_ppm", TotalRate = "tdcg_ppm_per_day";

    private readonly ILookup<(string Test, int Condition), OilLimit> classes;

    private OilLimits(IEnumerable<OilLimit> limits)
    {
        All = [.. limits.OrderBy(limit => Tests.IndexOf(limit.Test)).ThenBy(limit => limit.Condition)
            .ThenBy(limit => limit.UpToKv ?? double.MaxValue)];
        classes = All.ToLookup(limit => (limit.Test, limit.Condition));
        foreach (var group in classes)
        {
            Require.That(
                group.Last().UpToKv is null,
                Invariant($"{group.Key.Test} has no limit of condition {group.Key.Condition} above {group.Last().UpToKv} kV; ")
                + "expected a row with an empty up_to_kv.");
        }

        foreach (OilLimit limit in All.Where(limit => !Intervals.Contains(limit.Test)))
            RequireOrder(limit.Test, limit.UpToKv ?? double.MaxValue);
    }

    /// <summary>The gases that add up to the total of dissolved combustible gas.</summary>
    public static ImmutableArray<string> Combustibles { get; } =
        ["h2_ppm", "ch4_ppm", "c2h2_ppm", "c2h4_ppm", "c2h6_ppm", "co_ppm"];

    public static ImmutableArray<string> Gases { get; } = [.. Combustibles, "co2_ppm", Total];

    /// <summary>The physical tests in which more is better.</summary>
    public static ImmutableArray<string> Strengths { get; } =
        ["breakdown_100mil_kv", "breakdown_40mil_kv", "breakdown_80mil_kv", "tension_mn_per_m"];

    public static ImmutableArray<string> Physical { get; } = [.. Strengths, "acidity_mg_koh_per_g", "water_ppm"];

    /// <summary>The days to the next sample, for a total that grows slowly, moderately and fast.</summary>
    public static ImmutableArray<string> Intervals { get; } = ["days_if_slow", "days_if_moderate", "days_if_fast"];

    public static ImmutableArray<string> Tests { get; } = [.. Gases, TotalRate, .. Intervals, .. Physical];

    /// <summary>Tables 7.1 to 7.4 of Jirutitijaroen (2007).</summary>
    public static OilLimits Standard { get; } = new(
    [
        .. Gas("h2_ppm", 100, 700, 1_800),
        .. Gas("ch4_ppm", 120, 400, 1_000),
        .. Gas("c2h2_ppm", 35, 50, 80),
        .. Gas("c2h4_ppm", 50, 100, 200),
        .. Gas("c2h6_ppm", 65, 100, 150),
        .. Gas("co_ppm", 350, 570, 1_400),
        .. Gas("co2_ppm", 2_500, 4_000, 10_000),
        .. Gas(Total, 720, 1_920, 4_630),
        .. Gas(TotalRate, 10, 30),
        .. Gas("days_if_slow", 365, 91, 30, 7),
        .. Gas("days_if_moderate", 91, 30, 7, 1),
        .. Gas("days_if_fast", 30, 30, 7, 1),
        Oil("breakdown_100mil_kv", 1, 26),
        .. InService("breakdown_40mil_kv", 23, 26, 26),
        .. InService("breakdown_80mil_kv", 34, 45, 45),
        .. InService("tension_mn_per_m", 24, 26, 30), Oil("tension_mn_per_m", 2, 24), Oil("tension_mn_per_m", 3, 16),
        .. InService("acidity_mg_koh_per_g", 0.2, 0.2, 0.1),
        Oil("acidity_mg_koh_per_g", 2, 0.2),
        Oil("acidity_mg_koh_per_g", 3, 0.5),
        .. InService("water_ppm", 35, 25, 20),
    ]);

    public ImmutableArray<OilLimit> All { get; }

    /// <summary>These limits, but for each test and condition that the others name.</summary>
    public OilLimits With(IReadOnlyCollection<OilLimit> others) =>
        new([.. All.Where(old => !others.Any(limit => (limit.Test, limit.Condition) == (old.Test, old.Condition))), .. others]);

    public double? Limit(string test, int condition, double kv) =>
        classes[(test, condition)].FirstOrDefault(limit => !(kv > limit.UpToKv))?.Limit;

    /// <summary>The first condition whose limit is met. One without a limit is met by any figure.</summary>
    public int ConditionOf(string test, double figure, double kv) => Enumerable.Range(1, 4).First(condition =>
        Limit(test, condition, kv) is not { } limit || (Strengths.Contains(test) ? figure >= limit : figure <= limit));

    private static IEnumerable<OilLimit> Gas(string test, params double[] limits) =>
        limits.Select((limit, place) => new OilLimit(test, place + 1, limit, "IEEE C57.104-1991"));

    private static OilLimit Oil(string test, int group, double limit, double? upToKv = null) =>
        new(test, group, limit, "IEEE C57.100-1986, as cited by Jirutitijaroen (2007)", upToKv);

    /// <summary>The table has no class between 288 and 345 kV; the stricter one holds there.</summary>
    private static OilLimit[] InService(string test, double low, double middle, double high) =>
        [Oil(test, 1, low, 69), Oil(test, 1, middle, 288), Oil(test, 1, high)];

    private void RequireOrder(string test, double kv)
    {
        for (int condition = 2; condition <= 3; condition++)
        {
            (double? better, double? worse) = (Limit(test, condition - 1, kv), Limit(test, condition, kv));
            if (worse is not null && (better is null || (Strengths.Contains(test) ? worse > better : worse < better)))
            {
                throw new HeadroomException(
                    Invariant($"The limit of {test} for condition {condition} is {worse}; expected a limit for condition ")
                    + Invariant($"{condition - 1} that is at least as strict, but found {(object?)better ?? "none"}."));
            }
        }
    }
}
