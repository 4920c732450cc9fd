using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>
/// Convolves machines on a grid, in place. Each cell is the same products added in the same order, unfused, whatever
/// the width of a vector, so the digits do not depend on the processor.
/// </summary>
internal sealed class DenseConvolution
{
    private readonly CapacityRows rows = new();

    /// <summary>The machine being added: its outages in steps of the grid, falling to 0, with their probabilities.</summary>
    private readonly List<(int Steps, double Probability)> outages = [];

    // cells[start + i] is the probability of an outage of dropped + i steps. Every cell outside start..end is 0.
    private double[] cells = [];
    private int start, end;
    private long dropped;

    public CapacityRows Run(TablePlan plan, Rounding rounding, CancellationToken cancellation)
    {
        cells.AsSpan(start..end).Clear();
        (start, end, dropped) = (0, 0, 0);
        MakeRoom(1);
        cells[end++] = 1;

        double leastMw = plan.FirmMw;
        long allSteps = 0;
        foreach (CapacityStates machine in plan.Machines)
        {
            leastMw += machine.Count * PlaceOnGrid(machine, plan, rounding);
            int reach = outages[0].Steps;
            allSteps += (long)machine.Count * reach;
            for (int copy = 0; reach > 0 && copy < machine.Count; copy++)
            {
                cancellation.ThrowIfCancellationRequested();
                MakeRoom(reach);
                end += reach;
                if (Vector.IsHardwareAccelerated)
                    Add(cells, start, end, CollectionsMarshal.AsSpan(outages), plan.Floor);
                else
                    AddWithoutVectors(cells, start, end, CollectionsMarshal.AsSpan(outages), plan.Floor);
                Trim();
            }
        }

        rows.Reset(end - start);
        for (int cell = end - 1; cell >= start; cell--)
        {
            if (cells[cell] > 0)
                rows.Add(leastMw + (allSteps - dropped - (cell - start)) * plan.StepMw, cells[cell]);
        }

        return rows;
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
            Place(checked((int)below), machine.Probability[state] * (1 - shareAbove), plan.Floor);
            Place(checked((int)below + 1), machine.Probability[state] * shareAbove, plan.Floor);
        }

        int lowest = outages[0].Steps, highest = outages[^1].Steps;
        foreach (ref (int Steps, double Probability) outage in CollectionsMarshal.AsSpan(outages))
            outage.Steps = highest - outage.Steps;
        return origin + lowest * plan.StepMw;
    }

    private void Place(int point, double probability, double floor)
    {
        if (probability < floor)
            return;
        int after = outages.Count;
        while (after > 0 && outages[after - 1].Steps > point)
            after--;
        if (after > 0 && outages[after - 1].Steps == point)
            outages[after - 1] = (point, outages[after - 1].Probability + probability);
        else
            outages.Insert(after, (point, probability));
    }

    /// <summary>Leaves a machine's reach and a vector's length of zeros on each side of the table, for <see cref="Add"/>.</summary>
    private void MakeRoom(int reach)
    {
        int margin = reach + Vector<double>.Count, length = end - start;
        if (start >= margin && end + margin <= cells.Length)
            return;
        double[] old = cells;
        int newStart = margin + margin / 2, needed = checked(newStart + length + margin);
        if (cells.Length < needed + needed / 8)
            cells = new double[needed + needed / 2];
        Array.Copy(old, start, cells, newStart, length);
        cells.AsSpan(0, newStart).Clear();
        cells.AsSpan(newStart + length, Math.Max(0, Math.Min(end, cells.Length) - newStart - length)).Clear();
        (start, end) = (newStart, newStart + length);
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

    /// <summary>P′(x) = Σ p · P(x − outage). It runs downward, so it reads only cells that it has not yet written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(double[] cells, int start, int end, ReadOnlySpan<(int Steps, double Probability)> outages, double floor)
    {
        int width = Vector<double>.Count;
        ref double zero = ref MemoryMarshal.GetArrayDataReference(cells);
        Vector<double> least = new(floor), down = new(outages[0].Probability), up = new(outages[^1].Probability);
        ReadOnlySpan<(int Steps, double Probability)> derated = outages[1..^1];
        nint reach = outages[0].Steps;
        for (nint cell = end - width; cell > start - width; cell -= width)
        {
            Vector<double> sum = up * Vector.LoadUnsafe(ref zero, (nuint)cell);
            sum += down * Vector.LoadUnsafe(ref zero, (nuint)(cell - reach));
            foreach ((int steps, double probability) in derated)
                sum += probability * Vector.LoadUnsafe(ref zero, (nuint)(cell - steps));
            (sum & Vector.GreaterThanOrEqual<double>(sum, least)).StoreUnsafe(ref zero, (nuint)cell);
        }
    }

    /// <summary>The same sums as <see cref="Add"/>, where emulated vectors would be tens of times slower.</summary>
    private static void AddWithoutVectors(
        double[] cells, int start, int end, ReadOnlySpan<(int Steps, double Probability)> outages, double floor)
    {
        for (int cell = end - 1; cell >= start; cell--)
        {
            double sum = outages[^1].Probability * cells[cell];
            foreach ((int steps, double probability) in outages[..^1])
                sum += probability * cells[cell - steps];
            cells[cell] = sum >= floor ? sum : 0;
        }
    }
}
