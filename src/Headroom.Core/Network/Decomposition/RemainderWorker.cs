using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Sets to draw states from, each in proportion to its probability.</summary>
internal sealed class SetPool(StateSet[] sets)
{
    private readonly double[] before = Cumulative.Of(sets.Select(set => set.Probability));

    public double Probability => before[^1];

    /// <summary>Fills the channels with a random state, and returns its load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LoadState Draw(StateModel model, ref RandomStream random, ref int[] state, Span<double> capacity)
    {
        StateSet set = sets[Cumulative.Find(before, random.NextUniform() * Probability)];
        Axis[] axes = set.Case.Axes;
        if (state.Length < axes.Length)
            state = new int[axes.Length];
        for (int k = 0; k < axes.Length; k++)
            state[k] = axes[k].Quantile(set.Low(k), set.High(k), random.NextUniform());
        set.Case.Fill(model, state, capacity);
        return set.Case.Load;
    }
}

/// <summary>
/// Samples what a <see cref="Partition"/> left over, on one thread. A sample is one state from each kind of set, weighted
/// by that kind's share of their probability, and it counts only towards what is not known of that kind.
/// </summary>
/// <param name="partition">What is known.</param>
/// <param name="pools">The unclassified, the unresolved and the unshared sets.</param>
/// <param name="method">Gives the seed.</param>
internal sealed class RemainderWorker(Partition partition, SetPool[] pools, MonteCarloMethod method) : ISampleWorker
{
    private readonly StateRisk risk = new(partition.Model);
    private readonly double[] capacity = new double[partition.Model.ChannelCount];
    private readonly double whole = pools.Sum(pool => pool.Probability);
    private readonly ulong key = RandomStream.KeyOf(method.Seed, "decomposition", "remainder", 0);
    private int[] state = [];

    /// <summary>By <see cref="StateRisk.PlaceOf"/>, for each unit of the probability left over.</summary>
    public (Moments Share, Moments UnservedMw, Moments PeakDays)[] Tallies { get; } =
        new (Moments, Moments, Moments)[partition.Known.Length];

    /// <summary>Of the whole risk, known and sampled, since the precision asked for is of that.</summary>
    public ConvergenceTally Convergence { get; } = new();

    public void Draw(long from, long to)
    {
        (RiskSums[] sums, RiskSums known) = (risk.Sums, partition.Known[0]);
        for (long number = from; number < to; number++)
        {
            RandomStream random = new(RandomStream.KeyOf(key, method.FirstSample + number));
            bool found = Add(pools[0], ref random);
            RiskSums system = sums[0];
            bool isShort = found | Add(pools[1], ref random);
            system.Unserved = sums[0].Unserved;
            isShort |= Add(pools[2], ref random);
            sums[0] = system;

            // A run may stop once unclassified states have been short often enough, or so many were tried that the
            // shortfalls unseen among them are small beside those known.
            bool tells = found || number * known.Short >= 1000 * pools[0].Probability;
            double mwh = (known.Unserved + whole * system.Unserved) / Milliwatts.PerMw * partition.Model.System.Load.PeriodHours;
            Convergence.Add(number, known.Short + whole * system.Short, mwh, tells ? 1 : 0);
            for (int place = 0; isShort && place < sums.Length; place++)
            {
                if (sums[place] is { Short: 0, Unserved: 0 })
                    continue;
                Tallies[place].Share.Add(sums[place].Short);
                Tallies[place].UnservedMw.Add(sums[place].Unserved / Milliwatts.PerMw);
                Tallies[place].PeakDays.Add(sums[place].PeakDays);
                sums[place] = default;
            }
        }
    }

    private bool Add(SetPool pool, ref RandomStream random)
    {
        if (pool.Probability == 0)
            return false;
        LoadState load = pool.Draw(partition.Model, ref random, ref state, capacity);
        return risk.Add(capacity, load, pool.Probability / whole);
    }
}
