namespace Headroom.Cli;

/// <summary>Every value of <c>--search</c> of the command <c>site</c>; the first is the default.</summary>
internal static class SearchList
{
    public static IReadOnlyList<SitingSearch> All { get; } =
    [
        SitingSearch.Automatic,
        SitingSearch.Exhaustive,
        SitingSearch.Perturbation,
        SitingSearch.Scenarios,
        SitingSearch.FirstAcceptableSet,
        SitingSearch.FirstLossSets,
        SitingSearch.Tabu,
    ];
}
