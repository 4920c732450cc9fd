using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Weighted sums over the short states of the system or of one area.</summary>
internal struct RiskSums
{
    /// <summary>The weights.</summary>
    public double Short;

    /// <summary>The weights times the unserved milliwatts.</summary>
    public double Unserved;

    /// <summary>The weights times <see cref="DailyPeaks.Weight"/>.</summary>
    public double PeakDays;
}

/// <summary>Solves states and adds up their risk, each with a weight such as its probability or its duration.</summary>
internal sealed class StateRisk(StateModel model)
{
    private readonly StateSolver solver = new(model);

    /// <summary>Those of the system and then, if there are several, of each area.</summary>
    public RiskSums[] Sums { get; } = new RiskSums[model.AreaCount > 1 ? model.AreaCount + 1 : 1];

    /// <summary>The place in <see cref="Sums"/> of an area, or with null of the system.</summary>
    public static int PlaceOf(int? area) => area + 1 ?? 0;

    /// <summary>Adds a state, and returns whether it was short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(ReadOnlySpan<double> capacity, in LoadState load, double weight)
    {
        double unserved = solver.Solve(capacity, load);
        if (unserved > 0)
            Record(unserved, load, weight);
        return unserved > 0;
    }

    /// <summary>Whether the system or area at a place in <see cref="Sums"/> was short in a state that was just added as short.</summary>
    public bool WasShort(int place) => place == 0 || solver.Unserved[place - 1] >= Milliwatts.LeastShortfall;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(double unserved, in LoadState load, double weight)
    {
        for (int place = 0; place < Sums.Length; place++)
        {
            if (!WasShort(place))
                continue;
            ref RiskSums sums = ref Sums[place];
            sums.Short += weight;
            sums.Unserved += weight * (place == 0 ? unserved : solver.Unserved[place - 1]);
            sums.PeakDays += weight * model.Peaks.Weight(load, place == 0 ? null : place - 1);
        }
    }
}
