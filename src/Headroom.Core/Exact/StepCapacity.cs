namespace Headroom;

/// <summary>The capacity in one step: that of the steady units, plus a certain output, plus that of the changing units.</summary>
internal sealed class StepCapacity(OutageTable steady) : ICapacityDistribution
{
    /// <summary>The output of the units that follow a profile and never fail.</summary>
    public double CertainMw { get; set; }

    /// <summary>The table of the changing units, if there are any.</summary>
    public CapacityRows? Changing { get; set; }

    public Shortfall At(double loadMw)
    {
        if (Changing is null)
            return steady.At(loadMw - CertainMw);
        ReadOnlySpan<double> mw = Changing.Mw, probability = Changing.Probability;
        Shortfall total = default;
        for (int row = 0; row < mw.Length; row++)
        {
            Shortfall risk = steady.At(loadMw - CertainMw - mw[row]);
            if (risk.Probability == 0)
                break;
            total += probability[row] * risk;
        }

        return total with { Probability = Math.Min(total.Probability, 1) };
    }

    public Shortfall Between(double lowMw, double highMw) => throw new NotSupportedException("A duration curve has no steps.");
}
