namespace Headroom;

/// <summary>
/// A power that outages reduce, such as an area's capacity less its load: its value in milliwatts in each step with
/// nothing out. Filled while a <see cref="SimulationModel"/> is built and only read after that.
/// </summary>
internal sealed class Channel(int steps)
{
    private double constant;
    private double[]? series;

    /// <summary>No less than the size of the channel's value, or of the sum of its losses, in any step.</summary>
    public double Magnitude { get; private set; }

    public void Add(Varying mw, int copies)
    {
        Magnitude += Milliwatts.Most(mw) * copies;
        if (mw.IsConstant)
        {
            constant += Milliwatts.Of(mw, 0) * copies;
            return;
        }

        series ??= new double[Lanes.RoundUp(steps, Block.Steps)];
        for (int step = 0; step < steps; step++)
            series[step] += Milliwatts.Of(mw, step) * copies;
    }

    /// <summary>Takes a load in each step from the channel.</summary>
    public void Subtract(ReadOnlySpan<double> mw)
    {
        series ??= new double[Lanes.RoundUp(steps, Block.Steps)];
        double peak = 0;
        for (int step = 0; step < steps; step++)
        {
            series[step] -= Milliwatts.Of(mw[step]);
            peak = Math.Max(peak, mw[step]);
        }

        Magnitude += Milliwatts.Of(peak);
    }

    /// <summary>Takes the least of a load's levels from the channel; the rest of each level is a loss.</summary>
    public void Subtract(double leastMw, double mostMw)
    {
        constant -= Milliwatts.Of(leastMw);
        Magnitude += Milliwatts.Of(mostMw);
    }

    /// <summary>The part that is the same in every step.</summary>
    public double Constant => constant;

    /// <summary>The part that is not, if any, padded to whole blocks.</summary>
    public double[]? Series => series;

    /// <summary>The least value in a block of steps.</summary>
    public double LeastIn(int block)
    {
        double least = series is null ? 0 : double.MaxValue;
        for (int step = block * Block.Steps; series is not null && step < Math.Min(steps, (block + 1) * Block.Steps); step++)
            least = Math.Min(least, series[step]);
        return constant + least;
    }
}
