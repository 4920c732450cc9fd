namespace Headroom;

/// <summary>
/// Tabu search among plans (Jirutitijaroen, 2007, section 5.6). Each iteration samples moves that drop one build and add
/// another, and takes the best even if it is uphill. A move may not drop what one of the last three added, unless that gives
/// the best plan yet.
/// </summary>
/// <param name="choices">The candidates and the limits.</param>
/// <param name="valueOf">The objective of a plan.</param>
internal sealed class TabuWalk(PlanChoices choices, Func<int[], double> valueOf)
{
    private const int FewestMoves = 8, Tenure = 3, Patience = 10, MostIterations = 200;

    private readonly Dictionary<string, (int[] Counts, double Value)> seen = [];

    /// <summary>Every plan that was valued, the best first.</summary>
    public IEnumerable<int[]> Ranked => seen.Values.OrderBy(plan => plan.Value).Select(plan => plan.Counts);

    /// <summary>The objective of the current plan and of the best, at the start and after each iteration.</summary>
    public List<(double Current, double Best)> Iterations { get; } = [];

    /// <summary>Walks until ten iterations in a row have found nothing better. What it found stands if it is cancelled.</summary>
    public void Run(int[] start, long seed, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        RandomStream random = new(RandomStream.KeyOf(seed, "search", "tabu", 0));
        Queue<int> tabu = new();
        int[] current = start;
        double best = Value(start);
        Iterations.Add((best, best));
        for (int idle = 0; idle < Patience && Iterations.Count <= MostIterations; idle++)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(new((double)idle / Patience, Invariant($"{seen.Count:N0} plans tried")));
            var moves = Moves(current, ref random);
            var allowed = moves.Zip(moves.Select(move => Value(move.Counts)))
                .Where(move => move.Second < best || !tabu.Any(place => place >= 0 && move.First.Counts[place] < current[place]))
                .OrderBy(move => move.Second).ToArray();

            // An iteration with no move still ages the list, or a small problem would stay blocked for ever.
            (int added, double value) = (-1, Iterations[^1].Current);
            if (allowed.Length > 0)
                ((current, added), value) = allowed[0];
            tabu.Enqueue(added);
            if (tabu.Count > Tenure)
                tabu.Dequeue();
            if (value < best)
                (best, idle) = (value, -1);
            Iterations.Add((value, best));
        }
    }

    /// <summary>
    /// A random sample of the neighbours. With unequal costs a move may also drop or add alone, or several times.
    /// </summary>
    private (int[] Counts, int Added)[] Moves(int[] from, ref RandomStream random)
    {
        List<(int[] Counts, int Added, double Order)> moves = [];
        foreach (int dropped in Enumerable.Range(-1, from.Length + 1).Where(place => place < 0 || from[place] > 0))
        {
            foreach (int added in Enumerable.Range(-1, from.Length + 1).Where(place => place != dropped))
            {
                int[] counts = [.. from];
                if (added >= 0 && ++counts[added] > choices.Most[added])
                    continue;
                while (dropped >= 0 && counts[dropped] > 0 && (counts[dropped] == from[dropped] || !choices.Fits(counts)))
                    counts[dropped]--;
                if (!choices.Fits(counts))
                    continue;
                moves.Add(([.. counts], added, random.NextUniform()));
                if (added < 0)
                    continue;
                while (choices.Fits(counts))
                    counts[added]++;
                if (--counts[added] > from[added] + 1)
                    moves.Add((counts, added, random.NextUniform()));
            }
        }

        return
        [
            .. moves.Where(move => choices.IsPlan(move.Counts)).OrderBy(move => move.Order)
                .Take(Math.Max(FewestMoves, 2 * from.Length))
                .Select(move => (move.Counts, move.Added)),
        ];
    }

    private double Value(int[] plan)
    {
        string key = PlanChoices.Key(plan);
        return (seen.TryGetValue(key, out var known) ? known : seen[key] = (plan, valueOf(plan))).Value;
    }
}
