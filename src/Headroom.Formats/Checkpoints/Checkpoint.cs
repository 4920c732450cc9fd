namespace Headroom.Formats;

/// <summary>What a checkpoint file holds.</summary>
/// <param name="Part">How far the run has come.</param>
/// <param name="Warnings">Those of reading the system, which a merged result repeats.</param>
/// <param name="Outline">What a report says of the system, as JSON.</param>
internal sealed record Checkpoint(RunPart Part, IReadOnlyList<string> Warnings, string? Outline);
