using System.Numerics;
using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>Convolves machines on a grid, in place.</summary>
internal sealed class DenseConvolution
{
    private readonly CapacityRows rows = new();
    private readonly DenseSweep sweep = new();

    /// <summary>The machine being added: its outages in steps of the grid, falling to 0, with their probabilities.</summary>
    private readonly List<GridOutage> outages = [];

    // cells[start + i] is the probability of an outage of dropped + i steps. Every cell outside start..end is 0.
    private double[] cells = [];
    private int start, end;

    /// <summary>The flow of each cell, if the plan has flows.</summary>
    private double[]? flows;
    private long dropped;

    public CapacityRows Run(TablePlan plan, Rounding rounding, CapacityRows? onto, CancellationToken cancellation)
    {
        cells.AsSpan(start..end).Clear();
        (start, end, dropped) = (0, 0, 0);
        flows = plan.HasFlows ? new double[cells.Length] : null;
        long allSteps = Begin(onto, plan.StepMw);
        double leastMw = plan.FirmMw + (onto?.Mw[0] ?? 0);
        foreach (CapacityStates machine in plan.Machines)
        {
            leastMw += machine.Count * PlaceOnGrid(machine, plan, rounding);
            int reach = outages[0].Steps;
            allSteps += (long)machine.Count * reach;
            for (int copy = 0; reach > 0 && copy < machine.Count; copy++)
            {
                if (!sweep.HasRoom(reach, end - start))
                    Sweep(plan.Floor, cancellation);
                sweep.Take(CollectionsMarshal.AsSpan(outages));
            }
        }

        Sweep(plan.Floor, cancellation);
        rows.Reset(end - start);
        for (int cell = end - 1; cell >= start; cell--)
        {
            if (cells[cell] > 0)
                rows.Add(leastMw + (allSteps - dropped - (cell - start)) * plan.StepMw, cells[cell], flows?[cell] ?? 0);
        }

        return rows;
    }

    private void Sweep(double floor, CancellationToken cancellation)
    {
        int reach = sweep.Reach;
        MakeRoom(reach);
        sweep.Run(cells, flows, start, end, floor);
        end += reach;
        Trim();
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Fills the cells with the table to start from, and returns how many steps it spans.</summary>
    private int Begin(CapacityRows? onto, double stepMw)
    {
        int StepsOut(int row) => onto is null ? 0 : (int)Math.Round((onto.Mw[^1] - onto.Mw[row]) / stepMw);
        int span = StepsOut(0);
        MakeRoom(span + 1);
        end += span + 1;
        for (int row = 0; row < (onto?.Count ?? 1); row++)
            cells[start + StepsOut(row)] = onto?.Probability[row] ?? 1;
        return span;
    }

    /// <summary>Sets <see cref="outages"/> and returns the machine's least capacity on the grid.</summary>
    private double PlaceOnGrid(CapacityStates machine, TablePlan plan, Rounding rounding)
    {
        // The grid passes through the likeliest state, so that a machine is rounded only while it is in another.
        bool exact = plan.Form == TableForm.Dense;
        double origin = machine.Mw[exact ? 0 : machine.Mode()];
        outages.Clear();
        for (int state = 0; state < machine.Mw.Length; state++)
        {
            double steps = (machine.Mw[state] - origin) / plan.StepMw, below = Math.Floor(steps), nearest = Math.Round(steps);
            bool onGrid = exact || Math.Abs(steps - nearest) * plan.StepMw <= DecimalGrid.BinaryNoise * machine.Mw[^1];
            double shareAbove = onGrid ? nearest - below : rounding switch
            {
                Rounding.Down => 0,
                Rounding.Up => 1,
                _ => steps - below,
            };
            (double probability, double flow) = (machine.Probability[state], machine.Flow?[state] ?? 0);
            Place(new(checked((int)below), probability * (1 - shareAbove), flow * (1 - shareAbove)), plan.Floor);
            Place(new(checked((int)below + 1), probability * shareAbove, flow * shareAbove), plan.Floor);
        }

        int lowest = outages[0].Steps, highest = outages[^1].Steps;
        foreach (ref GridOutage outage in CollectionsMarshal.AsSpan(outages))
            outage = outage with { Steps = highest - outage.Steps };
        return origin + lowest * plan.StepMw;
    }

    private void Place(GridOutage state, double floor)
    {
        (int point, double probability, double flow) = state;
        if (probability < floor)
            return;
        int after = outages.Count;
        while (after > 0 && outages[after - 1].Steps > point)
            after--;
        if (after > 0 && outages[after - 1].Steps == point)
            outages[after - 1] = new(point, outages[after - 1].Probability + probability, outages[after - 1].Flow + flow);
        else
            outages.Insert(after, state);
    }

    /// <summary>
    /// Leaves a machine's reach and a vector's length of zeros on each side of the table, for <see cref="DenseSums"/>.
    /// </summary>
    private void MakeRoom(int reach)
    {
        int margin = reach + Vector<double>.Count, length = end - start;
        if (start >= margin && end + margin <= cells.Length)
            return;
        int newStart = margin + margin / 2, needed = checked(newStart + length + margin);
        cells = Moved(cells);
        flows = flows is null ? null : Moved(flows);
        (start, end) = (newStart, newStart + length);

        double[] Moved(double[] old)
        {
            double[] moved = old.Length < needed + needed / 8 ? new double[needed + needed / 2] : old;
            Array.Copy(old, start, moved, newStart, length);
            moved.AsSpan(0, newStart).Clear();
            moved.AsSpan(newStart + length, Math.Max(0, Math.Min(end, moved.Length) - newStart - length)).Clear();
            return moved;
        }
    }

    private void Trim()
    {
        Span<double> table = cells.AsSpan(start..end);
        Span<long> bits = MemoryMarshal.Cast<double, long>(table);
        int first = bits.IndexOfAnyExcept(0);
        end = start + bits.LastIndexOfAnyExcept(0) + 1;
        start += first;
        dropped += first;
    }
}
