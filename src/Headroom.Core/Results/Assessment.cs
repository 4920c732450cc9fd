namespace Headroom;

/// <summary>What every method returns: the risk of a system over one period of its load.</summary>
public sealed record Assessment
{
    internal Assessment(PowerSystem system, string method, Indices indices)
        : this(system.Name, system.Load.PeriodHours, method, indices) =>
        Areas = system.Load.Areas is [string only] ? new Dictionary<string, Indices> { [only] = indices } : [];

    internal Assessment(string systemName, double periodHours, string method, Indices indices) =>
        (SystemName, PeriodHours, Method, Indices) = (systemName, periodHours, method, indices);

    /// <summary>The name of the system.</summary>
    public string SystemName { get; internal init; }

    /// <summary>The name of the method that ran.</summary>
    public string Method { get; internal init; }

    /// <summary>The span of the load, to which the indices refer.</summary>
    public double PeriodHours { get; }

    /// <summary>The risk of the whole system, which is short when any area is.</summary>
    public Indices Indices { get; internal init; }

    /// <summary>The risk of each area, by name.</summary>
    public IReadOnlyDictionary<string, Indices> Areas { get; internal init; } = new Dictionary<string, Indices>();

    /// <summary>How many samples were drawn; null for a method that draws none.</summary>
    public long? Samples => Sampling?.Samples;

    /// <summary>
    /// Set by a search that looks at only some states: the probability of the others. Each index of risk is then a lower
    /// bound, and the loss-of-load probability is too low by at most this much.
    /// </summary>
    public double? UnseenProbability => Search?.UnseenProbability;

    /// <summary>Whether the work was cancelled, so that the figures come from fewer samples than were asked for.</summary>
    public bool Interrupted { get; internal init; }

    /// <summary>What a reader must know before relying on the figures, such as a precision that was not met.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The risk of each step of a chronological load.</summary>
    public StepRisk? Steps { get; internal init; }

    /// <summary>Why an index that a reader might expect is left out. Unlike a warning, it casts no doubt on the others.</summary>
    internal string? Note { get; init; }

    internal SamplingSummary? Sampling { get; init; }

    internal SearchSummary? Search { get; init; }

    internal DecompositionSummary? Decomposition { get; init; }

    /// <summary>Set where capacities had to be rounded to a grid.</summary>
    internal CapacityGrid? Grid { get; init; }

    /// <summary>How periods and events spread about their means.</summary>
    internal IReadOnlyList<Distribution> Distributions { get; init; } = [];

    /// <summary>One for each pair of areas that ties join.</summary>
    internal IReadOnlyList<InterfaceUse> Interfaces { get; init; } = [];

    internal IReadOnlyList<StoredEnergy> StoredEnergy { get; init; } = [];
}
