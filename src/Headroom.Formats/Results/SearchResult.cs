namespace Headroom.Formats;

/// <summary>Describes the results of the studies that search: capacity credit and load-carrying capability.</summary>
internal static class SearchResult
{
    public static ResultObject Describe(CreditResult credit, string resource) => new()
    {
        HowItRan(credit.Without, credit.Course),
        { "resource", "Resource", resource },
        { "power_mw", "Power", credit.PowerMw, "MW" },
        { "metric", "Index held equal", credit.Metric },
        Credits(credit, Views.Detail),
        { "credits", "Credit", Credits(credit, Views.Text), Views.Text },
        {
            "areas", "Load and firm capacity were added in",
            new ResultTable(credit.AreaShares.OrderBy(area => area.Key, NameOrder.Instance)
                .Select(area => new ResultObject { { "area", "Area", area.Key }, { "share", "Share", area.Value } })),
            credit.Without.Areas.Count > 1 ? Views.All : Views.Detail
        },
        { "indices_without", "Without the resource", IndicesResult.Describe(credit.Without.Indices), Views.Detail },
        { "indices_with", "With the resource", IndicesResult.Describe(credit.With.Indices), Views.Detail },
        { "risk", "Risk per period", Sides(credit), Views.Text },
    };

    public static ResultObject Describe(CapabilityResult capability, PowerSystem system)
    {
        IndexDefinition[] limited = [.. capability.Bounds.Select(bound => bound.Criterion).OfType<IndexLimit>().Select(x => x.Index)];
        return new()
        {
            HowItRan(capability.AtPeak, capability.Course),
            { "given_peak_mw", "Peak as given", system.Load.PeakMw, "MW" },
            { "peak_mw", "Greatest peak", capability.PeakMw, "MW" },
            { "margin_mw", "Margin over the given peak", Margin(capability.PeakMw, system), "MW" },
            { "binding", "Set by", capability.Binding.ToString() },
            {
                "criteria", "Each criterion alone", new ResultTable(capability.Bounds.Select(bound => new ResultObject
                {
                    { "criterion", "Criterion", bound.Criterion.ToString() },
                    { "peak_mw", "Greatest peak", bound.PeakMw, "MW" },
                })),
                capability.Bounds.Count > 1 ? Views.All : Views.Detail
            },
            { "indices", "At the greatest peak, per period", IndicesResult.Describe(capability.AtPeak.Indices) },
            {
                "curve", "Risk against peak", new ResultTable(capability.Curve.Select(point => new ResultObject
                {
                    { "peak_mw", "Peak", point.PeakMw, "MW" },
                    { "indices", "", IndicesResult.DescribeRow(point.Indices) },
                    Also(limited, point.Indices),
                }))
            },
        };
    }

    private static ResultObject HowItRan(Assessment assessment, SearchCourse course) => new()
    {
        { "system", "System", assessment.SystemName },
        AssessmentResult.HowItRan(assessment),
        { "target_std_error_mw", "Target standard error", course.Target?.ErrorMw, "MW" },
        { "precision_met", "Target met", course.Target?.IsMet },
        { "sample_cap", "Cap on samples", course.Target?.SampleCap },
    };

    private static ResultObject Credits(CreditResult credit, Views views)
    {
        ResultEstimate? Signed(Estimate? mw, double factor = 1) => mw is { } value ? new(value.Times(factor)) { IsSigned = true } : null;
        (Estimate load, Estimate? firm) = (credit.EffectiveLoadCarryingCapabilityMw, credit.EquivalentFirmCapacityMw);
        return new()
        {
            { "elcc_mw", "Effective load-carrying capability", Signed(load), "MW", views },
            { "elcc_percent", "  as a share of its power", Signed(load, 100 / credit.PowerMw), "%", views },
            { "efc_mw", "Equivalent firm capacity", Signed(firm), "MW", views },
            { "efc_percent", "  as a share of its power", Signed(firm, 100 / credit.PowerMw), "%", views },
        };
    }

    private static ResultTable Sides(CreditResult credit)
    {
        ResultObject Row(string side, Indices indices) => new()
        {
            { "resource", "Resource", side },
            IndicesResult.DescribeRow(indices),
            Also([IndexDefinition.Find(credit.Metric)!], indices),
        };
        return new([Row("without", credit.Without.Indices), Row("with", credit.With.Indices)]);
    }

    private static ResultEstimate Margin(Estimate peakMw, PowerSystem system) =>
        new(new(peakMw.Value - system.Load.PeakMw, peakMw.StandardError)) { IsSigned = true };

    /// <summary>For the text, those of the indices that a row does not show anyway.</summary>
    private static ResultObject Also(IEnumerable<IndexDefinition> wanted, Indices indices)
    {
        ResultObject cells = [];
        IEnumerable<string> shown = IndicesResult.DescribeRow(indices).In(Views.Text).Select(entry => entry.Key);
        foreach (IndexDefinition index in wanted.Distinct().ExceptBy(shown, index => index.Key))
            cells.Add(index.Key, index.Key, index.Of(indices), index.Unit, Views.Text);
        return cells;
    }
}
