namespace Headroom;

/// <summary>What an outage takes from a <see cref="Channel"/> while it lasts.</summary>
internal readonly record struct Loss(int Channel, Varying Mw);
