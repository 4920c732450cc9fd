namespace Headroom;

/// <summary>How fine the grid of a production cost may be.</summary>
/// <param name="ExactPoints">The most points of a grid that holds every capacity.</param>
/// <param name="RoundedPoints">About how many points to take where that is not enough.</param>
/// <param name="Budget">The same choice for an outage table.</param>
internal readonly record struct CostGrid(double ExactPoints, double RoundedPoints, TableBudget Budget)
{
    /// <summary>The same with a step at least twice as long wherever capacities are rounded.</summary>
    public CostGrid Coarser => new(ExactPoints, RoundedPoints / 2.5, Budget with { RoundedWork = Budget.RoundedWork / 2.5 });
}
