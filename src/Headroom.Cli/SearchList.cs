using Headroom.Optimization;

namespace Headroom.Cli;

/// <summary>
/// Every value of <c>--search</c> of the command <c>site</c>; the first is the default. A search is made only when it is
/// chosen, so that Headroom.Optimization and its solver are loaded for no other.
/// </summary>
internal static class SearchList
{
    public static IReadOnlyList<Entry> All { get; } =
    [
        Of(SitingSearch.Automatic),
        Of(SitingSearch.Exhaustive),
        Of(SitingSearch.Perturbation),
        Of(SitingSearch.Scenarios),
        Of(SitingSearch.FirstAcceptableSet),
        Of(SitingSearch.FirstLossSets),
        Of(SitingSearch.Tabu),
        new("l-shaped", () => new LShapedSearch()),
        new("saa", () => new SampleAverageSearch()),
    ];

    private static Entry Of(SitingSearch search) => new(search.Name, () => search);

    internal sealed record Entry(string Name, Func<SitingSearch> Create);
}
