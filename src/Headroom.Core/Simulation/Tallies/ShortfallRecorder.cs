using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Carries the unserved power of each step, in rising order, into a <see cref="SimulationTally"/>.</summary>
internal sealed class ShortfallRecorder(SimulationModel model, SimulationTally tally)
{
    private readonly double stepHours = model.Timeline.StepHours;
    private readonly ShortfallTracker system = new(model.Calendar, null, tally.Spread);
    private readonly ShortfallTracker[] areas =
        [.. tally.Areas.Select((_, area) => new ShortfallTracker(model.Calendar, area, null))];

    /// <summary>Records the system's unserved power in a step, unless it is too little to count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int step, double milliwatts)
    {
        if (milliwatts < Milliwatts.LeastShortfall)
            return;
        system.Add(step, milliwatts);
        tally.AddStep(step, milliwatts);
    }

    /// <summary>The same, with each area's part and each link's flow as a dispatch left them in the network.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int step, double milliwatts, FlowNetwork network)
    {
        if (milliwatts < Milliwatts.LeastShortfall)
            return;
        Add(step, milliwatts);
        double[] need = network.Need;
        for (int area = 0; area < areas.Length; area++)
        {
            if (need[area] >= Milliwatts.LeastShortfall)
                areas[area].Add(step, need[area]);
        }

        for (int link = 0; link < tally.Interfaces.Length; link++)
        {
            (int from, int to) = model.Topology.Links[link];
            bool fromIsShort = need[from] >= Milliwatts.LeastShortfall, toIsShort = need[to] >= Milliwatts.LeastShortfall;
            int inward = 2 * link + (fromIsShort ? 1 : 0);

            // Rounding in a store or a share can leave a full tie a milliwatt below its limit.
            bool isFull = network.Limit(inward) - network.Flow(inward) < Milliwatts.LeastShortfall;
            tally.Interfaces[link].AddStep(network.Flow(2 * link), isFull && fromIsShort != toIsShort);
        }
    }

    /// <summary>Ends the sample with this number within the run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ClosePeriod(long number)
    {
        if (!system.WasShort)
            return;
        PeriodShortfall period = system.Close();
        tally.System.Add(period, stepHours);
        tally.Spread.AddPeriod(period);
        tally.Convergence.Add(number, (double)period.Steps / model.Timeline.StepCount, period.UnservedMwSteps * stepHours);
        for (int area = 0; area < areas.Length; area++)
        {
            if (areas[area].WasShort)
                tally.Areas[area].Add(areas[area].Close(), stepHours);
        }

        foreach (InterfaceTally use in tally.Interfaces)
            use.ClosePeriod(period.Steps);
    }
}
