namespace Headroom;

/// <summary>The states of a unit that can run derated, with their probabilities or the rates between them.</summary>
public sealed class UnitStates
{
    private UnitStates(ImmutableArray<string> names, IEnumerable<double> availableMw, IEnumerable<double> probabilities)
    {
        Names = names;
        AvailableMw = [.. availableMw.Select(mw => Require.Amount(mw, "The capacity of a state"))];
        Probabilities = Require.Distribution(probabilities, "the probabilities of a unit's states");
    }

    /// <summary>The names of the states, in order of name.</summary>
    public ImmutableArray<string> Names { get; }

    /// <summary>The capacity available in each state.</summary>
    public ImmutableArray<double> AvailableMw { get; }

    /// <summary>The steady-state probability of each state.</summary>
    public ImmutableArray<double> Probabilities { get; }

    /// <summary>The rates per hour between the states, where they are known.</summary>
    internal MarkovChain? Chain { get; private init; }

    /// <summary>From probabilities that add up to 1. Such a unit cannot be followed through time.</summary>
    public static UnitStates FromProbabilities(IEnumerable<(string Name, double AvailableMw, double Probability)> states)
    {
        var sorted = states.OrderBy(state => state.Name, NameOrder.Instance).ToArray();
        return new(
            CheckedNames(sorted.Select(state => state.Name)),
            sorted.Select(state => state.AvailableMw),
            sorted.Select(state => state.Probability));
    }

    /// <summary>From any graph of transitions in which each state can reach every other.</summary>
    public static UnitStates FromTransitions(
        IEnumerable<(string Name, double AvailableMw)> states,
        IEnumerable<(string From, string To, double RatePerHour)> transitions)
    {
        var sorted = states.OrderBy(state => state.Name, NameOrder.Instance).ToArray();
        MarkovChain chain = new(CheckedNames(sorted.Select(state => state.Name)), transitions);
        chain.RequireConnected();
        return new(chain.States, sorted.Select(state => state.AvailableMw), chain.SteadyState()) { Chain = chain };
    }

    private static ImmutableArray<string> CheckedNames(IEnumerable<string> names)
    {
        ImmutableArray<string> all = [.. names.Select(name => Require.Name(name, "a state"))];
        Require.That(
            all.Length is >= 1 and <= Limits.StatesOfUnit,
            Invariant($"A unit has {all.Length} states; expected 1 to {Limits.StatesOfUnit}."));
        Require.Distinct(all, "states");
        return all;
    }
}
