namespace Headroom;

/// <summary>A move between two states of a chain. Several between the same two states add up.</summary>
/// <param name="From">The state left.</param>
/// <param name="To">The state entered; the same one for an event that has a cost and changes nothing.</param>
/// <param name="RatePerYear">How often it happens in a year spent in <paramref name="From"/>.</param>
/// <param name="Cost">What is paid each time.</param>
public readonly record struct MarkovTransition(string From, string To, double RatePerYear, double Cost = 0);
