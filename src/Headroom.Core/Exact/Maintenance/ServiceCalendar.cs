namespace Headroom;

/// <summary>Cuts the period wherever a machine leaves for maintenance or comes back.</summary>
internal sealed class ServiceCalendar
{
    private readonly ImmutableArray<GeneratingUnit> units;
    private readonly int steps;

    /// <summary>
    /// For each step in which machines move, the place of each one's unit, with 1 if it returns and -1 if it leaves.
    /// </summary>
    private readonly SortedDictionary<int, List<(int Place, int Change)>> moves = new() { [0] = [] };

    public ServiceCalendar(ImmutableArray<GeneratingUnit> units, Timeline timeline)
    {
        (this.units, steps) = (units, timeline.StepCount);

        // Summed by machine, so that one outage straight after another is no move at all.
        Dictionary<(int Step, int Place, int Copy), int> changes = [];
        foreach ((int place, GeneratingUnit unit) in units.Index())
        {
            foreach (PlannedOutage outage in unit.PlannedOutages)
            {
                (int from, int to) = outage.Steps(timeline);
                changes[(from, place, outage.Copy)] = changes.GetValueOrDefault((from, place, outage.Copy)) - 1;
                changes[(to, place, outage.Copy)] = changes.GetValueOrDefault((to, place, outage.Copy)) + 1;
            }
        }

        foreach (((int step, int place, _), int change) in changes)
        {
            if (change == 0 || step == steps)
                continue;
            moves.TryAdd(step, []);
            moves[step].Add((place, change));
        }
    }

    /// <summary>How many stretches there are.</summary>
    public int Count => moves.Count;

    /// <summary>The full capacity, in each step, of the machines that are out for maintenance.</summary>
    public static double[] PlannedMw(IEnumerable<GeneratingUnit> units, Timeline timeline)
    {
        double[] mw = new double[timeline.StepCount];
        foreach (GeneratingUnit unit in units)
        {
            foreach (PlannedOutage outage in unit.PlannedOutages)
            {
                for ((int step, int to) = outage.Steps(timeline); step < to; step++)
                    mw[step] += unit.CapacityMw.At(step);
            }
        }

        return mw;
    }

    /// <summary>The stretches, in order.</summary>
    public IEnumerable<ServiceStretch> Stretches()
    {
        int[] inService = [.. units.Select(unit => unit.Count)];
        foreach (((int first, List<(int Place, int Change)> moved), int end) in moves.Zip(moves.Keys.Skip(1).Append(steps)))
        {
            int[] leaving = new int[units.Length], returning = new int[units.Length];
            foreach ((int place, int change) in moved)
            {
                (change < 0 ? leaving : returning)[place]++;
                inService[place] += change;
            }

            yield return new(
                first..end,
                Machines(place => inService[place]),
                Machines(place => inService[place] - returning[place]),
                Machines(place => leaving[place]),
                Machines(place => returning[place]));
        }
    }

    private GeneratingUnit[] Machines(Func<int, int> countOf) =>
    [
        .. Enumerable.Range(0, units.Length).Where(place => countOf(place) > 0)
            .Select(place => countOf(place) == units[place].Count ? units[place] : units[place] with { Count = countOf(place) }),
    ];
}
