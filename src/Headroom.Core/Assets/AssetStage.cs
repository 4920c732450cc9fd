namespace Headroom;

/// <summary>One way in which an inspection ends in maintenance.</summary>
/// <param name="Action">What is done, such as filtering the oil.</param>
/// <param name="Probability">The chance that an inspection ends this way.</param>
/// <param name="Cost">The cost of the action.</param>
/// <param name="To">The place of the stage that then begins afresh; one past the last stage for a failure.</param>
internal sealed record MaintenanceBranch(string Action, double Probability, double Cost, int To);

/// <summary>A stage of deterioration, and what inspecting it leads to.</summary>
/// <param name="Name">Its name.</param>
/// <param name="MeanYears">How long it lasts on average if it is left alone.</param>
/// <param name="Branches">The maintenance that may follow an inspection; with the remaining chance nothing is done.</param>
internal sealed record AssetStage(string Name, double MeanYears, ImmutableArray<MaintenanceBranch> Branches)
{
    public const int MostSubStages = 20;

    /// <summary>One an hour.</summary>
    public const double MostInspections = Load.HoursPerYear;

    /// <summary>The equal, memoryless steps that it passes through. With more than one, it ages.</summary>
    public int SubStages { get; init; } = 1;

    public double InspectionsPerYear { get; init; }

    /// <summary>The rates between which the least cost is sought.</summary>
    public (double Least, double Most) Bounds { get; init; }

    public double InspectionCost { get; init; }

    /// <summary>The chance that an inspection is followed by maintenance.</summary>
    public double MaintenanceChance { get; } = Branches.Sum(branch => branch.Probability);

    /// <summary>The mean cost of the maintenance that follows one inspection.</summary>
    public double MaintenanceCost { get; } = Branches.Sum(branch => branch.Probability * branch.Cost);

    /// <summary>
    /// The rate of passing on to the next stage, per year spent in this one: the chance of passing every sub-stage before
    /// maintenance, over the mean stay. Every stay begins in the first sub-stage, so mean times and costs need no more.
    /// </summary>
    public double DeteriorationRate(double inspectionsPerYear)
    {
        double step = SubStages / MeanYears, leaving = step + inspectionsPerYear * MaintenanceChance;
        (double reached, double stay) = (1, 0);
        for (int sub = 0; sub < SubStages; sub++)
            (stay, reached) = (stay + reached / leaving, reached * (step / leaving));
        return reached / stay;
    }
}
