using System.Numerics;
using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Simulates periods on one thread: draws the outages, screens out the blocks that cannot be short, and looks at the
/// rest step by step. It allocates nothing for a sample.
/// </summary>
internal sealed class PeriodSimulator : ISampleWorker
{
    private readonly SimulationModel model;
    private readonly long firstSample;
    private readonly Histories histories;
    private readonly OutageLog log = new();
    private readonly BlockScreen screen;
    private readonly BlockValues block;
    private readonly ShortfallRecorder recorder;

    public PeriodSimulator(SimulationModel model, long firstSample)
    {
        this.model = model;
        this.firstSample = firstSample;
        histories = model.Histories.Copy();
        screen = new(model);
        block = new(model);
        Tally = new(model);
        recorder = new(model, Tally);
    }

    public SimulationTally Tally { get; }

    public ConvergenceTally Convergence => Tally.Convergence;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(long from, long to)
    {
        int steps = model.Timeline.StepCount;
        for (long number = from; number < to; number++)
        {
            for (int start = 0; start < steps; start += model.WindowSteps)
            {
                histories.Draw(firstSample + number, start, Math.Min(steps, start + model.WindowSteps), log);
                screen.Screen(log);
                WalkWindow();
            }

            recorder.ClosePeriod(number);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WalkWindow()
    {
        for (int next = screen.NextRisky(0); log.From + next * Block.Steps < log.To; next = screen.NextRisky(next + 1))
        {
            int first = log.From + next * Block.Steps;
            block.Fill(log, first);
            for (uint risky = block.Negative(0) & Block.First(log.To - first); risky != 0; risky &= risky - 1)
            {
                int offset = BitOperations.TrailingZeroCount(risky);
                recorder.Add(first + offset, -block.Values[offset]);
            }
        }
    }
}
