namespace Headroom.Formats;

/// <summary>Describes indices, for any result that holds them.</summary>
internal static class IndicesResult
{
    /// <summary>Every index that is given.</summary>
    public static ResultObject Describe(Indices indices) => Describe(indices, isRow: false, years: null);

    /// <summary>The same for a row of a table, of which the text shows only the main indices, under their keys.</summary>
    public static ResultObject DescribeRow(Indices indices) => Describe(indices, isRow: true, years: null);

    /// <summary>The indices that are totals over the period, divided by its years.</summary>
    public static ResultObject PerYear(Indices indices, double years, bool isRow = false) => Describe(indices, isRow, years);

    private static ResultObject Describe(Indices indices, bool isRow, double? years)
    {
        ResultObject result = [];
        foreach (IndexDefinition index in IndexDefinition.All)
        {
            if (index.Of(indices) is not { } estimate || (years is not null && !index.GrowsWithPeriod))
                continue;
            result.Add(
                index.Key,
                isRow ? index.Key : $"{index.Label} ({index.Key})",
                new ResultEstimate(years is null ? estimate : estimate.Times(1 / years.Value), index.Unit == "" ? 1 : double.MaxValue),
                years is null ? index.Unit : $"{index.Unit}/year",
                !isRow || index.Key is "lolp" or "lolh" or "lole_daily_peak" or "eue" ? Views.All : Views.Detail);
        }

        return result;
    }
}
