namespace Headroom;

/// <summary>The step to which capacities were rounded, and bounds that the unrounded system's indices lie between.</summary>
internal sealed record CapacityGrid(double StepMw, Indices Lower, Indices Upper);
