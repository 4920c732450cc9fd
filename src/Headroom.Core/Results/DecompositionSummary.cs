namespace Headroom;

/// <summary>How far a decomposition of the space of states came.</summary>
/// <param name="IsExact">Whether it left nothing to sample.</param>
/// <param name="AcceptableSets">The sets in which no state is short.</param>
/// <param name="LossSets">The sets in which every state is.</param>
/// <param name="UnclassifiedSets">The sets that may hold both.</param>
/// <param name="UnclassifiedProbability">Their probability.</param>
/// <param name="Lower">The system's indices at the least risk that the sets allow.</param>
/// <param name="Upper">Those at the greatest.</param>
internal sealed record DecompositionSummary(
    bool IsExact, long AcceptableSets, long LossSets, long UnclassifiedSets, double UnclassifiedProbability, Indices Lower, Indices Upper);
