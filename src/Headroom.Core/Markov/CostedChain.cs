namespace Headroom;

/// <summary>
/// A chain in years, with the costs of its transitions. States stand in the order in which they are first named.
/// </summary>
internal sealed class CostedChain
{
    public const int MostStates = 2_000;

    public const int MostTransitions = 1_000_000;

    private const double LeastRate = 1e-30;

    private readonly Dictionary<string, int> places = [];

    public CostedChain(IEnumerable<MarkovTransition> transitions)
    {
        List<string> names = [];
        int Place(string name)
        {
            if (places.TryGetValue(Require.Name(name, "a state"), out int place))
                return place;
            if (names.Count == MostStates)
                throw new HeadroomException(Invariant($"The chain is past the limit of {MostStates:N0} states."));
            names.Add(name);
            Moves.Add([]);
            return places[name] = names.Count - 1;
        }

        foreach (MarkovTransition move in transitions)
        {
            (int from, int to) = (Place(move.From), Place(move.To));
            if (move is not { RatePerYear: 0 or (>= LeastRate and <= Limits.Magnitude), Cost: >= 0 and <= Limits.Magnitude })
            {
                throw new HeadroomException(
                    Invariant($"The transition from '{move.From}' to '{move.To}' has the rate {move.RatePerYear} a year and ")
                    + Invariant($"the cost {move.Cost}; expected a rate of 0 or from 1e-30 to 1e13, and a cost from 0 to 1e13."));
            }

            if (move.RatePerYear > 0)
                Moves[from].Add((to, move.RatePerYear, move.Cost));
        }

        Require.That(names.Count > 0, "The chain is empty; expected at least one transition.");
        double[][] rates = ChanceMatrix.Square(names.Count);
        CostRates = new double[names.Count];
        for (int from = 0; from < names.Count; from++)
        {
            foreach ((int to, double rate, double cost) in Moves[from])
            {
                rates[from][to] += from == to ? 0 : rate;
                CostRates[from] += rate * cost;
            }
        }

        Chain = MarkovChain.OfRates([.. names], rates);
    }

    public MarkovChain Chain { get; }

    /// <summary>The transitions out of each state.</summary>
    public List<List<(int To, double Rate, double Cost)>> Moves { get; } = [];

    /// <summary>The cost of a year spent in each state.</summary>
    public double[] CostRates { get; }

    public bool HasCosts => Array.Exists(CostRates, rate => rate > 0);

    public int Find(string name, string what) => places.TryGetValue(name, out int place)
        ? place
        : throw new HeadroomException(
            $"The {what} state is '{name}'; expected one of {List(Enumerable.Range(0, places.Count))}.");

    /// <summary>The first few names, for a message.</summary>
    public string List(IEnumerable<int> states) =>
        string.Join(", ", states.Take(11).Select((state, place) => place < 10 ? $"'{Chain.States[state]}'" : "..."));
}
