using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>One state of the load with its probability, and the axes along which the equipment varies at that time.</summary>
internal sealed record LoadCase(LoadState Load, double Weight, Axis[] Axes)
{
    /// <summary>The most states of the load, times the areas, ties and machines that change with time.</summary>
    private const double LargestSize = 5e6;

    /// <summary>The pairs of states that may be tried in joining machines into axes, in all steps together.</summary>
    private const double JoiningWork = 4e6;

    /// <summary>Why the system has too many cases, or null.</summary>
    public static string? Refusal(PowerSystem system)
    {
        double states = (system.Load as LoadSeries)?.Timeline.StepCount ?? (system.Load as LoadLevels)?.Count ?? 1;
        states *= system.Uncertainty?.Classes.Length ?? 1;
        double parts = system.Load.Areas.Length + system.Ties.Length + system.Equipment.Sum(item =>
            item.Outage.VariesWithTime || (item.CanLose && item.Figures.Any(figure => !figure.IsConstant))
                ? item.Count
                : Math.Min(item.Count, (item as GeneratingUnit)?.PlannedOutages.Length ?? 0));
        return states * parts <= LargestSize
            ? null
            : Invariant($"Decomposition would have {states:N0} states of the load, each with {parts:N0} areas, ties and machines ")
                + Invariant($"that change with time; their product may be {LargestSize:N0} at most.");
    }

    /// <summary>Every case of a load that is not a curve, the heaviest point first.</summary>
    public static LoadCase[] All(StateModel model, CancellationToken cancellation)
    {
        Axis[][] axes = AxesByStep(AreaTables.Pool(model, cancellation), cancellation);
        double exposure = model.System.Load.Cycle?.ExposureFactor ?? 1;
        List<LoadCase> cases = [];
        foreach ((int rank, int point) in model.Loads.Ranked.Index())
        {
            foreach ((double factor, double weight) in Enumerable.Reverse(model.Classes))
            {
                Axis[] now = axes[axes.Length == 1 ? 0 : point];
                double probability = model.Loads.Probability(rank) * weight;
                cases.Add(new(new(point, Factor: factor), probability * exposure, now));
                if (exposure < 1)
                    cases.Add(new(new(point, Factor: factor, IsLow: true), probability * (1 - exposure), now));
            }
        }

        return [.. cases.Where(item => item.Weight > 0)];
    }

    /// <summary>Sets each channel to its capacity with each axis in a given state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(StateModel model, ReadOnlySpan<int> state, Span<double> capacity)
    {
        model.Fill(capacity, Load.Point);
        for (int k = 0; k < Axes.Length; k++)
        {
            Axis axis = Axes[k];
            for (int direction = 0; direction < axis.Capacity.Length; direction++)
                capacity[axis.Channel + direction] += axis.Capacity[direction][state[k]];
        }
    }

    /// <summary>One list for each step, or a single one where no machine changes with time.</summary>
    private static Axis[][] AxesByStep(StateModel model, CancellationToken cancellation)
    {
        int steps = model.Components.All(machine => machine.IsSteady) ? 1 : model.Loads.Ranked.Length;
        double[] scratch = new double[model.ChannelCount];
        Component[][] channels = [.. model.Components.GroupBy(Axis.ChannelOf).OrderBy(at => at.Key).Select(at => at.ToArray())];
        bool[][] changes = Array.ConvertAll(channels, machines => Changes([.. machines.Where(item => !item.IsSteady)], steps));
        double joins = channels.Zip(changes, (machines, at) => machines.Sum(item => (double)item.Count) * at.Count(x => x)).Sum();
        Dictionary<Component, Axis> steady = model.Components.Where(item => item.IsSteady)
            .ToDictionary(item => item, item => Axis.Of(item, 0, scratch));

        List<Axis>[] current = new List<Axis>[channels.Length];
        Axis[][] axes = new Axis[steps][];
        for (int step = 0; step < steps; step++)
        {
            bool changed = step == 0;
            foreach ((int place, Component[] machines) in channels.Index().Where(at => changes[at.Index][step]))
            {
                changed = true;
                IEnumerable<Axis> each = machines.SelectMany(
                    item => Enumerable.Repeat(steady.GetValueOrDefault(item) ?? Axis.Of(item, step, scratch), item.Count));
                current[place] = Join(each, Math.Max(16, JoiningWork / joins), cancellation);
            }

            axes[step] = changed ? [.. current.SelectMany(joined => joined)] : axes[step - 1];
        }

        return axes;
    }

    /// <summary>For each step, whether it is the first or any of the machines differs from the step before.</summary>
    private static bool[] Changes(Component[] machines, int steps) =>
    [
        .. Enumerable.Range(0, steps).Select(step => step == 0 || machines.Any(item =>
            item.DownByStep?[step] != item.DownByStep?[step - 1]
            || item.Planned.Any(stretch => stretch.From == step || stretch.To == step)
            || item.Losses.Any(loss => loss.Mw[^1].At(step) != loss.Mw[^1].At(step - 1)))),
    ];

    /// <summary>As few axes as stay ordered and small. Nothing is rounded: a channel may have several.</summary>
    private static List<Axis> Join(IEnumerable<Axis> machines, double mostPairs, CancellationToken cancellation)
    {
        List<Axis> joined = [];
        foreach (Axis next in machines.OrderByDescending(axis => axis.Length))
        {
            cancellation.ThrowIfCancellationRequested();
            if (joined is [.., var last] && (double)last.Length * next.Length <= mostPairs && last.Plus(next) is { IsOrdered: true } sum)
                joined[^1] = sum;
            else
                joined.Add(next);
        }

        return joined;
    }
}
