using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>Carries the unserved power of each step, in rising order, into a <see cref="SimulationTally"/>.</summary>
internal sealed class ShortfallRecorder(SimulationModel model, SimulationTally tally)
{
    private readonly double stepHours = model.Timeline.StepHours;
    private readonly ShortfallTracker system = new(model.Calendar, null, tally.Spread);

    /// <summary>Records the system's unserved power in a step, unless it is too little to count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int step, double milliwatts)
    {
        if (milliwatts < Milliwatts.LeastShortfall)
            return;
        system.Add(step, milliwatts);
        tally.AddStep(step, milliwatts);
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
    }
}
