using System.Globalization;

namespace Headroom;

/// <summary>
/// What a system must meet to count as adequate: a limit on an index of the whole system, or a deterministic rule on
/// its reserve. A figure equal to its limit meets it.
/// </summary>
public abstract record Criterion
{
    private protected Criterion()
    {
    }

    /// <summary>
    /// A limit on an index as an assessment gives it, that is, per period of the load. It is a floor for <c>eir</c> and
    /// <c>p_healthy</c>, and a ceiling for every other index.
    /// </summary>
    /// <param name="index">The index's key in JSON, such as <c>lolh</c>.</param>
    /// <param name="limit">The limit, in the unit of the index.</param>
    public static Criterion Limit(string index, double limit) => new IndexLimit(index, limit, isPerYear: false);

    /// <summary>A ceiling on a total, such as <c>lolh</c> or <c>eue</c>, for each 8,760 h of the period.</summary>
    public static Criterion LimitPerYear(string index, double limit) => new IndexLimit(index, limit, isPerYear: true);

    /// <summary>The installed capacity of the units exceeds the peak by so many percent of it.</summary>
    public static Criterion Reserve(double percent) => new ReserveLimit(ReserveRule.Percentage(percent));

    /// <summary>The installed capacity of the units exceeds the peak by the largest unit, plus so many percent of the peak.</summary>
    public static Criterion LargestUnit(double plusPercent = 0) => new ReserveLimit(ReserveRule.Both(plusPercent));

    /// <summary>
    /// Reads what <c>--criterion</c> takes: <c>lolh=2.4</c>, <c>lolh=2.4/year</c>, <c>reserve_percent=15</c>,
    /// <c>largest_unit</c> or <c>largest_unit_plus_percent=10</c>. <see cref="object.ToString"/> writes the same.
    /// </summary>
    /// <exception cref="HeadroomException">The text is no criterion.</exception>
    public static Criterion Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string[] parts = text.ToLowerInvariant().Split(['=', '/'], StringSplitOptions.TrimEntries);
        if (parts is [ReserveLimit.LargestUnitKey])
            return LargestUnit();
        bool isPerYear = parts is [_, _, "year"];
        if (parts is [string key and not ReserveLimit.LargestUnitKey, string number, ..] && (parts.Length == 2 || isPerYear)
            && double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double limit))
        {
            if (key is not (ReserveLimit.PercentKey or ReserveLimit.BothKey))
                return new IndexLimit(key, limit, isPerYear);
            if (!isPerYear)
                return key == ReserveLimit.BothKey ? LargestUnit(limit) : Reserve(limit);
        }

        throw new HeadroomException(
            $"The criterion is '{text}'; expected INDEX=LIMIT such as lolh=2.4 or lolh=2.4/year, or a rule: {ReserveLimit.Forms}.");
    }

    /// <summary>Whether a system meets it, by the value of the index whatever its standard error.</summary>
    /// <param name="system">The system.</param>
    /// <param name="assessment">The assessment of that system.</param>
    /// <exception cref="HeadroomException">The assessment lacks the index, which the data or the method cannot give.</exception>
    public abstract bool IsMetBy(PowerSystem system, Assessment assessment);

    /// <summary>The method, set to give the indices that the criteria need.</summary>
    internal static AssessmentMethod Prepare(AssessmentMethod method, IEnumerable<Criterion> criteria) =>
        criteria.Any(criterion => criterion is IndexLimit { Index.Key: "p_healthy" or "p_marginal" })
            ? method with { WellBeing = true }
            : method;
}
