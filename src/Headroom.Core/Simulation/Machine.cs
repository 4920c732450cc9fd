namespace Headroom;

/// <summary>One copy of a generating unit: the most that it gives, and the range of losses that are its outages.</summary>
internal readonly record struct Machine(Varying Mw, int FirstLoss, int EndLoss);
