namespace Headroom;

/// <summary>The state of a <see cref="ScenarioComparison"/> after one stage.</summary>
/// <param name="Plans">The plans that are left.</param>
/// <param name="Lower">No plan has a lower objective.</param>
/// <param name="Upper">One plan has no higher.</param>
internal sealed record ScenarioStage(int Plans, double Lower, double Upper);

/// <summary>
/// Compares plans while their global decomposition goes on (Jirutitijaroen, 2007, section 4.3). After each stage a plan is
/// dropped if its loss sets alone put it behind what another can be at worst. No set is discarded, so the bounds are hard.
/// </summary>
/// <param name="plans">The counts of each plan.</param>
/// <param name="byPower">Whether the risk is the mean unserved power in MW, or else the probability of a shortfall.</param>
/// <param name="objective">From a plan's number and its risk, with which it must not fall.</param>
internal sealed class ScenarioComparison(
    IReadOnlyList<IReadOnlyList<int>> plans, bool byPower, Func<int, double, double> objective)
{
    /// <summary>Differences this small, relative to the objective, may be rounding.</summary>
    private const double Rounding = 1e-9;

    private const double FirstEffort = 2e4, MostEffort = 6e8, MostWeighing = 1e10;

    private readonly double[] settled = new double[plans.Count];
    private readonly int[] survived = new int[plans.Count];

    /// <summary>The least and the greatest objective of each plan, as of the last stage that it took part in.</summary>
    public (double Lower, double Upper)[] Bounds { get; } = new (double, double)[plans.Count];

    /// <summary>The numbers of the plans that may be the best.</summary>
    public int[] Left { get; private set; } = [.. Enumerable.Range(0, plans.Count)];

    /// <summary>The numbers of all plans, the likely best first: those that were ruled out later come sooner.</summary>
    public IEnumerable<int> Ranked => Enumerable.Range(0, plans.Count)
        .OrderByDescending(plan => survived[plan])
        .ThenBy(plan => IsDecided && survived[plan] == Stages.Count ? 0 : Bounds[plan].Lower);

    public List<ScenarioStage> Stages { get; } = [];

    /// <summary>Whether one plan is left, or all that are left are equal.</summary>
    public bool IsDecided { get; private set; }

    /// <summary>Runs until it is decided or its budget is spent. If it is cancelled, the last whole stage stands.</summary>
    public void Run(
        PowerSystem system, IReadOnlyList<Candidate> candidates, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Dictionary<int, int>[] uses = [.. candidates.Select((_, place) => plans.CountBy(plan => plan[place]).ToDictionary())];
        int[] most = Array.ConvertAll(uses, use => use.Keys.Max());
        PlanSpace space = new(system, candidates, most, (place, count) => uses[place].GetValueOrDefault(count), cancellation);
        GlobalDecomposition decomposition = new(space, byPower);
        bool MayGoOn() => !IsDecided && decomposition.WeighingEffort < MostWeighing;
        for (double effort = FirstEffort; effort <= MostEffort && MayGoOn(); effort *= 2)
        {
            progress?.Report(new(effort / MostEffort, Invariant($"{Left.Length:N0} plans left")));
            decomposition.Advance(effort, cancellation);
            (double[] added, double[] open) = decomposition.Weigh(Array.ConvertAll(Left, plan => plans[plan]), cancellation);
            decomposition.Settled.Clear();
            foreach ((int place, int plan) in Left.Index())
            {
                settled[plan] += added[place];
                Bounds[plan] = (objective(plan, settled[plan]), objective(plan, settled[plan] + open[place]));
            }

            (double lower, double upper) = (Left.Min(plan => Bounds[plan].Lower), Left.Min(plan => Bounds[plan].Upper));
            int[] kept = Array.FindAll(Left, plan => Bounds[plan].Lower <= upper * (1 + Rounding));
            Stages.Add(new(kept.Length, lower, upper));
            Left = kept;
            Array.ForEach(kept, plan => survived[plan]++);
            IsDecided = kept.Length == 1 || kept.All(plan => Bounds[plan].Upper <= lower * (1 + 2 * Rounding));
        }
    }
}
