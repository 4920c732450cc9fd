namespace Headroom;

/// <summary>
/// Loads the units of one <see cref="Stretch"/> in merit order. It holds U(x), the mean power still unserved if x more MW were
/// always there, on a grid. Loading a machine of capacity a turns U(x) into the mean of U(x + a), and a unit's output is the
/// fall in U(0) (Htet Zarni Kyaw, 2004, section 3.5.2).
/// </summary>
internal sealed class MeritOrderCurve
{
    private readonly Range[] levels;
    private readonly CancellationToken cancellation;
    private readonly GridMachine[] machines;
    private readonly double[] unservedMw;
    private readonly double[] block = new double[1024];

    /// <summary>Takes the grid that holds every capacity if it has few enough points, and otherwise a coarser one.</summary>
    public MeritOrderCurve(Stretch stretch, Range[] levels, CostGrid grid, CancellationToken cancellation)
    {
        (this.levels, this.cancellation) = (levels, cancellation);

        // Capacity beyond the peak matters only for a unit's share among others of its cost.
        CapacityStates[] all = stretch.Machines;
        CapacityStates[][] byLevel = Array.ConvertAll(levels, level => all[level]);
        double[] ceilingMw =
            [.. byLevel.SelectMany(level => level.Select(_ => level.Length > 1 ? double.MaxValue : stretch.PeakMw))];
        double rangeMw = byLevel.Where(level => level.Length > 1)
            .Select(level => level.Sum(machine => machine.Count * machine.Mw[^1])).Append(stretch.PeakMw).Max();
        double[] sizes = [0, .. all.SelectMany((machine, place) => machine.Mw.Where(mw => mw < ceilingMw[place]))];
        double? common = sizes.Max() > 0 ? DecimalGrid.CommonStep([new(sizes, [], 1)]) : rangeMw;
        IsRounded = !(rangeMw / common <= grid.ExactPoints);
        StepMw = IsRounded ? DecimalGrid.RoundStep(rangeMw / grid.RoundedPoints) : common!.Value;

        int top = (int)Math.Ceiling(stretch.PeakMw / StepMw);
        machines = [.. all.Select((machine, place) => OnGrid(machine, mw => mw < ceilingMw[place] ? mw / StepMw : top))];
        LoadSegments segments = new(stretch.Pieces, 0, StepMw, top);
        unservedMw = segments.ExcessMw;
        double above = 0;
        for (int point = top - 1; point >= 0; point--)
            unservedMw[point] += unservedMw[point + 1] + StepMw * (above += segments.Probability[point + 1]);
    }

    public double StepMw { get; }

    public bool IsRounded { get; }

    /// <summary>Loads every unit, and gives the mean output of each over the whole period. Call it once.</summary>
    public List<double> MeanOutputsMw()
    {
        List<double> outputs = [];
        foreach (GridMachine[] level in levels.Select(level => machines[level]))
        {
            double before = unservedMw[0];
            if (level.Length > 1)
            {
                // With n steps available the level gives U(0) − U(n), and each step an equal part of that.
                double[] perStep = new double[level.Sum(machine => machine.Reach) + 1];
                for (int steps = 1; steps < perStep.Length; steps++)
                    perStep[steps] = (before - (steps < unservedMw.Length ? unservedMw[steps] : 0)) / steps;
                Share(level, perStep, outputs);
            }

            Average(unservedMw, level);
            if (level.Length == 1)
                outputs.Add(Math.Max(0, before - unservedMw[0]));
        }

        return outputs;
    }

    /// <summary>A capacity between two points is shared between them so that its mean is kept.</summary>
    private GridMachine OnGrid(CapacityStates machine, Func<double, double> stepsOf)
    {
        List<(int Steps, double Probability)> states = [];
        foreach ((double steps, double probability) in machine.Mw.Select(stepsOf).Zip(machine.Probability))
        {
            bool between = IsRounded && Math.Abs(steps - Math.Round(steps)) > DecimalGrid.BinaryNoise * steps;
            int below = (int)(between ? steps : Math.Round(steps));
            states.Add((below, between ? probability * (below + 1 - steps) : probability));
            if (between)
                states.Add((below + 1, probability * (steps - below)));
        }

        states.Sort();
        return new([.. states.Select(state => state.Steps)], [.. states.Select(state => state.Probability)], machine.Count);
    }

    /// <summary>
    /// Adds the outputs of units of one cost, given the output per step against the steps that they have available. Each
    /// needs that averaged over all the others; halving does it in n log n convolutions where one by one takes n².
    /// </summary>
    private void Share(GridMachine[] members, double[] perStep, List<double> outputs)
    {
        if (members is [GridMachine only])
        {
            Average(perStep, [only with { Count = only.Count - 1 }]);
            outputs.Add(only.Count * only.Steps.Zip(only.Probability, (steps, chance) => chance * steps * perStep[steps]).Sum());
            return;
        }

        GridMachine[] first = members[..(members.Length / 2)], second = members[(members.Length / 2)..];
        foreach ((GridMachine[] half, GridMachine[] others) in new[] { (first, second), (second, first) })
        {
            double[] averaged = [.. perStep];
            Average(averaged, others);
            Share(half, averaged[..(half.Sum(machine => machine.Reach) + 1)], outputs);
        }
    }

    /// <summary>Turns f(x) into the mean of f(x + the machines' capacity), taking f as 0 past its end.</summary>
    private void Average(double[] values, GridMachine[] added)
    {
        foreach (GridMachine machine in added.SelectMany(machine => Enumerable.Repeat(machine, machine.Count)))
        {
            cancellation.ThrowIfCancellationRequested();
            for (int start = 0; start < values.Length; start += block.Length)
            {
                Span<double> sums = block.AsSpan(0, Math.Min(block.Length, values.Length - start));
                sums.Clear();
                for (int state = 0; state < machine.Steps.Length && start + machine.Steps[state] < values.Length; state++)
                {
                    ReadOnlySpan<double> shifted = values.AsSpan(start + machine.Steps[state]);
                    ScaledSum.Add(sums, shifted[..Math.Min(sums.Length, shifted.Length)], machine.Probability[state]);
                }

                sums.CopyTo(values.AsSpan(start));
            }
        }
    }
}
