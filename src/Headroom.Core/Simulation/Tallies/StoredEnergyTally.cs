namespace Headroom;

/// <summary>The sum over samples of the change in stored energy in each step, so that a step that is skipped adds nothing.</summary>
internal sealed class StoredEnergyTally
{
    /// <summary>Past this many stores times steps, one series stands for all stores.</summary>
    private const int MostFigures = 2_000_000;

    private readonly SimulationModel model;
    private readonly string?[] names;
    private readonly int[] seriesOfStore;
    private readonly int steps;

    public StoredEnergyTally(SimulationModel model)
    {
        this.model = model;
        steps = model.Timeline.StepCount;
        string?[] own = [.. model.Stores.Select(device => device.Equipment.Name).Distinct()];
        names = own.Length > 1 && (long)own.Length * steps > MostFigures ? [null] : own;
        seriesOfStore = new int[model.Stores.Length];
        for (int store = 1; names.Length > 1 && store < seriesOfStore.Length; store++)
            seriesOfStore[store] = seriesOfStore[store - 1] + (model.Stores[store].Equipment.Name == names[seriesOfStore[store - 1]] ? 0 : 1);
        Changes = new Int128[names.Length * steps];
    }

    /// <summary>By step, then series; in milliwatt-steps.</summary>
    public Int128[] Changes { get; }

    public void Add(int store, int step, double change) => Changes[step * names.Length + seriesOfStore[store]] += Milliwatts.ToInteger(change);

    public List<StoredEnergy> ToSeries(long samples)
    {
        Int128[] held = new Int128[names.Length];
        foreach ((int number, Device<Store> device) in model.Stores.Index())
            held[seriesOfStore[number]] += Milliwatts.ToInteger(new StoreState(device, number, model.Timeline.StepHours).Initial) * samples;

        double[][] means = Array.ConvertAll(names, _ => new double[steps]);
        for (int step = 0; step < steps; step++)
        {
            for (int series = 0; series < names.Length; series++)
            {
                held[series] += Changes[step * names.Length + series];
                means[series][step] = Math.Max(0, (double)held[series] / samples / Milliwatts.PerMw * model.Timeline.StepHours);
            }
        }

        return [.. names.Zip(means, (name, mwh) => new StoredEnergy(name, [.. mwh]))];
    }
}
