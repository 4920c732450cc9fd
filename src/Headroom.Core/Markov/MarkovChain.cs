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

    public ImmutableArray<string> States { get; }

    /// <summary>The rate from one state to another; 0 from a state to itself.</summary>
    public double Rate(int from, int to) => rates[from][to];

    /// <summary>The total rate of leaving a state.</summary>
    public double DepartureRate(int state) => rates[state].Sum();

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
        Stack<int> open = new([state]);
        reached[state] = true;
        while (open.TryPop(out int at))
        {
            for (int next = 0; next < reached.Length; next++)
            {
                if (!reached[next] && (backward ? rates[next][at] : rates[at][next]) > 0)
                {
                    reached[next] = true;
                    open.Push(next);
                }
            }
        }

        return reached;
    }

    /// <summary>
    /// The long-run probability of each state of a connected chain, by the state reduction of Grassmann, Taksar and
    /// Heyman (1985). It never subtracts, so small probabilities keep their digits.
    /// </summary>
    public double[] SteadyState()
    {
        int n = States.Length;
        double[][] reduced = Array.ConvertAll(rates, row => row.ToArray());
        for (int last = n - 1; last > 0; last--)
        {
            double leaving = reduced[last].Take(last).Sum();
            for (int from = 0; from < last; from++)
            {
                double share = reduced[from][last] /= leaving;
                for (int to = 0; share != 0 && to < last; to++)
                    reduced[from][to] += share * reduced[last][to];
            }
        }

        double[] weights = new double[n];
        weights[0] = 1;
        for (int to = 1; to < n; to++)
        {
            for (int from = 0; from < to; from++)
                weights[to] += weights[from] * reduced[from][to];
        }

        double sum = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / sum);
    }

    /// <summary>
    /// The probability of being in each state (column) a time after being in each state (row): uniformization over a
    /// short time, then squaring. Every term is positive, so stiff chains stay accurate.
    /// </summary>
    public double[][] TransitionMatrix(double time)
    {
        int n = States.Length;
        double fastest = Enumerable.Range(0, n).Max(DepartureRate);
        int squarings = fastest * time > 0.5 ? (int)Math.Ceiling(Math.Log2(fastest * time * 2)) : 0;
        double slice = Math.ScaleB(time, -squarings);
        double[][] jump = Matrix(n, (from, to) => slice * (from == to ? fastest - DepartureRate(from) : rates[from][to]));

        // Horner's rule for exp(jump), whose rows add up to at most 1/2; rescaling the rows stands for exp(-fastest · slice).
        double[][] result = Matrix(n, (from, to) => from == to ? 1 : 0);
        for (int term = 18; term > 0; term--)
        {
            double[][] product = Multiply(jump, result);
            result = Matrix(n, (from, to) => product[from][to] / term + (from == to ? 1 : 0));
        }

        Rescale(result);
        for (int i = 0; i < squarings; i++)
            Rescale(result = Multiply(result, result));
        return result;
    }

    private static double[][] Matrix(int n, Func<int, int, double> entry) =>
        [.. Enumerable.Range(0, n).Select(row => Enumerable.Range(0, n).Select(column => entry(row, column)).ToArray())];

    private static double[][] Multiply(double[][] left, double[][] right) => Array.ConvertAll(left, row =>
    {
        double[] result = new double[row.Length];
        for (int middle = 0; middle < row.Length; middle++)
        {
            for (int column = 0; row[middle] != 0 && column < result.Length; column++)
                result[column] += row[middle] * right[middle][column];
        }

        return result;
    });

    private static void Rescale(double[][] matrix)
    {
        foreach (double[] row in matrix)
        {
            double sum = row.Sum();
            for (int column = 0; column < row.Length; column++)
                row[column] /= sum;
        }
    }
}
