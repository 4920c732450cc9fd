namespace Headroom.Formats;

/// <summary>Describes a <see cref="ProductionCost"/>.</summary>
internal static class CostResult
{
    public static ResultObject Describe(ProductionCost cost) => new()
    {
        { "system", "System", cost.Assessment.SystemName },
        AssessmentResult.HowItRan(cost.Assessment),
        { "total_cost", "Total cost", cost.TotalCost },
        { "units", "In merit order", new ResultTable(cost.Units.Select(Describe)) },
        { "indices", "Per period", IndicesResult.Describe(cost.Assessment.Indices) },
    };

    private static ResultObject Describe(UnitProduction production) => new()
    {
        { "name", "Unit", production.Unit.Name },
        { "count", "Count", production.Unit.Count },
        { "capacity_mw", "Capacity", production.Unit.CapacityMw.Nominal, "MW" },
        { "cost_per_mwh", "Cost per MWh", production.Unit.CostPerMwh },
        { "energy_mwh", "Energy", production.EnergyMwh, "MWh" },
        { "capacity_factor", "Capacity factor", production.CapacityFactor },
        { "cost", "Cost", production.Cost },
    };
}
