namespace Headroom;

/// <summary>When each machine is out, as a <see cref="MaintenanceStudy"/> finds it.</summary>
public sealed record MaintenanceSchedule
{
    internal MaintenanceSchedule(PowerSystem system, string metric, Assessment assessment, Assessment levelled) =>
        (System, Metric, Assessment, Levelled) = (system, metric, assessment, levelled);

    /// <summary>The system with the schedule in the <see cref="GeneratingUnit.PlannedOutages"/> of its units.</summary>
    public PowerSystem System { get; }

    /// <summary>The risk of <see cref="System"/>.</summary>
    public Assessment Assessment { get; }

    /// <summary>The risk under the levelled schedule, whose metric is never better.</summary>
    public Assessment Levelled { get; }

    /// <summary>Whether no schedule can be better: every one was tried without sampling, or this one has no risk.</summary>
    public bool IsOptimal { get; internal init; }

    /// <summary>What a reader must know before relying on the schedule, the warnings of its assessment included.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The key of the index by which schedules were compared.</summary>
    internal string Metric { get; }

    /// <summary>How many assessments the search for least risk made; null if there was none.</summary>
    internal int? Trials { get; init; }
}
