namespace Headroom;

/// <summary>The sum over samples of the change in stored energy in each step, so that a step that is skipped adds nothing.</summary>
internal sealed class StoredEnergyTally(PeriodFrame frame)
{
    private readonly int[] seriesOfStore = frame.SeriesOfStore;
    private readonly int seriesCount = frame.Stores.Length;

    /// <summary>By step, then series; in milliwatt-steps.</summary>
    public Int128[] Changes { get; } = new Int128[frame.Stores.Length * frame.Timeline.StepCount];

    public void Add(int store, int step, double change) =>
        Changes[step * seriesCount + seriesOfStore[store]] += Milliwatts.ToInteger(change);

    public List<StoredEnergy> ToSeries(long samples)
    {
        (int steps, double stepHours) = (frame.Timeline.StepCount, frame.Timeline.StepHours);
        Int128[] held = [.. frame.Stores.Select(store => store.Initial * samples)];
        double[][] means = Array.ConvertAll(held, _ => new double[steps]);
        for (int step = 0; step < steps; step++)
        {
            for (int series = 0; series < seriesCount; series++)
            {
                held[series] += Changes[step * seriesCount + series];
                means[series][step] = Math.Max(0, (double)held[series] / samples / Milliwatts.PerMw * stepHours);
            }
        }

        return [.. frame.Stores.Zip(means, (store, mwh) => new StoredEnergy(store.Name, [.. mwh]))];
    }
}
