using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// What a flow proved about the states around it. None of them has less than <paramref name="Least"/> milliwatts
/// unserved, nor more than <paramref name="Most"/> plus all that its axes lie below <paramref name="State"/>.
/// </summary>
internal sealed record Anchor(int[] State, double Least, double Most);

/// <summary>
/// The states from <paramref name="Outer"/> to <paramref name="Top"/> that are not also at or above
/// <paramref name="Inner"/>. They fall into one disjoint set for each axis (Jirutitijaroen, 2007, equation 4.6).
/// </summary>
internal sealed record Shell(LoadCase Case, int[] Outer, int[] Inner, int[] Top, Anchor Anchor)
{
    /// <summary>Passes on each of its sets that has any probability.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(Action<StateSet> take)
    {
        Axis[] axes = Case.Axes;
        double[] after = new double[axes.Length + 1];
        after[^1] = Case.Weight;
        for (int k = axes.Length - 1; k >= 0; k--)
            after[k] = after[k + 1] * axes[k].Mass(Outer[k], Top[k]);
        double passed = 1;
        for (int k = 0; k < axes.Length; k++)
        {
            if (Inner[k] > Outer[k] && passed * axes[k].Mass(Outer[k], Inner[k] - 1) * after[k + 1] is > 0 and var probability)
                take(new(this, k, probability));
            passed *= axes[k].Mass(Inner[k], Top[k]);
        }
    }

    /// <summary>The set that it encloses, from <see cref="Inner"/> to <see cref="Top"/>.</summary>
    public StateSet Core()
    {
        double probability = Case.Weight;
        for (int k = 0; k < Top.Length; k++)
            probability *= Case.Axes[k].Mass(Inner[k], Top[k]);
        return new(this, Top.Length, probability);
    }
}

/// <summary>A range of states on each axis, at one state of the load. Sets of one shell share its arrays.</summary>
/// <param name="Shell">Where it comes from.</param>
/// <param name="Place">The first axis that lies below the shell's inner corner; past the last for the core.</param>
/// <param name="Probability">Its probability, with that of the load.</param>
internal readonly record struct StateSet(Shell Shell, int Place, double Probability)
{
    public LoadCase Case => Shell.Case;

    /// <summary>Every state of the equipment at one state of the load.</summary>
    public static StateSet Whole(StateModel model, LoadCase at)
    {
        int[] bottom = new int[at.Axes.Length], top = Array.ConvertAll(at.Axes, axis => axis.Length - 1);
        double load = Enumerable.Range(0, model.AreaCount).Sum(area => model.Loads.Of(at.Load, area));
        return new Shell(at, bottom, bottom, top, new(bottom, 0, load)).Core();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Low(int axis) => axis < Place ? Shell.Inner[axis] : Shell.Outer[axis];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int High(int axis) => axis == Place ? Shell.Inner[axis] - 1 : Shell.Top[axis];

    /// <summary>Its worst and its best state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int[] Low, int[] High) Corners()
    {
        int[] low = new int[Shell.Top.Length], high = new int[low.Length];
        for (int k = 0; k < low.Length; k++)
            (low[k], high[k]) = (Low(k), High(k));
        return (low, high);
    }

    /// <summary>
    /// The mean milliwatts that an axis adds to the anchor's shortfall: exactly, where a cut is given, and else at most.
    /// </summary>
    /// <param name="k">The axis, by its place.</param>
    /// <param name="axis">Its states, with the probabilities to use.</param>
    /// <param name="cut">The cut that limits every state of the set, if one does.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MeanLoss(int k, Axis axis, Cut? cut)
    {
        int state = Shell.Anchor.State[k], low = Low(k), high = High(k);
        if (cut is not null)
            return cut.Feeding[k] < 0 ? 0 : axis.MeanBelow(state, cut.Feeding[k], low, high);
        return axis.MeanBelow(state, 0, low, high) + (axis.IsLink ? axis.MeanBelow(state, 1, low, high) : 0);
    }

    /// <summary>The mean unserved milliwatts of its states: exactly, where a cut is given, and else at most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double MeanUnserved(Cut? cut)
    {
        double unserved = Shell.Anchor.Most;
        for (int k = 0; k < Case.Axes.Length; k++)
            unserved += MeanLoss(k, Case.Axes[k], cut);
        return unserved;
    }
}

/// <summary>A minimum cut, the same in every state of a set, whose shortfall is therefore linear in the capacities.</summary>
/// <param name="Behind">For each area, whether it lies on the side that is short.</param>
/// <param name="Feeding">For each axis, the direction in which every milliwatt that it loses goes unserved; −1 if none.</param>
internal sealed record Cut(bool[] Behind, int[] Feeding);
