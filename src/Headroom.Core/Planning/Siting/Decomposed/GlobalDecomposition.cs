namespace Headroom;

/// <summary>
/// A decomposition of a <see cref="PlanSpace"/> that is carried further step by step, and bounds any plan's risk.
/// </summary>
/// <param name="space">The space.</param>
/// <param name="byPower">Whether the risk is the mean unserved power in MW, or else the probability of a shortfall.</param>
internal sealed class GlobalDecomposition(PlanSpace space, bool byPower)
{
    private readonly Decomposer decomposer = new(space.Model, space.Cases);

    /// <summary>The loss sets whose part of the risk is exact. A caller that has weighed them may clear the list.</summary>
    public List<(StateSet Set, Cut? Cut)> Settled { get; } = [];

    /// <summary>How many sets have a part that is only bounded.</summary>
    public int OpenCount => decomposer.Unclassified.Count + decomposer.Unresolved.Count;

    /// <inheritdoc cref="Decomposer.Effort"/>
    public double Effort => decomposer.Effort + Decomposer.SetEffort * (byPower ? 0 : decomposer.LossSets);

    /// <summary>Roughly the nanoseconds that <see cref="Weigh"/> has taken so far.</summary>
    public double WeighingEffort { get; private set; }

    /// <summary>Works on the most probable open sets until <see cref="Effort"/> reaches a figure, or none is left.</summary>
    public void Advance(double effort, CancellationToken cancellation)
    {
        static double Heaviest(PriorityQueue<StateSet, double> queue) => queue.Count > 0 ? queue.Peek().Probability : -1;
        Action<StateSet> onLoss = byPower ? decomposer.Defer : set => Settled.Add((set, null));
        while (OpenCount > 0 && Effort < effort)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Heaviest(decomposer.Unresolved) > Heaviest(decomposer.Unclassified))
                Settled.Add(decomposer.Resolve());
            else
                decomposer.Classify(onLoss);
        }
    }

    /// <summary>For each of so many plans, the risk in <see cref="Settled"/> and the most that the open sets can add.</summary>
    public (double[] Settled, double[] Open) Weigh(IReadOnlyList<IReadOnlyList<int>> plans, CancellationToken cancellation)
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

        WeighingEffort += weights.Effort * (Settled.Count + OpenCount);
        var open = decomposer.Unclassified.UnorderedItems.Concat(decomposer.Unresolved.UnorderedItems);
        return (Sum(Settled), Sum(open.Select(item => (item.Element, (Cut?)null))));
    }
}
