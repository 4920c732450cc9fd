namespace Headroom;

/// <summary>
/// The exact risk of one area, from its capacity outage table, with the frequency and duration of events where rates
/// are known. Each stretch between planned outages has a table of its own.
/// Where the units have too many different sums of capacity for any table, it rounds them to a grid, and a
/// warning names the grid and bounds the true values.
/// </summary>
public sealed record ExactMethod : AssessmentMethod
{
    /// <inheritdoc/>
    public override string Name => "exact";

    /// <summary>How much work may be spent before capacities are rounded.</summary>
    internal TableBudget Budget { get; init; } = TableBudget.Default;

    /// <summary>Leaves out the indices of events, for a study that does not read them. No other digit changes.</summary>
    internal bool SkipsFrequency { get; init; }

    /// <summary>Whether planned outages are taken as they are, or by one of the two approximations.</summary>
    internal MaintenanceModel Maintenance { get; init; }

    private protected override SystemParts Represents => SystemParts.Maintenance;

    private protected override bool GivesWellBeing => true;

    /// <summary>Whether a system that is not refused needs no coarse grid, and by default a few seconds at most.</summary>
    internal bool IsQuick(PowerSystem system, double mostWork = TableBudget.QuickWork) =>
        Plan(system) is { IsFine: true } study && study.Work <= mostWork;

    /// <summary>About how much work a system that is not refused takes, as <see cref="TableBudget"/> counts it.</summary>
    internal double Work(PowerSystem system) => Plan(system).Work * (system.Uncertainty?.Classes.Length ?? 1);

    private protected override string? OwnRefusal(PowerSystem system) => Plan(system).Work switch
    {
        _ when WellBeing && Maintenance != MaintenanceModel.Exact =>
            $"--maintenance {Maintenance.Key()} cannot tell which machine is the largest in service. Leave out --well-being.",
        <= TableBudget.RefusedWork => null,
        _ when WellBeing => "Exact well-being would take too long: too many units both fail and follow profiles, or too many "
            + "could be the largest, or their chances of failure change with time. Use --method sequential.",
        _ => "The exact method would take too long: the system has too many units that can fail, or needs an outage table for "
            + $"too many steps because of profiles or planned outages. Use --method {system.SimulationThatFits()}.",
    };

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        new ExactStudy(system, this).Run(progress, cancellation);

    private ExactStudy Plan(PowerSystem system) => new(system, this with { SkipsFrequency = true });
}
