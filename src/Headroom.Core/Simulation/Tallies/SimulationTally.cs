using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Everything that a chronological simulation counts. Every sum is exact, so tallies of parts of a run add up, in any
/// order, to the tally of the whole.
/// </summary>
internal sealed class SimulationTally(SimulationModel model)
{
    private readonly long[] timesShort = new long[model.Timeline.StepCount];
    private readonly Int128[] unserved = new Int128[model.Timeline.StepCount];

    public RiskTally System { get; } = new();

    /// <summary>Empty for a single area, whose risk is the system's.</summary>
    public RiskTally[] Areas { get; } =
        [.. Enumerable.Range(0, model.AreaCount > 1 ? model.AreaCount : 0).Select(_ => new RiskTally())];

    public InterfaceTally[] Interfaces { get; } = [.. model.Topology.Links.Select(_ => new InterfaceTally())];

    public StoredEnergyTally StoredEnergy { get; } = new(model);

    public SpreadTally Spread { get; } = new(model.Timeline.StepHours);

    public ConvergenceTally Convergence { get; } = new();

    /// <summary>Null unless well-being is asked for.</summary>
    public WellBeingTally? WellBeing { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddStep(int step, double milliwatts)
    {
        timesShort[step]++;
        unserved[step] += Milliwatts.ToInteger(milliwatts);
    }

    public void Add(SimulationTally other)
    {
        Sums.Add(timesShort, other.timesShort);
        Sums.Add(unserved, other.unserved);
        System.Add(other.System);
        foreach ((RiskTally total, RiskTally term) in Areas.Zip(other.Areas))
            total.Add(term);
        foreach ((InterfaceTally total, InterfaceTally term) in Interfaces.Zip(other.Interfaces))
            total.Add(term);
        Sums.Add(StoredEnergy.Changes, other.StoredEnergy.Changes);
        Spread.Add(other.Spread);
        Convergence.Add(other.Convergence);
        WellBeing?.Add(other.WellBeing!);
    }

    public Assessment ToAssessment(string method, long samples)
    {
        Load load = model.System.Load;
        Indices indices = System.ToIndices(model, null, samples);
        indices = WellBeing?.AddTo(indices, model.Timeline.StepCount, samples) ?? indices;
        return new(model.System, method, indices)
        {
            Areas = load.Areas.Index().ToDictionary(
                area => area.Item, area => Areas.Length == 0 ? indices : Areas[area.Index].ToIndices(model, area.Index, samples)),
            Interfaces =
            [
                .. model.Topology.Links.Zip(
                    Interfaces, (link, use) => use.ToUse(load.Areas[link.From], load.Areas[link.To], samples)),
            ],
            StoredEnergy = StoredEnergy.ToSeries(samples),
            Distributions = load.IsDailyPeaks ? [] : Spread.ToDistributions(System, samples),
            Steps = load is LoadSeries series
                ? new(
                    series,
                    Array.ConvertAll(timesShort, count => (double)count / samples),
                    Array.ConvertAll(unserved, sum => (double)sum / samples / Milliwatts.PerMw))
                : null,
        };
    }
}
