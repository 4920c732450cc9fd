namespace Headroom;

/// <summary>What a simulation in sequence adds to a <see cref="ResultFrame"/>.</summary>
/// <param name="Timeline">The steps that are simulated.</param>
/// <param name="Load">Null for a load of levels. One that was read from a checkpoint has only the total of the areas.</param>
/// <param name="Links">The pairs of areas that ties join.</param>
/// <param name="Stores">Each series of stored energy, with the milliwatt-steps that it starts from.</param>
internal sealed record PeriodFrame(
    Timeline Timeline, LoadSeries? Load, ImmutableArray<(int From, int To)> Links, ImmutableArray<(string? Name, Int128 Initial)> Stores)
{
    /// <summary>Past this many stores times steps, one series, with no name, stands for all stores.</summary>
    private const int MostFigures = 2_000_000;

    /// <summary>The series of each copy of each store. Only a simulation under way has it.</summary>
    public int[] SeriesOfStore { get; private init; } = [];

    public static ResultFrame Of(SimulationModel model)
    {
        Timeline timeline = model.Timeline;
        int count = model.Stores.DistinctBy(device => device.Equipment.Name).Count();
        bool isJoined = count > 1 && (long)count * timeline.StepCount > MostFigures;
        List<(string? Name, Int128 Initial)> stores = [];
        int[] series = new int[model.Stores.Length];
        foreach ((int number, Device<Store> device) in model.Stores.Index())
        {
            string? name = isJoined ? null : device.Equipment.Name;
            if (number == 0 || stores[^1].Name != name)
                stores.Add((name, 0));
            stores[^1] = (name, stores[^1].Initial + Milliwatts.ToInteger(new StoreState(device, number, timeline.StepHours).Initial));
            series[number] = stores.Count - 1;
        }

        return ResultFrame.Of(model.System, model.Calendar.HasPeaks) with
        {
            Period = new(timeline, model.System.Load as LoadSeries, model.Topology.Links, [.. stores]) { SeriesOfStore = series },
        };
    }
}
