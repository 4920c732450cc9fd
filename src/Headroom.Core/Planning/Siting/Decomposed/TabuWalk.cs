namespace Headroom;

/// <summary>
/// Tabu search among plans (Jirutitijaroen, 2007, section 5.6). Each iteration samples moves that drop one build and add
/// another, and takes the best even if it is uphill. A move may not drop what one of the last three added, unless that gives
/// the best plan yet.
/// </summary>
/// <param name="most">How often each candidate may be built.</param>
/// <param name="fits">Whether counts are within the budget and the number of builds.</param>
/// <param name="isPlan">Whether counts that fit are a whole plan.</param>
/// <param name="valuesOf">The objective of each of several plans.</param>
internal sealed class TabuWalk(
    IReadOnlyList<int> most, Func<int[], bool> fits, Func<int[], bool> isPlan, Func<int[][], double[]> valuesOf)
{
    private const int FewestMoves = 8, Tenure = 3, Patience = 10, MostIterations = 200;

    private readonly Dictionary<string, (int[] Counts, double Value)> seen = [];

    /// <summary>Every plan that was valued, the best first.</summary>
    public IEnumerable<(int[] Counts, double Value)> Ranked => seen.Values.OrderBy(plan => plan.Value);

    /// <summary>The objective of the current plan and of the best, at the start and after each iteration.</summary>
    public List<(double Current, double Best)> Iterations { get; } = [];

    /// <summary>Walks until ten iterations in a row have found nothing better. What it found stands if it is cancelled.</summary>
    public void Run(int[] start, long seed, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        RandomStream random = new(RandomStream.KeyOf(seed, "search", "tabu", 0));
        Queue<int> tabu = new();
        int[] current = start;
        double best = Values([start])[0];
        Iterations.Add((best, best));
        for (int idle = 0; idle < Patience && Iterations.Count <= MostIterations; idle++)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(new((double)idle / Patience, Invariant($"{seen.Count:N0} plans tried")));
            var moves = Moves(current, ref random);
            var allowed = moves.Zip(Values(Array.ConvertAll(moves, move => move.Counts)))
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

    private static string Key(int[] counts) => string.Join(' ', counts);

    /// <summary>A random sample of the neighbours. With unequal costs a move may also drop or add alone, or several times.</summary>
    private (int[] Counts, int Added)[] Moves(int[] from, ref RandomStream random)
    {
        List<(int[] Counts, int Added, double Order)> moves = [];
        foreach (int dropped in Enumerable.Range(-1, from.Length + 1).Where(place => place < 0 || from[place] > 0))
        {
            foreach (int added in Enumerable.Range(-1, from.Length + 1).Where(place => place != dropped))
            {
                int[] counts = [.. from];
                if (added >= 0 && ++counts[added] > most[added])
                    continue;
                while (dropped >= 0 && counts[dropped] > 0 && (counts[dropped] == from[dropped] || !fits(counts)))
                    counts[dropped]--;
                if (!fits(counts))
                    continue;
                moves.Add(([.. counts], added, random.NextUniform()));
                if (added < 0)
                    continue;
                while (counts[added] <= most[added] && fits(counts))
                    counts[added]++;
                if (--counts[added] > from[added] + 1)
                    moves.Add((counts, added, random.NextUniform()));
            }
        }

        return
        [
            .. moves.Where(move => isPlan(move.Counts)).OrderBy(move => move.Order).Take(Math.Max(FewestMoves, 2 * from.Length))
                .Select(move => (move.Counts, move.Added)),
        ];
    }

    private double[] Values(int[][] plans)
    {
        int[][] unknown = [.. plans.Where(plan => !seen.ContainsKey(Key(plan))).DistinctBy(Key)];
        foreach ((int[] plan, double value) in unknown.Zip(unknown.Length > 0 ? valuesOf(unknown) : []))
            seen[Key(plan)] = (plan, value);
        return Array.ConvertAll(plans, plan => seen[Key(plan)].Value);
    }
}
