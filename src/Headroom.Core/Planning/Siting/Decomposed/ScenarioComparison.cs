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
    IReadOnlyList<int[]> plans, bool byPower, Func<int, double, double> objective)
{
    /// <summary>With so many times fewer plans, a new decomposition fitted to them soon overtakes the old.</summary>
    private const int FreshStart = 4;

    private const double FirstEffort = 2e4, MostWeighing = 4e9;

    /// <summary>Bounds on power close more slowly, and keep more sets in memory.</summary>
    private readonly double mostEffort = byPower ? 2e8 : 1.4e9;

    private readonly double[] settled = new double[plans.Count];
    private readonly int[] survived = new int[plans.Count];

    /// <summary>The least and the greatest objective of each plan, as of the last stage that it took part in.</summary>
    private readonly (double Lower, double Upper)[] bounds = [.. plans.Select(_ => (0, double.PositiveInfinity))];

    /// <summary>The numbers of the plans that may be the best.</summary>
    public int[] Left { get; private set; } = [.. Enumerable.Range(0, plans.Count)];

    /// <summary>The numbers of all plans, the likely best first: those that were ruled out later come sooner.</summary>
    public IEnumerable<int> Ranked => Enumerable.Range(0, plans.Count)
        .OrderByDescending(plan => survived[plan])
        .ThenBy(plan => IsDecided && survived[plan] == Stages.Count ? 0 : bounds[plan].Lower);

    public List<ScenarioStage> Stages { get; } = [];

    /// <summary>Whether one plan is left, or all that are left are equal.</summary>
    public bool IsDecided { get; private set; }

    /// <summary>Runs until it is decided or its budget is spent. If it is cancelled, the last whole stage stands.</summary>
    public void Run(
        PowerSystem system,
        IReadOnlyList<Candidate> candidates,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellation)
    {
        GlobalDecomposition? decomposition = null;
        (double weighing, int served) = (0, 0);
        for (double effort = FirstEffort; effort <= mostEffort && weighing < MostWeighing && !IsDecided; effort *= 2)
        {
            progress?.Report(new(effort / mostEffort, Invariant($"{Left.Length:N0} plans left")));
            int[][] left = Array.ConvertAll(Left, plan => plans[plan]);
            if (decomposition is null || left.Length * FreshStart <= served)
            {
                Dictionary<int, int>[] uses =
                    [.. candidates.Select((_, place) => left.CountBy(plan => plan[place]).ToDictionary())];
                int[] most = Array.ConvertAll(uses, use => use.Keys.Max());
                PlanSpace space =
                    new(system, candidates, most, (place, count) => uses[place].GetValueOrDefault(count), cancellation);
                (decomposition, served) = (new(space, byPower), left.Length);
                Array.Clear(settled);
            }

            decomposition.Advance(effort, cancellation);
            (double[] added, double[] open, double spent) = decomposition.Weigh(left, cancellation);
            weighing += spent;
            Compare(added, open);
        }
    }

    private void Compare(double[] added, double[] open)
    {
        foreach ((int place, int plan) in Left.Index())
        {
            settled[plan] += added[place];
            bounds[plan] = (
                Math.Max(bounds[plan].Lower, objective(plan, settled[plan])),
                Math.Min(bounds[plan].Upper, objective(plan, settled[plan] + open[place])));
        }

        (double lower, double upper) = (Left.Min(plan => bounds[plan].Lower), Left.Min(plan => bounds[plan].Upper));
        Left = Array.FindAll(Left, plan => bounds[plan].Lower <= Math.Max(lower, upper) * (1 + Finalists.Rounding));
        Array.ForEach(Left, plan => survived[plan]++);
        Stages.Add(new(Left.Length, lower, upper));
        IsDecided = Left.Length == 1 || Left.All(plan => bounds[plan].Upper <= lower * (1 + 2 * Finalists.Rounding));
    }
}
