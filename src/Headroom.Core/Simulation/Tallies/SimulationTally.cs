using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Everything that a chronological simulation counts. Every sum is exact, so tallies of parts of a run add up, in any
/// order, to the tally of the whole.
/// </summary>
internal sealed class SimulationTally(SimulationModel model)
{
    private readonly long[] timesShort = new long[model.Timeline.StepCount];
    private readonly UInt128[] unserved = new UInt128[model.Timeline.StepCount];

    public RiskTally System { get; } = new();

    public SpreadTally Spread { get; } = new(model.Timeline.StepHours);

    public ConvergenceTally Convergence { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddStep(int step, double milliwatts)
    {
        timesShort[step]++;
        unserved[step] += milliwatts < 1e18 ? (ulong)double.ConvertToIntegerNative<long>(milliwatts) : (UInt128)milliwatts;
    }

    public void Add(SimulationTally other)
    {
        Sums.Add(timesShort, other.timesShort);
        Sums.Add(unserved, other.unserved);
        System.Add(other.System);
        Spread.Add(other.Spread);
        Convergence.Add(other.Convergence);
    }

    public Assessment ToAssessment(string method, long samples)
    {
        Load load = model.System.Load;
        return new(model.System, method, System.ToIndices(model, null, samples))
        {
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
