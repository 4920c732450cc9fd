namespace Headroom;

/// <summary>
/// Removes the states of a chain one by one, down to a set of roots, as Grassmann, Taksar and Heyman (1985) do. Nothing is
/// subtracted, so each result keeps its digits however far apart the rates are. Results are in the chain's order.
/// </summary>
internal sealed class StateReduction
{
    private readonly int size;
    private readonly int roots;

    /// <summary>
    /// The roots, then the states nearest to them. So each state that is removed has a rate to one that is left.
    /// </summary>
    private readonly List<int> order;

    /// <summary>Left of the diagonal the chances of leaving a removed state; above it the rates into that state.</summary>
    private readonly double[][] reduced;
    private readonly double[] leaving;

    /// <summary>Reduces the states that lead to the roots. No state but a root may lead to one that is left out.</summary>
    public StateReduction(MarkovChain chain, IReadOnlyCollection<int> roots, bool[] leftOut, CancellationToken cancellation)
    {
        (size, this.roots) = (chain.States.Length, roots.Count);
        order = chain.Spread(roots, backward: true, [.. leftOut]);
        leaving = new double[order.Count];
        reduced = new double[order.Count][];
        for (int from = 0; from < reduced.Length; from++)
        {
            reduced[from] = new double[order.Count];
            for (int to = 0; to < reduced.Length; to++)
                reduced[from][to] = chain.Rate(order[from], order[to]);
        }

        for (int last = order.Count - 1; last >= roots.Count; last--)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<double> exits = reduced[last].AsSpan(0, last);
            foreach (double rate in exits)
                leaving[last] += rate;
            foreach (ref double rate in exits)
                rate /= leaving[last];
            for (int from = 0; from < last; from++)
                ChanceMatrix.AddScaled(reduced[from], reduced[from][last], exits);
        }
    }

    /// <summary>The long-run probabilities of a closed class, reduced to one root.</summary>
    public double[] SteadyState()
    {
        // In a long chain the weights span more than a double does, so each has a binary exponent of its own.
        double[] weights = new double[order.Count];
        int[] exponents = new int[order.Count];
        weights[0] = 1;
        for (int to = 1; to < weights.Length; to++)
        {
            int scale = int.MinValue / 2;
            for (int from = 0; from < to; from++)
            {
                if (weights[from] * reduced[from][to] > 0)
                    scale = Math.Max(scale, exponents[from] + Math.ILogB(reduced[from][to]));
            }

            double inflow = 0;
            for (int from = 0; from < to; from++)
                inflow += weights[from] * Math.ScaleB(reduced[from][to], exponents[from] - scale);
            int shift = inflow > 0 ? Math.ILogB(inflow) - Math.ILogB(leaving[to]) : 0;
            (weights[to], exponents[to]) = (inflow / Math.ScaleB(leaving[to], shift), scale + shift);
        }

        int top = exponents.Max();
        for (int place = 0; place < weights.Length; place++)
            weights[place] = Math.ScaleB(weights[place], exponents[place] - top);
        double sum = weights.Sum();
        return InChainOrder(Array.ConvertAll(weights, weight => weight / sum), 0);
    }

    /// <summary>
    /// The mean time from each state to any root; infinite from one left out, or where a double cannot hold it.
    /// </summary>
    public double[] MeanTimesToRoots()
    {
        double[] times = new double[order.Count];
        times.AsSpan(roots).Fill(1);
        for (int last = order.Count - 1; last >= roots; last--)
        {
            times[last] /= leaving[last];
            for (int from = roots; from < last; from++)
                times[from] += Product(reduced[from][last], times[last]);
        }

        for (int from = roots; from < times.Length; from++)
        {
            for (int to = roots; to < from; to++)
                times[from] += Product(reduced[from][to], times[to]);
        }

        return InChainOrder(times, double.PositiveInfinity);
    }

    /// <summary>
    /// From a start, the mean time spent in each state before a root is reached; for a root, its chance of being first.
    /// </summary>
    public double[] Stays(int start)
    {
        double[] stays = new double[order.Count];
        stays[order.IndexOf(start)] = 1;
        for (int last = order.Count - 1; last >= roots; last--)
            ChanceMatrix.AddScaled(stays, stays[last], reduced[last].AsSpan(0, last));
        for (int to = roots; to < stays.Length; to++)
        {
            for (int from = roots; from < to; from++)
                stays[to] += Product(reduced[from][to], stays[from]);
            stays[to] /= leaving[to];
        }

        return InChainOrder(stays, 0);
    }

    /// <summary>A time that has overflowed must not turn a missing transition into NaN.</summary>
    private static double Product(double factor, double time) => factor == 0 ? 0 : factor * time;

    private double[] InChainOrder(double[] values, double elsewhere)
    {
        double[] result = new double[size];
        Array.Fill(result, elsewhere);
        for (int place = 0; place < values.Length; place++)
            result[order[place]] = values[place];
        return result;
    }
}
