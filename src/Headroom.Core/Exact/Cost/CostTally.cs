namespace Headroom;

/// <summary>The energy of each unit and the total cost over samples, in exact sums that add up in any order.</summary>
internal sealed class CostTally
{
    private readonly Moments[] energies;
    private readonly double[] costs;
    private Moments total;

    // An exact sum takes neither negative nor huge terms, so the total is tallied as cost / scale + offset.
    private readonly double scale;
    private readonly double offset;

    public CostTally(PowerSystem system)
    {
        energies = new Moments[system.Units.Length];
        costs = [.. system.Units.Select(unit => unit.CostPerMwh ?? 0)];
        scale = Math.ScaleB(1, Math.ILogB(costs.Select(Math.Abs).Append(1).Max()));
        double mostMwh = system.Load.PeakMw * (system.Uncertainty?.Classes[^1].Factor ?? 1) * system.Load.PeriodHours;
        offset = Math.Abs(costs.Append(0).Min()) / scale * 2 * mostMwh;
    }

    /// <summary>Adds a sample: the energy of each unit, by its place in the system.</summary>
    public void Add(ReadOnlySpan<double> energyMwh)
    {
        double cost = 0;
        for (int place = 0; place < energies.Length; place++)
        {
            energies[place].Add(energyMwh[place]);
            cost += costs[place] * energyMwh[place];
        }

        total.Add(Math.Max(0, cost / scale + offset));
    }

    public void Add(CostTally other)
    {
        for (int place = 0; place < energies.Length; place++)
            energies[place].Add(other.energies[place]);
        total.Add(other.total);
    }

    public Estimate[] EnergiesMwh(long samples) => Array.ConvertAll(energies, energy => energy.Mean(samples));

    public Estimate TotalCost(long samples) => new(
        costs.Zip(EnergiesMwh(samples), (cost, energy) => cost * energy.Value).Sum(), total.Mean(samples).StandardError * scale);
}
