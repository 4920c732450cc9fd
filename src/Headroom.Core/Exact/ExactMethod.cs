namespace Headroom;

/// <summary>The exact risk of one area, from its capacity outage table.</summary>
public sealed record ExactMethod : AssessmentMethod
{
    /// <inheritdoc/>
    public override string Name => "exact";

    private protected override SystemParts Represents => SystemParts.None;

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        throw new NotImplementedException();
}
