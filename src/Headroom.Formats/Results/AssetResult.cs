namespace Headroom.Formats;

/// <summary>Describes an <see cref="AssetModel"/> at its own inspection rates, at the cheapest, and along each rate.</summary>
internal static class AssetResult
{
    public static ResultObject Describe(
        AssetModel model, AssetOutcome own, AssetOutcome best, double? life, bool sweeps) => new()
    {
        { "asset", "Asset", model.Name },
        { "assumed", "Assumed", new ResultList(model.Assumed), Views.Detail },
        { "assumed", "Assumed", model.Assumed.Count > 0 ? string.Join(", ", model.Assumed) : null, Views.Text },
        Figures(own),
        { "stages", "Stages", new ResultTable(model.Stages.Select((stage, place) => Describe(stage, place, own))) },
        { "outage", "As a unit or tie", MarkovResult.Describe(own.Outage) },
        {
            "optimum", "At the rates of least cost", new ResultObject
            {
                { "min_life_years", "Required life", life, "years" },
                Figures(best),
                { "stages", "", new ResultTable(model.Stages.Select((stage, place) => Chosen(stage, place, best))) },
                { "outage", "", MarkovResult.Describe(best.Outage), Views.Detail },
            }
        },
        { "sweep", "Each rate in turn", new ResultTable([.. Sweep(model)]), sweeps ? Views.All : Views.Detail },
    };

    private static ResultObject Figures(AssetOutcome outcome, bool isRow = false)
    {
        double? life = outcome.MeanYearsToFailure < AssetModel.LongestYears ? outcome.MeanYearsToFailure : null;
        string cost = isRow ? " cost" : " cost a year";
        return new()
        {
            { "mttff_years", isRow ? "Mean life" : "Mean time to first failure", life, "years" },
            { "failure_cost_per_year", $"Failure{cost}", outcome.FailureCostPerYear },
            { "maintenance_cost_per_year", $"Maintenance{cost}", outcome.MaintenanceCostPerYear },
            { "inspection_cost_per_year", $"Inspection{cost}", outcome.InspectionCostPerYear },
            { "cost_per_year", $"Total{cost}", outcome.CostPerYear },
        };
    }

    private static ResultObject Describe(AssetStage stage, int place, AssetOutcome outcome) => new()
    {
        { "name", "Stage", stage.Name },
        { "mean_years", "Left alone", stage.MeanYears, "years" },
        { "sub_stages", "Sub-stages", stage.SubStages },
        { "inspections_per_year", "Inspections", stage.InspectionsPerYear, "/year" },
        { "probability", "Share of time", outcome.StageProbabilities[place] },
    };

    private static ResultObject Chosen(AssetStage stage, int place, AssetOutcome best) => new()
    {
        { "name", "Stage", stage.Name },
        { "inspections_per_year", "Inspections", best.InspectionsPerYear[place], "/year" },
        { "min_inspections_per_year", "From", stage.Bounds.Least },
        { "max_inspections_per_year", "To", stage.Bounds.Most },
        { "at_bound", "At a bound", new[] { stage.Bounds.Least, stage.Bounds.Most }.Contains(best.InspectionsPerYear[place]) },
    };

    private static IEnumerable<ResultObject> Sweep(AssetModel model) => model.StageNames.SelectMany((stage, place) =>
        model.Sweep(place).Select(outcome => new ResultObject
        {
            { "stage", "Stage", stage },
            { "inspections_per_year", "Inspections", outcome.InspectionsPerYear[place], "/year" },
            Figures(outcome, isRow: true),
        }));
}
