namespace Headroom;

/// <summary>
/// The space of states of a system with every candidate built as often as any plan builds it. Sets depend on capacities
/// and not on probabilities, so one decomposition of it, the global one, holds for every plan.
/// </summary>
internal sealed class PlanSpace
{
    private const int MostMachines = 500;
    private const double MostStates = 200_000;

    /// <summary>Builds the space of a system and candidates that <see cref="Refusal"/> passes.</summary>
    /// <param name="system">The system as it is.</param>
    /// <param name="candidates">In the order of a plan's counts.</param>
    /// <param name="most">How often each may be built.</param>
    /// <param name="weight">
    /// How much a count of a candidate matters, above 0 for any that a plan may have. It guides the work.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="pick">Chooses among the states of the load; by default all are taken.</param>
    public PlanSpace(
        PowerSystem system,
        IReadOnlyList<Candidate> candidates,
        IReadOnlyList<int> most,
        Func<int, int, double> weight,
        CancellationToken cancellation,
        Func<LoadCase[], LoadCase[]>? pick = null)
    {
        Model = ModelOf(system, candidates);
        LoadCase[] cases = LoadCase.All(Model, cancellation);
        cases = pick?.Invoke(cases) ?? cases;

        // Candidates join the existing machines of their channel where those are the same at all times.
        HashSet<Axis> steady = [.. cases[0].Axes], joined = [];
        foreach (Axis[] axes in cases.Select(at => at.Axes).Distinct())
            steady.IntersectWith(axes);
        List<PlanAxis> planned = [];
        var offers = candidates.Select((item, place) => (Place: place, Built: Built(item, most[place])));
        foreach (var channel in offers.GroupBy(offer => offer.Built[0].Channel))
        {
            Axis nothing = Nothing(channel.Key);
            Axis existing = cases[0].Axes.FirstOrDefault(axis => axis.Channel == channel.Key && steady.Contains(axis)) ?? nothing;
            Axis states = existing;
            List<(int, Axis[])> members = [];
            foreach ((int place, Axis[] built) in channel)
            {
                cancellation.ThrowIfCancellationRequested();
                if ((double)states.Length * built[0].Length > MostStates || states.Plus(built[0]) is not { IsOrdered: true } sum)
                {
                    Close();
                    (existing, sum) = (nothing, built[0]);
                }

                states = sum;
                members.Add((place, built));
            }

            Close();
            void Close()
            {
                if (members.Count == 0)
                    return;
                planned.Add(new(existing, [.. members]));
                joined.Add(existing);
                members.Clear();
            }
        }

        Axes = [.. planned];
        Axis[] mixed = Array.ConvertAll(Axes, axis => axis.Mixed(weight));
        Dictionary<Axis[], Axis[]> lists = cases.Select(at => at.Axes).Distinct()
            .ToDictionary(axes => axes, Axis[] (axes) => [.. mixed, .. axes.Where(axis => !joined.Contains(axis))]);
        Cases = Array.ConvertAll(cases, at => at with { Axes = lists[at.Axes] });
    }

    public StateModel Model { get; }

    /// <summary>The axes that hold candidates, which are the first of each case.</summary>
    public PlanAxis[] Axes { get; }

    public LoadCase[] Cases { get; }

    /// <summary>The model of a system as it is, with an arc for each candidate tie.</summary>
    public static StateModel ModelOf(PowerSystem system, IEnumerable<Candidate> candidates) =>
        new(system.WithAdded(candidates.Where(item => item.Equipment is Tie).Select(item => item.Built(0))));

    /// <summary>What the space cannot hold, as the end of a sentence; null if it holds everything.</summary>
    public static string? Refusal(PowerSystem system, IReadOnlyList<Candidate> candidates, IReadOnlyList<int> most)
    {
        if ((system.Parts & ~StateModel.Represents) is not SystemParts.None and var foreign)
            return $"cannot represent {foreign.Describe()}.";
        if (system.Load is LoadCurve)
            return "needs the load as levels or steps, not as a curve.";
        foreach ((Candidate candidate, int times) in candidates.Zip(most))
        {
            Equipment item = candidate.Equipment;
            if (item is not (Tie or GeneratingUnit { PlannedOutages: [] })
                || item.Outage.VariesWithTime || item.Figures.Any(figure => !figure.IsConstant))
            {
                return $"takes only units and ties that do not change with time, which the candidate '{item.Name}' is not.";
            }

            if ((long)times * item.Count * Math.Max(1, (item as GeneratingUnit)?.States?.Names.Length - 1 ?? 1) > MostMachines)
                return Invariant(
                    $"takes up to {MostMachines} machines of a candidate, and '{item.Name}' needs a lower max_count.");
        }

        return LoadCase.Refusal(system) is { } reason ? $"cannot take so large a load. {reason}" : null;
    }

    private Axis Nothing(int channel) => new(channel, channel >= Model.AreaCount, [(0, 0, 1)]);

    /// <summary>What a candidate adds for each count, every one with the states of them all.</summary>
    private Axis[] Built(Candidate candidate, int most)
    {
        PowerSystem system = Model.System;
        int channel = candidate.Equipment is Tie tie
            ? Model.AreaCount + (Model.Topology.Arc(system.AreaIndex(tie.From), system.AreaIndex(tie.To))!.Value & ~1)
            : system.AreaIndex(((GeneratingUnit)candidate.Equipment).Area);
        Components alone =
            new(new PowerSystem(system.Load, [candidate.Equipment]).WithUncertainty(system.Uncertainty), Model.Topology);
        (bool isLink, double[] best) = (channel >= Model.AreaCount, alone.Constant());
        Axis whole = new(channel, isLink, [(best[channel], isLink ? best[channel + 1] : 0, 1)]);
        Axis once = alone.Found
            .SelectMany(machine => Enumerable.Repeat(Axis.Of(machine, 0, new double[best.Length]), machine.Count))
            .Aggregate(whole, (sum, next) => sum.Plus(next));

        List<Axis> built = [Nothing(channel)];
        while (built.Count <= most)
        {
            Require.That(
                (double)built[^1].Length * once.Length * most <= 10 * MostStates,
                $"The candidate '{candidate.Name}' has too many states for a global decomposition. Lower its max_count.");
            built.Add(built[^1].Plus(once));
        }

        var all = built.SelectMany(axis => axis.States).Select(state => (state.Forward, state.Backward, 0.0)).Distinct()
            .ToArray();
        return [.. built.Select(axis => new Axis(channel, isLink, axis.States.Concat(all)))];
    }
}
