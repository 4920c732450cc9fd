namespace Headroom;

/// <summary>How a search of states went. The indices of risk that come with it are lower bounds.</summary>
/// <param name="States">How many states it visited, counting as one those that differ only among like machines.</param>
/// <param name="Seed">The seed.</param>
/// <param name="UnseenProbability">The probability of all other states.</param>
internal sealed record SearchSummary(long States, long Seed, double UnseenProbability);
