using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// A system without storage as a space of states. A state is a <see cref="LoadState"/> and a capacity, in milliwatts,
/// for each channel: first the areas, then the arcs of the <see cref="Topology"/>. All threads share one model.
/// </summary>
internal sealed record StateModel
{
    /// <summary>What a method that works on this model represents.</summary>
    public const SystemParts Represents = SystemParts.SeveralAreas | SystemParts.Uncertainty | SystemParts.Maintenance;

    private readonly double[] constant, classesBefore;
    private readonly (int Channel, double[] Series)[] varying;

    public StateModel(PowerSystem system)
    {
        System = system;
        Topology = new(system);
        Loads = new(system.Load);
        Peaks = new(system.Load);
        Frame = ResultFrame.Of(system, Peaks.AreKnown);
        classesBefore = Cumulative.Of(Classes.Select(item => item.Weight));
        Components built = new(system, Topology);
        Components = [.. built.Found];
        (constant, varying) = (built.Constant(), built.Changing());
        Interfaces = new Varying?[Topology.Tails.Length];
        foreach (InterfaceLimit limit in system.Interfaces)
        {
            if (Topology.Arc(system.AreaIndex(limit.From), system.AreaIndex(limit.To)) is { } arc)
                (Interfaces[arc], Interfaces[arc ^ 1]) = (limit.CapacityMw, limit.ReverseCapacityMw);
        }
    }

    public PowerSystem System { get; }

    public Topology Topology { get; }

    public LoadStates Loads { get; }

    public DailyPeaks Peaks { get; }

    public ResultFrame Frame { get; }

    /// <summary>Everything whose state is uncertain; <see cref="AreaTables"/> puts fewer in their place.</summary>
    public Component[] Components { get; init; }

    /// <summary>The joint limit on each arc's ties, where there is one.</summary>
    public Varying?[] Interfaces { get; }

    public int AreaCount => Topology.AreaCount;

    public int ChannelCount => constant.Length;

    /// <summary>The classes of the forecast; one, of factor 1, where it is sure.</summary>
    public ImmutableArray<(double Factor, double Weight)> Classes => (System.Uncertainty ?? LoadUncertainty.None).Classes;

    /// <summary>Whether any capacity differs between steps even with no forced outage.</summary>
    public bool Varies => varying.Length > 0;

    /// <summary>Whether there is one area, whose outages have the same distribution in every step.</summary>
    public bool IsOneSteadyFleet => AreaCount == 1 && Components.All(component => component.IsSteady);

    /// <summary>Whether the load says enough to give unserved energy.</summary>
    public bool GivesEnergy => Frame.GivesEnergy;

    /// <summary>Roughly the nanoseconds that <see cref="StateSolver"/> takes for a state.</summary>
    public double SolvingEffort => 5 + 3 * AreaCount + 4 * Topology.Tails.Length;

    /// <summary>Sets each channel to its capacity in a step with every machine in its best state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(Span<double> capacity, int step)
    {
        for (int channel = 0; channel < constant.Length; channel++)
            capacity[channel] = constant[channel];
        foreach ((int channel, double[] series) in varying)
            capacity[channel] += series[step];
    }

    /// <summary>The place in <see cref="Classes"/> that a uniform number stands for.</summary>
    public int ClassAt(double uniform) => Cumulative.Find(classesBefore, uniform);

    /// <summary>Each area's least capacity over its own load, times a factor, with every machine in its best state.</summary>
    public double[] LeastMargins(double factor)
    {
        double[] least = [.. Enumerable.Repeat(double.MaxValue, AreaCount)], capacity = new double[ChannelCount];
        int points = System.Load is LoadLevels levels ? levels.Count : Loads.Ranked.Length;
        for (int point = 0; point < points; point++)
        {
            Fill(capacity, point);
            LoadState load = new(point, Factor: factor), low = load with { IsLow = true };
            for (int area = 0; area < least.Length; area++)
                least[area] = Math.Min(least[area], capacity[area] - Math.Max(Loads.Of(load, area), Loads.Of(low, area)));
        }

        return least;
    }

    /// <inheritdoc cref="ResultFrame.FromStates"/>
    public Indices ToIndices(int? area, Estimate shareShort, Estimate unservedMw, Estimate peakDays) =>
        Frame.FromStates(area, shareShort, unservedMw, peakDays);

    /// <summary>The indices of sums that have no error.</summary>
    public Indices Exactly(int? area, RiskSums sums) =>
        ToIndices(area, new(Math.Min(1, sums.Short)), new(sums.Unserved / Milliwatts.PerMw), new(sums.PeakDays));

    /// <inheritdoc cref="ResultFrame.ToAssessment"/>
    public Assessment ToAssessment(string method, Func<int?, Indices> indicesOf) => Frame.ToAssessment(method, indicesOf);
}
