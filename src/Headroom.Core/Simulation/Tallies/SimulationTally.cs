using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Everything that a chronological simulation counts.</summary>
internal sealed class SimulationTally(ResultFrame frame) : ITally
{
    private readonly long[] timesShort = new long[frame.Period!.Timeline.StepCount];
    private readonly Int128[] unserved = new Int128[frame.Period.Timeline.StepCount];

    public SimulationTally(SimulationModel model)
        : this(PeriodFrame.Of(model))
    {
    }

    public RiskTally System { get; } = new();

    /// <summary>Empty for a single area, whose risk is the system's.</summary>
    public RiskTally[] Areas { get; } = frame.Areas.Length > 1 ? [.. frame.Areas.Select(_ => new RiskTally())] : [];

    public InterfaceTally[] Interfaces { get; } = [.. frame.Period.Links.Select(_ => new InterfaceTally())];

    public StoredEnergyTally StoredEnergy { get; } = new(frame.Period);

    public SpreadTally Spread { get; } = new(frame.Period.Timeline.StepHours);

    public ConvergenceTally Convergence { get; } = new();

    /// <summary>Null unless well-being is asked for.</summary>
    public WellBeingTally? WellBeing { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddStep(int step, double milliwatts)
    {
        timesShort[step]++;
        unserved[step] += Milliwatts.ToInteger(milliwatts);
    }

    public void Pass(TallyStream stream)
    {
        Convergence.Pass(stream);
        stream.Pass(timesShort);
        stream.Pass(unserved);
        System.Pass(stream);
        foreach (RiskTally area in Areas)
            area.Pass(stream);
        foreach (InterfaceTally use in Interfaces)
            use.Pass(stream);
        stream.Pass(StoredEnergy.Changes);
        Spread.Pass(stream);
        if (stream.Has(WellBeing is not null))
            (WellBeing ??= new()).Pass(stream);
    }

    public Assessment ToAssessment(string method, long count)
    {
        PeriodFrame period = frame.Period!;
        Indices whole = System.ToIndices(frame, null, count);
        whole = WellBeing?.AddTo(whole, period.Timeline.StepCount, count) ?? whole;
        return frame.ToAssessment(method, area => area is { } one ? Areas[one].ToIndices(frame, one, count) : whole) with
        {
            Interfaces = [.. period.Links.Zip(Interfaces, (link, use) => use.ToUse(frame.Areas[link.From], frame.Areas[link.To], count))],
            StoredEnergy = StoredEnergy.ToSeries(count),
            Distributions = frame.GivesEnergy ? Spread.ToDistributions(System, count) : [],
            Steps = period.Load is { } series
                ? new(
                    series,
                    Array.ConvertAll(timesShort, times => (double)times / count),
                    Array.ConvertAll(unserved, sum => (double)sum / count / Milliwatts.PerMw))
                : null,
        };
    }
}
