namespace Headroom;

/// <summary>The mean energy held at the end of each step.</summary>
/// <param name="Store">The store, with all its copies; null for all stores together, given where a series for each would be too large.</param>
/// <param name="MeanMwh">A figure for each step.</param>
internal sealed record StoredEnergy(string? Store, ImmutableArray<double> MeanMwh);
