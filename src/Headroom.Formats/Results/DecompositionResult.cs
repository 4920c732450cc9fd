namespace Headroom.Formats;

/// <summary>Describes how far a decomposition came, and the hard bounds that it gives.</summary>
internal static class DecompositionResult
{
    public static ResultObject? Describe(DecompositionSummary? summary) => summary is null ? null : new()
    {
        { "decomposition", "Decomposition", Sets(summary), summary.IsExact ? Views.Detail : Views.All },
    };

    private static ResultObject Sets(DecompositionSummary summary) => new()
    {
        { "exact", "Exact", summary.IsExact },
        { "acceptable_sets", "Acceptable sets", summary.AcceptableSets },
        { "loss_sets", "Loss sets", summary.LossSets },
        { "unclassified_sets", "Unclassified sets", summary.UnclassifiedSets },
        { "unclassified_probability", "Their probability", summary.UnclassifiedProbability },
        {
            "bounds", "Hard bounds on the system's indices",
            new ResultTable(summary.Lower.Given().Zip(summary.Upper.Given(), (least, most) => new ResultObject
            {
                { "index", "Index", least.Index.Key },
                { "lower", "At least", Math.Min(least.Estimate.Value, most.Estimate.Value) },
                { "upper", "At most", Math.Max(least.Estimate.Value, most.Estimate.Value) },
                { "unit", "Unit", least.Index.Unit },
            }))
            { IsKeyed = true }
        },
    };
}
