namespace Headroom;

/// <summary>A way to look for the plan of a <see cref="SitingStudy"/>. Chapters are those of Jirutitijaroen (2007).</summary>
public abstract record SitingSearch
{
    internal SitingSearch()
    {
    }

    /// <summary>Picks one of the others by the size of the problem, and takes any system.</summary>
    public static SitingSearch Automatic { get; } = new AutomaticSearch();

    /// <summary>Tries every plan.</summary>
    public static SitingSearch Exhaustive { get; } = new ExhaustiveSearch();

    /// <summary>
    /// Adds capacity to the short states of one simulation, and builds what helps most each time (chapter III).
    /// </summary>
    public static SitingSearch Perturbation { get; } = new PerturbationSearch();

    /// <summary>Rules plans out by their bounds in one global decomposition (section 4.3).</summary>
    public static SitingSearch Scenarios { get; } = new ScenarioSearch();

    /// <summary>Makes the first acceptable set most probable, by dynamic programming (section 5.3.1).</summary>
    public static SitingSearch FirstAcceptableSet { get; } = new FirstSetSearch(IsAcceptable: true);

    /// <summary>Makes the first loss sets least probable, by dynamic programming (section 5.3.2).</summary>
    public static SitingSearch FirstLossSets { get; } = new FirstSetSearch(IsAcceptable: false);

    /// <summary>Improves the plan of dynamic programming by tabu search (section 5.6).</summary>
    public static SitingSearch Tabu { get; } = new TabuSearch();

    /// <summary>The search's name, as <c>--search</c> spells it.</summary>
    public abstract string Name { get; }

    /// <summary>Refuses a problem of a kind that the search cannot take, before any work is spent on it.</summary>
    internal virtual void Check(SitingProblem problem)
    {
    }

    /// <summary>
    /// Writes its findings into the log as it goes, so that they stand if it is cancelled. It must leave a plan.
    /// </summary>
    /// <exception cref="HeadroomException">It cannot take the problem; the message names a search that can.</exception>
    internal abstract void Run(SitingProblem problem, SearchLog log);

    /// <summary>Throws if there is a reason, given as the end of a sentence, why the search cannot take a problem.</summary>
    private protected void Refuse(string? reason) =>
        Require.That(reason is null, $"The {Name} search {reason} Use --search auto.");
}
