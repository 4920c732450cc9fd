namespace Headroom;

/// <summary>
/// A decomposition of a <see cref="PlanSpace"/> that is carried further step by step, and bounds any plan's risk.
/// </summary>
/// <param name="space">The space.</param>
/// <param name="byPower">Whether the risk is the mean unserved power in MW, or else the probability of a shortfall.</param>
internal sealed class GlobalDecomposition(PlanSpace space, bool byPower)
{
    private readonly Decomposer decomposer = new(space.Model, space.Cases);

    /// <summary>The loss sets whose part of the risk is exact, and that are yet to be weighed.</summary>
    private readonly List<(StateSet Set, Cut? Cut)> settled = [];

    /// <summary>How many sets have a part that is only bounded.</summary>
    private int OpenCount => decomposer.Unclassified.Count + decomposer.Unresolved.Count;

    /// <inheritdoc cref="Decomposer.Effort"/>
    private double Effort => decomposer.Effort + Decomposer.SetEffort * (byPower ? 0 : decomposer.LossSets);

    /// <summary>Works on the most probable open sets until <see cref="Effort"/> reaches a figure, or none is left.</summary>
    public void Advance(double effort, CancellationToken cancellation)
    {
        static double Heaviest(PriorityQueue<StateSet, double> queue) => queue.Count > 0 ? queue.Peek().Probability : -1;
        Action<StateSet> onLoss = byPower ? decomposer.Defer : set => settled.Add((set, null));
        while (OpenCount > 0 && Effort < effort)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Heaviest(decomposer.Unresolved) > Heaviest(decomposer.Unclassified))
                settled.Add(decomposer.Resolve());
            else
                decomposer.Classify(onLoss);
        }
    }

    /// <summary>
    /// For each plan, the risk in the sets that were settled since the last call and the most that the open sets can add;
    /// and roughly the nanoseconds that this took.
    /// </summary>
    public (double[] Settled, double[] Open, double Effort) Weigh(IReadOnlyList<int[]> plans, CancellationToken cancellation)
    {
        PlanWeights weights = new(space, plans);
        double[] Sum(IEnumerable<(StateSet Set, Cut? Cut)> sets)
        {
            double[] sums = new double[plans.Count];
            foreach ((StateSet set, Cut? cut) in sets)
            {
                cancellation.ThrowIfCancellationRequested();
                weights.Add(set, byPower, cut, sums);
            }

            return byPower ? Array.ConvertAll(sums, sum => sum / Milliwatts.PerMw) : sums;
        }

        double effort = weights.Effort * (settled.Count + OpenCount);
        double[] exact = Sum(settled);
        settled.Clear();
        var open = decomposer.Unclassified.UnorderedItems.Concat(decomposer.Unresolved.UnorderedItems);
        return (exact, Sum(open.Select(item => (item.Element, (Cut?)null))), effort);
    }
}
