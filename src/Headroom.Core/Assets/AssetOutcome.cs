namespace Headroom;

/// <summary>The life and the long-run costs of equipment under one set of inspection rates.</summary>
public sealed class AssetOutcome
{
    private readonly double repairHours;

    internal AssetOutcome(double repairHours) => this.repairHours = repairHours;

    /// <summary>The rate of inspection in each of <see cref="AssetModel.StageNames"/>.</summary>
    public ImmutableArray<double> InspectionsPerYear { get; internal init; }

    /// <summary>The share of time spent in each stage. The rest is spent in repair.</summary>
    public ImmutableArray<double> StageProbabilities { get; internal init; }

    /// <summary>The mean time from new to the first failure.</summary>
    public double MeanYearsToFailure { get; internal init; }

    /// <summary>The mean cost of failures.</summary>
    public double FailureCostPerYear { get; internal init; }

    /// <summary>The mean cost of the maintenance that inspections lead to.</summary>
    public double MaintenanceCostPerYear { get; internal init; }

    /// <summary>The mean cost of inspections.</summary>
    public double InspectionCostPerYear { get; internal init; }

    /// <summary>The sum of the three costs.</summary>
    public double CostPerYear => FailureCostPerYear + MaintenanceCostPerYear + InspectionCostPerYear;

    /// <summary>Its failures and repairs, as a unit or tie takes them.</summary>
    public OutageModel Outage => OutageModel.FromMeanTimes(MeanYearsToFailure * Load.HoursPerYear, repairHours);
}
