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

    /// <summary>A copy less a load that is <paramref name="mw"/> times a factor.</summary>
    /// <param name="mw">The load of each step, padded to whole blocks.</param>
    /// <param name="factor">Applied when a step is read, so that the classes of a forecast share their arrays.</param>
    public Channel Less(double[] mw, double factor)
    {
        Channel copy = (Channel)MemberwiseClone();
        (copy.LoadMw, copy.LoadFactor) = (mw, factor);
        copy.Magnitude += Milliwatts.Of(mw.Max() * factor);
        return copy;
    }

    /// <summary>A copy less a load that is sure, which is worked into <see cref="Series"/> once and for all.</summary>
    public Channel Less(ReadOnlySpan<double> mw)
    {
        Channel copy = (Channel)MemberwiseClone();
        copy.series = (double[]?)series?.Clone() ?? new double[Lanes.RoundUp(steps, Block.Steps)];
        double peak = 0;
        for (int step = 0; step < steps; step++)
        {
            copy.series[step] -= Milliwatts.Of(mw[step]);
            peak = Math.Max(peak, mw[step]);
        }

        copy.Magnitude += Milliwatts.Of(peak);
        return copy;
    }

    /// <summary>A copy less the least of a load's levels; the rest of each level is a loss.</summary>
    public Channel Less(double leastMw, double mostMw)
    {
        Channel copy = (Channel)MemberwiseClone();
        copy.constant -= Milliwatts.Of(leastMw);
        copy.Magnitude += Milliwatts.Of(mostMw);
        return copy;
    }

    /// <summary>The part that is the same in every step.</summary>
    public double Constant => constant;

    /// <summary>The part that is not, if any, padded to whole blocks.</summary>
    public double[]? Series => series;

    /// <summary>A load that is still to be taken, times <see cref="LoadFactor"/>; null for a load that is sure.</summary>
    public double[]? LoadMw { get; private set; }

    public double LoadFactor { get; private set; }

    /// <summary>The least value in a block of steps.</summary>
    public double LeastIn(int block)
    {
        if (series is null && LoadMw is null)
            return constant;
        double least = double.MaxValue;
        for (int step = block * Block.Steps; step < Math.Min(steps, (block + 1) * Block.Steps); step++)
            least = Math.Min(least, (series?[step] ?? 0) - (LoadMw is null ? 0 : Milliwatts.Of(LoadMw[step] * LoadFactor)));
        return constant + least;
    }
}
