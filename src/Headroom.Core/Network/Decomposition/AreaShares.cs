namespace Headroom;

/// <summary>
/// Divides among the areas the shortfall of sets that one cut limits. Shares are ratios, so they have a closed form only
/// where nothing is shared; other sets are parted until they are of that kind, or small enough to go through.
/// </summary>
internal sealed class AreaShares(StateModel model)
{
    private const int FewStates = 64;

    private readonly StateRisk risk = new(model);
    private readonly double[] worst = new double[model.ChannelCount], best = new double[model.ChannelCount];

    /// <summary>The sums of the sets that are done, by <see cref="StateRisk.PlaceOf"/>. The system's place means nothing.</summary>
    public RiskSums[] Sums => risk.Sums;

    public PriorityQueue<(StateSet Set, Cut Cut), double> Pending { get; } = new();

    /// <summary>As <see cref="Decomposer.Effort"/>.</summary>
    public double Effort { get; private set; }

    /// <summary>Adds a set's risk to its areas at once if it has a closed form, and otherwise lists it.</summary>
    public void Add(StateSet set, Cut cut)
    {
        Effort += Decomposer.SetEffort + 30 * set.Case.Axes.Length;
        (int[] low, int[] high) = set.Corners();
        set.Case.Fill(model, low, worst);
        set.Case.Fill(model, high, best);
        double Load(int area) => model.Loads.Of(set.Case.Load, area);
        int[] behind = [.. Enumerable.Range(0, model.AreaCount).Where(area => cut.Behind[area])];
        int[] tails = model.Topology.Tails;
        if (Array.FindAll(behind, area => worst[area] < Load(area)) is [int only])
        {
            Record(set, only, set.MeanUnserved(cut));
        }
        else if (behind.All(area => Load(area) - best[area] >= Milliwatts.LeastShortfall
            && model.Topology.Arriving[area].All(arc => cut.Behind[tails[arc]] || best[model.AreaCount + arc] == 0)))
        {
            // No help arrives and none has any to give, so each area bears its own deficit.
            foreach (int area in behind)
            {
                Record(set, area, Load(area) - best[area] + set.Case.Axes.Index().Where(at => at.Item.Channel == area)
                    .Sum(at => at.Item.MeanBelow(high[at.Index], 0, low[at.Index], high[at.Index])));
            }
        }
        else if (set.Probability > 0)
        {
            Pending.Enqueue((set, cut), -set.Probability);
        }
    }

    /// <summary>Goes through the most probable listed set, or parts it in two.</summary>
    public void Refine()
    {
        (StateSet set, Cut cut) = Pending.Dequeue();
        (int[] low, int[] high) = set.Corners();
        Axis[] axes = set.Case.Axes;
        int[] open = [.. Enumerable.Range(0, axes.Length).Where(k => low[k] < high[k] && Touches(axes[k], cut))];
        if (open.Aggregate(1.0, (count, k) => count * (high[k] - low[k] + 1)) <= FewStates)
        {
            Enumerate(set, open, [.. high], set.Probability);
            return;
        }

        // Parting where an area begins to lack power leads soonest to a closed form.
        set.Case.Fill(model, high, best);
        double Spare(int area) => best[area] - model.Loads.Of(set.Case.Load, area);
        int Turn(int k) => axes[k].IsLink || Spare(axes[k].Channel) < 0
            ? low[k]
            : axes[k].Lowest(low[k], high[k], 0, Spare(axes[k].Channel));
        int parted = open.FirstOrDefault(k => Turn(k) > low[k], open.MaxBy(k => high[k] - low[k]));
        int[] inner = [.. low];
        inner[parted] = Turn(parted) > low[parted] ? Turn(parted) : (low[parted] + high[parted] + 1) / 2;
        Shell halves = new(set.Case, low, inner, high, set.Shell.Anchor);
        halves.Split(lower => Add(lower, cut));
        Add(halves.Core(), cut);
    }

    /// <summary>Axes wholly outside the cut change no area's share.</summary>
    private bool Touches(Axis axis, Cut cut) => axis.IsLink
        ? model.Topology.Links[(axis.Channel - model.AreaCount) / 2] is var (from, to) && (cut.Behind[from] || cut.Behind[to])
        : cut.Behind[axis.Channel];

    private void Enumerate(in StateSet set, ReadOnlySpan<int> open, int[] state, double probability)
    {
        if (open is not [int k, .. var rest])
        {
            Effort += 3 * model.SolvingEffort;
            set.Case.Fill(model, state, best);
            risk.Add(best, set.Case.Load, probability);
            return;
        }

        Axis axis = set.Case.Axes[k];
        double whole = 0;
        foreach (double each in axis.Probability.AsSpan(set.Low(k)..(set.High(k) + 1)))
            whole += each;
        for (state[k] = set.Low(k); state[k] <= set.High(k); state[k]++)
            Enumerate(set, rest, state, probability * (axis.Probability[state[k]] / whole));
    }

    private void Record(in StateSet set, int area, double unserved)
    {
        ref RiskSums sums = ref Sums[StateRisk.PlaceOf(area)];
        sums.Short += set.Probability;
        sums.Unserved += set.Probability * unserved;
        sums.PeakDays += set.Probability * model.Peaks.Weight(set.Case.Load, area);
    }
}
