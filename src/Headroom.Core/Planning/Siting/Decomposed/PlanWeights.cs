using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Weighs the sets of a global decomposition under several plans at once. Plans share what they have in common.
/// </summary>
internal sealed class PlanWeights
{
    private readonly (int Place, Axis Axis)[] variants;
    private readonly int[][] variantsOfPlan;
    private readonly double[] masses, losses;
    private readonly int planned;

    public PlanWeights(PlanSpace space, IEnumerable<IReadOnlyList<int>> plans)
    {
        Dictionary<(int Place, Axis Axis), int> numbers = [];
        int Number((int, Axis) variant) => numbers.TryAdd(variant, numbers.Count) ? numbers.Count - 1 : numbers[variant];
        variantsOfPlan =
            [.. plans.Select(plan => space.Axes.Select((axis, place) => Number((place, axis.Under(plan)))).ToArray())];
        variants = [.. numbers.Keys];
        (masses, losses, planned) = (new double[variants.Length], new double[variants.Length], space.Axes.Length);
    }

    /// <summary>Roughly the nanoseconds that a set takes.</summary>
    public double Effort => 100 + 10 * variants.Length + (double)variantsOfPlan.Length * planned;

    /// <summary>Adds a set's part of each plan's risk: its probability, or that times its mean unserved milliwatts.</summary>
    /// <param name="set">The set.</param>
    /// <param name="byPower">Whether the risk is unserved power.</param>
    /// <param name="cut">The cut that limits it, without which the power is only an upper bound.</param>
    /// <param name="sums">By plan.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in StateSet set, bool byPower, Cut? cut, double[] sums)
    {
        Axis[] axes = set.Case.Axes;
        double common = set.Case.Weight, power = byPower ? set.Shell.Anchor.Most : 1;
        for (int k = planned; k < axes.Length; k++)
        {
            common *= axes[k].Mass(set.Low(k), set.High(k));
            power += byPower ? set.MeanLoss(k, axes[k], cut) : 0;
        }

        for (int variant = 0; variant < variants.Length; variant++)
        {
            (int k, Axis axis) = variants[variant];
            masses[variant] = axis.Mass(set.Low(k), set.High(k));
            losses[variant] = byPower ? set.MeanLoss(k, axis, cut) : 0;
        }

        for (int plan = 0; plan < variantsOfPlan.Length; plan++)
        {
            double probability = common, mean = power;
            foreach (int variant in variantsOfPlan[plan])
            {
                probability *= masses[variant];
                mean += losses[variant];
            }

            sums[plan] += probability * mean;
        }
    }
}
