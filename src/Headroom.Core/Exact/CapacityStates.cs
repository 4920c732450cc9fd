namespace Headroom;

/// <summary>The capacities that each of some independent, identical machines can have: one term of a convolution.</summary>
/// <param name="Mw">The capacity of each state, never falling.</param>
/// <param name="Probability">The probability of each state.</param>
/// <param name="Count">How many machines there are.</param>
internal readonly record struct CapacityStates(double[] Mw, double[] Probability, int Count)
{
    /// <summary>
    /// A frequency per hour for each state, where one is wanted: see <see cref="FlowKind"/>. One machine moves at a time,
    /// so flows convolve by the product rule, f′ = f ∗ p₁ + p ∗ f₁.
    /// </summary>
    public double[]? Flow { get; init; }

    /// <summary>The capacity that is at stake: the greatest less the least.</summary>
    public double SpanMw => Mw[^1] - Mw[0];

    /// <summary>A unit's possible states in the first step, with its profile left out.</summary>
    public static CapacityStates Of(GeneratingUnit unit)
    {
        double capacity = unit.CapacityMw.Nominal, down = unit.Outage.ForcedOutageRate;
        if (unit.States is not { } states)
        {
            return down is 0 or 1
                ? new([down == 0 ? capacity : 0], [1], unit.Count)
                : new([0, capacity], [down, 1 - down], unit.Count);
        }

        var levels = states.AvailableMw.Zip(states.Probabilities, (mw, probability) => (Mw: mw, Probability: probability))
            .Where(state => state.Probability > 0)
            .GroupBy(state => state.Mw, state => state.Probability)
            .OrderBy(level => level.Key)
            .ToArray();
        return new([.. levels.Select(level => level.Key)], [.. levels.Select(level => level.Sum())], unit.Count);
    }

    public CapacityStates Times(double factor) =>
        factor == 1 ? this : this with { Mw = Array.ConvertAll(Mw, mw => mw * factor) };

    /// <summary>The same with no state above a ceiling, which changes no risk at loads up to the ceiling.</summary>
    public CapacityStates AtMost(double ceilingMw) =>
        Mw[^1] <= ceilingMw ? this : this with { Mw = Array.ConvertAll(Mw, mw => Math.Min(mw, ceilingMw)) };

    /// <summary>The most probable state.</summary>
    public int Mode()
    {
        int mode = 0;
        for (int state = 1; state < Mw.Length; state++)
            mode = Probability[state] >= Probability[mode] ? state : mode;
        return mode;
    }

    /// <summary>The mean and the variance of one machine's capacity above its least.</summary>
    public (double Mean, double Variance) Moments()
    {
        double mean = 0, variance = 0;
        for (int state = 1; state < Mw.Length; state++)
            mean += Probability[state] * (Mw[state] - Mw[0]);
        for (int state = 0; state < Mw.Length; state++)
            variance += Probability[state] * (Mw[state] - Mw[0] - mean) * (Mw[state] - Mw[0] - mean);
        return (mean, variance);
    }
}
