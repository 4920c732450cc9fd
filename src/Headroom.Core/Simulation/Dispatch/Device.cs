namespace Headroom;

/// <summary>One machine of limited energy, and its place in a <see cref="SimulationModel"/>.</summary>
/// <param name="Equipment">What it is a copy of.</param>
/// <param name="Area">Where it stands.</param>
/// <param name="UpChannel">The channel that is above 0 while it is up; null if it never fails.</param>
internal sealed record Device<T>(T Equipment, int Area, int? UpChannel)
    where T : Equipment;
