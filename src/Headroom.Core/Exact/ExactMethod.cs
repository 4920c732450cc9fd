namespace Headroom;

/// <summary>
/// The exact risk of one area, from its capacity outage table. Where the units have too many different sums of
/// capacity for any table, it rounds them to a grid, and a warning names the grid and bounds the true values.
/// </summary>
public sealed record ExactMethod : AssessmentMethod
{
    /// <inheritdoc/>
    public override string Name => "exact";

    /// <summary>How much work may be spent before capacities are rounded.</summary>
    internal TableBudget Budget { get; init; } = TableBudget.Default;

    private protected override SystemParts Represents => SystemParts.None;

    /// <summary>Whether a system that is not refused takes a few seconds at most, and needs no coarse grid.</summary>
    internal static bool IsQuick(PowerSystem system) =>
        new ExactStudy(system, TableBudget.Default) is { Work: <= TableBudget.QuickWork, IsFine: true };

    private protected override string? OwnRefusal(PowerSystem system) =>
        new ExactStudy(system, Budget).Work <= TableBudget.RefusedWork
            ? null
            : "The exact method would take too long: the system has too many units that can fail, or needs an outage table for "
                + "too many steps because such units follow profiles. Use --method sequential.";

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        new ExactStudy(system, Budget).Run(Name, progress, cancellation);
}
