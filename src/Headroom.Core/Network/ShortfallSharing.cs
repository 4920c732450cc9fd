using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Moves outside help between short areas until the unserved fractions of their deficits are as even as the ties
/// allow, leaving the total as it is. This is the decomposition algorithm of Fujishige (1980): try one fraction for
/// all, and where a cut prevents it, settle the two sides apart.
/// </summary>
internal sealed class ShortfallSharing(FlowNetwork network)
{
    private readonly int[] group = new int[network.Need.Length];
    private readonly int[] helped = new int[network.Need.Length];
    private readonly double[] target = new double[network.Need.Length];
    private readonly double[] yielded = new double[network.Need.Length];

    /// <summary>Shares out the need that is left in the network, once no more power can reach it.</summary>
    /// <param name="deficits">What each area lacks after all its own resources; 0 or less where it lacks nothing.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Share(double[] deficits)
    {
        int count = 0;
        for (int area = 0; area < deficits.Length; area++)
        {
            if (deficits[area] > 0)
                group[count++] = area;
        }

        Share(group.AsSpan(0, count), deficits);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Share(Span<int> areas, double[] deficits)
    {
        if (areas.Length < 2 || !SetTargets(areas, deficits))
            return;

        double[] need = network.Need;
        network.BeginPhase();
        foreach (int area in areas)
        {
            if (need[area] > target[area])
                need[area] -= network.Fetch(area, need[area] - target[area], yielded);
        }

        int cutOff = 0, others = 0;
        foreach (int area in areas)
        {
            if (need[area] < target[area])
                need[area] = target[area] - yielded[area];
            yielded[area] = 0;
            if (network.IsCutOff(area))
                areas[cutOff++] = area;
            else
                helped[others++] = area;
        }

        helped.AsSpan(0, others).CopyTo(areas[cutOff..]);
        if (cutOff == 0 || others == 0)
            return;
        Share(areas[..cutOff], deficits);
        Share(areas[cutOff..], deficits);
    }

    /// <summary>Sets each area's need at the common fraction, and the help to yield for it; false if all are there.</summary>
    private bool SetTargets(Span<int> areas, double[] deficits)
    {
        double unserved = 0, lacking = 0;
        foreach (int area in areas)
            (unserved, lacking) = (unserved + network.Need[area], lacking + deficits[area]);
        if (unserved == 0 || unserved >= lacking)
            return false;

        // Rounding the running total keeps the targets whole and their sum exact.
        double passed = 0, given = 0;
        foreach (int area in areas)
        {
            passed += deficits[area];
            target[area] = Math.Round(unserved * (passed / lacking)) - given;
            given += target[area];
            yielded[area] = Math.Max(0, target[area] - network.Need[area]);
        }

        return true;
    }
}
