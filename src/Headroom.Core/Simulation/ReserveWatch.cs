using System.Numerics;

namespace Headroom;

/// <summary>
/// Counts the steps of a single area that are not healthy: those whose reserve is less than its largest available unit.
/// </summary>
internal sealed class ReserveWatch
{
    private readonly BlockScreen screen;
    private readonly BlockValues block;
    private readonly WellBeingTally tally;

    // From the largest down.
    private readonly (Varying Mw, double Most)[] machines;
    private readonly int[] machineOfLoss;

    // By machine and step of the block; all 0 between blocks.
    private readonly double[] lost;
    private int marginal, unhealthy;

    public ReserveWatch(SimulationModel model, BlockScreen screen, BlockValues block, WellBeingTally tally)
    {
        (this.screen, this.block, this.tally) = (screen, block, tally);
        Machine[] sorted = [.. model.Machines.OrderByDescending(machine => Milliwatts.Most(machine.Mw))];
        machines = Array.ConvertAll(sorted, machine => (machine.Mw, Milliwatts.Most(machine.Mw)));
        machineOfLoss = [.. model.Losses.Select(_ => -1)];
        foreach ((int number, Machine machine) in sorted.Index())
            machineOfLoss.AsSpan(machine.FirstLoss..machine.EndLoss).Fill(number);
        lost = new double[machines.Length * Block.Steps];
    }

    /// <summary>Looks at a window that has just been screened.</summary>
    public void Watch(OutageLog log)
    {
        double largest = machines.Length > 0 ? machines[0].Most : 0;
        for (int number = 0, first = log.From; first < log.To; number++, first += Block.Steps)
        {
            if (screen.Floor(0, number) * block.Class.Bounds.Quantum >= largest)
                continue;
            block.Fill(log, first);
            Charge(log, first, 1);
            for (int step = first; step < Math.Min(log.To, first + Block.Steps); step++)
            {
                double reserve = block.At(0, step) + Milliwatts.LeastShortfall;
                bool isMarginal = reserve > 0 && AnyGives(reserve, step);
                marginal += isMarginal ? 1 : 0;
                unhealthy += isMarginal || reserve <= 0 ? 1 : 0;
            }

            Charge(log, first, -1);
        }
    }

    public void ClosePeriod()
    {
        tally.Add(marginal, unhealthy);
        marginal = unhealthy = 0;
    }

    private bool AnyGives(double power, int step)
    {
        for (int number = 0; number < machines.Length && machines[number].Most >= power; number++)
        {
            if (Milliwatts.Of(machines[number].Mw, step) - lost[number * Block.Steps + step % Block.Steps] >= power)
                return true;
        }

        return false;
    }

    /// <summary>Adds the outages in a block to their machines, or with −1 takes them away again.</summary>
    private void Charge(OutageLog log, int firstStep, int sign)
    {
        int from = firstStep - log.From, to = from + Block.Steps;
        for (int first = 0; first < log.Count; first += OutageLog.Stride)
        {
            for (ulong found = log.Touching(first, from, to); found != 0; found &= found - 1)
            {
                int entry = first + BitOperations.TrailingZeroCount(found), machine = machineOfLoss[log.Losses[entry]];
                for (int step = Math.Max(from, log.Starts[entry]); machine >= 0 && step < Math.Min(to, log.Ends[entry]); step++)
                    lost[machine * Block.Steps + step - from] += sign * block.Class.Lost(log.Losses[entry], log.From + step);
            }
        }
    }
}
