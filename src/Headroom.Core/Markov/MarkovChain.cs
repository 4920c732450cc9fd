namespace Headroom;

/// <summary>A continuous-time Markov chain. Rates may be in any one unit of time; equipment and load use hours.</summary>
internal sealed class MarkovChain
{
    private readonly double[][] rates;

    /// <summary>Creates a chain; transitions between the same two states add up.</summary>
    public MarkovChain(ImmutableArray<string> states, IEnumerable<(string From, string To, double Rate)> transitions)
    {
        Require.Distinct(states, "states");
        States = states;
        Dictionary<string, int> places = states.Index().ToDictionary(state => state.Item, state => state.Index);
        int Place(string name) => places.TryGetValue(name, out int place)
            ? place
            : throw new HeadroomException($"A transition names the state '{name}'; expected one of {string.Join(", ", states)}.");

        rates = [.. states.Select(_ => new double[states.Length])];
        foreach ((string from, string to, double rate) in transitions.OrderBy(transition => transition.Rate))
        {
            Require.That(from != to, $"A transition leads from '{from}' to itself; expected two different states.");
            rates[Place(from)][Place(to)] += Require.Amount(rate, $"The rate from '{from}' to '{to}'");
        }
    }

    /// <summary>Takes over a square of rates that are known to be valid, with zeros on its diagonal.</summary>
    private MarkovChain(double[][] rates, ImmutableArray<string> states) => (States, this.rates) = (states, rates);

    public ImmutableArray<string> States { get; }

    /// <inheritdoc cref="MarkovChain(double[][], ImmutableArray{string})"/>
    public static MarkovChain OfRates(ImmutableArray<string> states, double[][] rates) => new(rates, states);

    /// <summary>The rate from one state to another; 0 from a state to itself.</summary>
    public double Rate(int from, int to) => rates[from][to];

    /// <summary>The total rate of leaving a state.</summary>
    public double DepartureRate(int state) => rates[state].Sum();

    /// <summary>The same chain, but that it never leaves the given states.</summary>
    public MarkovChain StoppedAt(bool[] stops) =>
        new([.. rates.Select((row, state) => stops[state] ? new double[row.Length] : row)], States);

    /// <summary>Throws unless each state can reach every other.</summary>
    public void RequireConnected()
    {
        int unreached = Array.IndexOf(Reachable(0, backward: false), false);
        int trapped = Array.IndexOf(Reachable(0, backward: true), false);
        if (unreached < 0 && trapped < 0)
            return;
        (int from, int to) = unreached >= 0 ? (0, unreached) : (trapped, 0);
        throw new HeadroomException(
            $"The chain falls apart: no transitions lead from '{States[from]}' to '{States[to]}'; expected each state to reach every other.");
    }

    /// <summary>The states that a state leads to, or with <paramref name="backward"/> that lead to it; itself included.</summary>
    public bool[] Reachable(int state, bool backward)
    {
        bool[] reached = new bool[States.Length];
        Spread([state], backward, reached);
        return reached;
    }

    /// <summary>
    /// Marks and lists the seeds and then the states reached from them, nearest first. A marked state bars the way.
    /// </summary>
    public List<int> Spread(IEnumerable<int> seeds, bool backward, bool[] marked)
    {
        List<int> found = [.. seeds];
        foreach (int seed in found)
            marked[seed] = true;
        for (int place = 0; place < found.Count; place++)
        {
            int at = found[place];
            for (int next = 0; next < marked.Length; next++)
            {
                if (!marked[next] && (backward ? rates[next][at] : rates[at][next]) > 0)
                {
                    marked[next] = true;
                    found.Add(next);
                }
            }
        }

        return found;
    }

    /// <summary>
    /// The groups of states that reach each other and are never left. Groups and states are in the chain's order.
    /// </summary>
    public List<int[]> ClosedClasses()
    {
        // No root leads to an earlier one, so a root lies in a closed class unless it leads to a later root's class.
        bool[] seen = new bool[States.Length], drains = new bool[States.Length], inside = new bool[States.Length];
        Stack<int> roots = [];
        for (int state = 0; state < seen.Length; state++)
        {
            if (!seen[state])
                roots.Push(Spread([state], backward: true, seen)[0]);
        }

        List<int[]> classes = [];
        foreach (int root in roots.Where(root => !drains[root]))
        {
            Spread([root], backward: true, drains);
            classes.Add([.. Spread([root], backward: false, inside).Order()]);
        }

        return [.. classes.OrderBy(members => members[0])];
    }

    /// <summary>
    /// The long-run probability of each state, in the closed class that holds <paramref name="member"/>; 0 outside it.
    /// </summary>
    public double[] SteadyState(int member = 0, CancellationToken cancellation = default)
    {
        bool[] outside = Array.ConvertAll(Reachable(member, backward: false), reached => !reached);
        return new StateReduction(this, [member], outside, cancellation).SteadyState();
    }

    /// <summary>The probability of being in each state (column) a time after being in each state (row).</summary>
    public double[][] TransitionMatrix(double time) => ChanceMatrix.Of(this, time, default).Rows;
}
