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

    // Null for one area with units alone, whose shortfall is simply its margin.
    private readonly Dispatcher? dispatcher;
    private readonly ReserveWatch? reserves;

    public PeriodSimulator(SimulationModel model, long firstSample, bool wellBeing = false)
    {
        this.model = model;
        this.firstSample = firstSample;
        histories = model.Histories.Copy();
        screen = new(model);
        block = new(model);
        Tally = new(model);
        recorder = new(model, Tally);
        if (model.AreaCount > 1 || model.Stores.Length + model.Responses.Length > 0)
            dispatcher = new(model, block, recorder, Tally.StoredEnergy);
        if (wellBeing)
            reserves = new(model, screen, block, Tally.WellBeing = new());
    }

    public SimulationTally Tally { get; }

    public ConvergenceTally Convergence => Tally.Convergence;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(long from, long to)
    {
        int steps = model.Timeline.StepCount;
        for (long number = from; number < to; number++)
        {
            BlockBounds bounds = (block.Class = model.Forecast.Of(firstSample + number)).Bounds;
            dispatcher?.Restart();
            for (int start = 0; start < steps; start += model.WindowSteps)
            {
                histories.Draw(firstSample + number, start, Math.Min(steps, start + model.WindowSteps), log);
                screen.Screen(log, bounds);
                reserves?.Watch(log);
                if (dispatcher is null)
                    WalkWindow();
                else
                    DispatchWindow(dispatcher);
            }

            recorder.ClosePeriod(number);
            reserves?.ClosePeriod();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WalkWindow()
    {
        for (int next = screen.NextRisky(0); log.From + next * Block.Steps < log.To; next = screen.NextRisky(next + 1))
        {
            int first = log.From + next * Block.Steps;
            block.Fill(log, first);
            for (uint risky = block.Risky() & Block.First(log.To - first); risky != 0; risky &= risky - 1)
            {
                int offset = BitOperations.TrailingZeroCount(risky);
                recorder.Add(first + offset, -block.Values[offset]);
            }
        }
    }

    /// <summary>Dispatches each risky step, and every step while a store or a debt is on the move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DispatchWindow(Dispatcher dispatcher)
    {
        for (int next = 0; ; next++)
        {
            if (dispatcher.IsAtRest)
                next = screen.NextRisky(next);
            int first = log.From + next * Block.Steps;
            if (first >= log.To)
                return;
            block.Fill(log, first);
            uint risky = block.Risky();
            for (uint left = Block.First(log.To - first); ;)
            {
                uint due = dispatcher.IsAtRest ? left & risky : left;
                if (due == 0)
                    break;
                int offset = BitOperations.TrailingZeroCount(due);
                dispatcher.Dispatch(first + offset);
                left &= ~Block.First(offset + 1);
            }
        }
    }
}
