namespace Headroom;

/// <summary>What all machines of one generating unit are expected to produce in a period, and at what cost.</summary>
public sealed class UnitProduction
{
    internal UnitProduction(GeneratingUnit unit, Estimate energyMwh, double periodHours)
    {
        double fullMwh = unit.Count * unit.CapacityMw.Nominal * periodHours;
        Unit = unit;
        EnergyMwh = energyMwh;
        CapacityFactor = fullMwh > 0 && double.IsFinite(1 / fullMwh) ? energyMwh.Times(1 / fullMwh) : null;
        Cost = energyMwh.Times(unit.CostPerMwh ?? 0);
    }

    /// <summary>The unit.</summary>
    public GeneratingUnit Unit { get; }

    /// <summary>The energy produced.</summary>
    public Estimate EnergyMwh { get; }

    /// <summary>The energy as a share of nominal capacity over the whole period; null where there is no capacity.</summary>
    public Estimate? CapacityFactor { get; }

    /// <summary>The energy times <see cref="GeneratingUnit.CostPerMwh"/>.</summary>
    public Estimate Cost { get; }
}
