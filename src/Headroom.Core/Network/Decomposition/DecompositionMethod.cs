namespace Headroom;

/// <summary>
/// Decomposition of the space of states by maximum flow (Jirutitijaroen, 2007, section 4.2), for areas and ties without
/// storage. It is exact when it finishes within a fixed budget of work. Otherwise it samples the sets that are left, as
/// the sampling options ask, and its estimates have standard errors.
/// </summary>
public sealed record DecompositionMethod : MonteCarloMethod
{
    /// <summary>A few hundredths of a second.</summary>
    private const double QuickBudget = 5e6;

    /// <inheritdoc/>
    public override string Name => "decomposition";

    /// <summary>The <see cref="Decomposer.Effort"/> that each of the three stages may take.</summary>
    internal double Budget { get; init; } = 5e7;

    private protected override SystemParts Represents => StateModel.Represents;

    /// <summary>Whether a system that is not refused is decomposed to the end in little time.</summary>
    internal static bool IsExactAndQuick(PowerSystem system) =>
        system.Load is LoadLevels { Count: <= 10_000 } or LoadSeries { Timeline.StepCount: <= 1_000 }
        && system.Equipment.Sum(item => (long)item.Count) <= 1_000
        && new Partition(new(system), QuickBudget, null, default).IsExact;

    private protected override string? OwnRefusal(PowerSystem system) => system.Load is LoadCurve
        ? new ExactMethod().Refusal(system)
        : LoadCase.Refusal(system) is { } reason ? $"{reason} Use --method sampling, or fewer levels from the command cluster." : null;

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        // A curve has one area and no end of loads. Each load parts the outage table once, and the exact method integrates that.
        if (system.Load is LoadCurve)
            return new ExactMethod().Assess(system, progress, cancellation) with { Method = Name };

        Partition partition = new(new(system), Budget, PartOfWork.Of(progress, 0, 2), cancellation);
        if (!partition.IsExact)
            return Remainder.Assess(partition, this, PartOfWork.Of(progress, 1, 2), cancellation);
        StateModel model = partition.Model;
        Assessment result = model.ToAssessment(Name, area => model.Exactly(area, partition.Known[StateRisk.PlaceOf(area)]));
        return result with { Decomposition = partition.Summarize() };
    }
}
