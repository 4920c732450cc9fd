namespace Headroom;

/// <summary>A system's states decomposed as far as a budget allows: the risk that is known exactly, and the sets left over.</summary>
internal sealed class Partition
{
    private readonly Decomposer decomposer;
    private RiskSums known;

    /// <summary>Classifies, finds the shortfalls and divides them among the areas, each within the budget.</summary>
    /// <param name="model">The system.</param>
    /// <param name="budget">The <see cref="Decomposer.Effort"/> of each stage.</param>
    /// <param name="progress">Told as the stages go.</param>
    /// <param name="cancellation">Stops the work with nothing to report.</param>
    public Partition(StateModel model, double budget, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Model = model;
        decomposer = new(model, LoadCase.All(model, cancellation));
        AreaShares shares = new(model);
        void Stage(int number, string status, Func<bool> hasMore, Action step)
        {
            double start = decomposer.Effort + shares.Effort;
            for (long count = 0; hasMore() && (decomposer.Effort + shares.Effort - start) / budget is < 1 and var spent; count++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (count % 4096 == 0)
                    progress?.Report(new((number + spent) / 3, status));
                step();
            }
        }

        Stage(0, "classifying states", () => decomposer.Unclassified.Count > 0, () => decomposer.Classify(AddLoss));
        Stage(1, "finding shortfalls", () => decomposer.Unresolved.Count > 0, () =>
        {
            (StateSet set, Cut cut) = decomposer.Resolve();
            known.Unserved += set.Probability * set.MeanUnserved(cut);
            if (model.AreaCount > 1)
                shares.Add(set, cut);
        });
        Stage(2, "sharing shortfalls", () => shares.Pending.Count > 0, shares.Refine);
        Known = [known, .. shares.Sums.Skip(1)];
        Unclassified = Decomposer.SetsOf(decomposer.Unclassified);
        Unresolved = Decomposer.SetsOf(decomposer.Unresolved);
        Unshared = [.. shares.Pending.UnorderedItems.Select(item => item.Element.Set)];
    }

    public StateModel Model { get; }

    /// <summary>The exact part of the risk of the system and of each area, by <see cref="StateRisk.PlaceOf"/>.</summary>
    public RiskSums[] Known { get; }

    /// <summary>The sets of which nothing is in <see cref="Known"/>.</summary>
    public StateSet[] Unclassified { get; }

    /// <summary>The loss sets of which only the system's probability is.</summary>
    public StateSet[] Unresolved { get; }

    /// <summary>The loss sets of which only the areas' parts are not.</summary>
    public StateSet[] Unshared { get; }

    public bool IsExact => Unclassified.Length + Unresolved.Length + Unshared.Length == 0;

    /// <summary>The counts of sets and the hard bounds on the system's risk.</summary>
    public DecompositionSummary Summarize()
    {
        RiskSums lower = known, upper = known;
        double open = 0;
        foreach (StateSet set in Unclassified)
        {
            open += set.Probability;
            upper.PeakDays += set.Probability * Model.Peaks.Weight(set.Case.Load, null);
        }

        foreach (StateSet set in Unclassified.Concat(Unresolved))
        {
            lower.Unserved += set.Probability * set.Shell.Anchor.Least;
            upper.Unserved += set.Probability * set.MeanUnserved(null);
        }

        upper.Short += open;
        (Indices least, Indices most) = (Model.Exactly(null, lower), Model.Exactly(null, upper));
        return new(IsExact, decomposer.AcceptableSets, decomposer.LossSets, Unclassified.Length, Math.Min(1, open), least, most);
    }

    private void AddLoss(StateSet set)
    {
        known.Short += set.Probability;
        known.PeakDays += set.Probability * Model.Peaks.Weight(set.Case.Load, null);
        decomposer.Defer(set);
    }
}
