using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>A state of a machine, as an outage of so many steps of a grid.</summary>
internal readonly record struct GridOutage(int Steps, double Probability, double Flow);

/// <summary>
/// The inner loops of <see cref="DenseConvolution"/>. Each cell is the same products added in the same order, unfused,
/// whatever the width of a vector, so the digits do not depend on the processor.
/// </summary>
internal static class DenseSums
{
    /// <summary>
    /// P′(x) = Σ p · P(x − outage) and F′(x) = Σ p · F(x − outage) + f · P(x − outage), for outages that fall to 0. It runs
    /// downward, so it reads only cells that it has not yet written.
    /// </summary>
    public static void Add(double[] cells, double[]? flows, int start, int end, ReadOnlySpan<GridOutage> outages, double floor)
    {
        if (!Vector.IsHardwareAccelerated)
            AddWithoutVectors(cells, flows, start, end, outages, floor);
        else if (flows is null)
            AddProbabilities(cells, start, end, outages, floor);
        else
            AddWithFlows(cells, flows, start, end, outages, floor);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProbabilities(double[] cells, int start, int end, ReadOnlySpan<GridOutage> outages, double floor)
    {
        int width = Vector<double>.Count;
        ref double zero = ref MemoryMarshal.GetArrayDataReference(cells);
        Vector<double> least = new(floor), down = new(outages[0].Probability), up = new(outages[^1].Probability);
        ReadOnlySpan<GridOutage> derated = outages[1..^1];
        nint reach = outages[0].Steps;
        for (nint cell = end - width; cell > start - width; cell -= width)
        {
            Vector<double> sum = up * Vector.LoadUnsafe(ref zero, (nuint)cell);
            sum += down * Vector.LoadUnsafe(ref zero, (nuint)(cell - reach));
            foreach (ref readonly GridOutage state in derated)
                sum += state.Probability * Vector.LoadUnsafe(ref zero, (nuint)(cell - state.Steps));
            (sum & Vector.GreaterThanOrEqual<double>(sum, least)).StoreUnsafe(ref zero, (nuint)cell);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddWithFlows(
        double[] cells, double[] flows, int start, int end, ReadOnlySpan<GridOutage> outages, double floor)
    {
        int width = Vector<double>.Count;
        ref double firstCell = ref MemoryMarshal.GetArrayDataReference(cells);
        ref double firstFlow = ref MemoryMarshal.GetArrayDataReference(flows);
        Vector<double> least = new(floor), down = new(outages[0].Probability), up = new(outages[^1].Probability);
        Vector<double> downFlow = new(outages[0].Flow), upFlow = new(outages[^1].Flow);
        ReadOnlySpan<GridOutage> derated = outages[1..^1];
        nint reach = outages[0].Steps;
        for (nint cell = end - width; cell > start - width; cell -= width)
        {
            Vector<double> old = Vector.LoadUnsafe(ref firstCell, (nuint)cell), sum = up * old;
            Vector<double> flow = up * Vector.LoadUnsafe(ref firstFlow, (nuint)cell) + upFlow * old;
            old = Vector.LoadUnsafe(ref firstCell, (nuint)(cell - reach));
            sum += down * old;
            flow += down * Vector.LoadUnsafe(ref firstFlow, (nuint)(cell - reach)) + downFlow * old;
            foreach (ref readonly GridOutage state in derated)
            {
                old = Vector.LoadUnsafe(ref firstCell, (nuint)(cell - state.Steps));
                sum += state.Probability * old;
                flow += state.Probability * Vector.LoadUnsafe(ref firstFlow, (nuint)(cell - state.Steps)) + state.Flow * old;
            }

            Vector<double> kept = Vector.GreaterThanOrEqual<double>(sum, least);
            (sum & kept).StoreUnsafe(ref firstCell, (nuint)cell);
            (flow & kept).StoreUnsafe(ref firstFlow, (nuint)cell);
        }
    }

    /// <summary>The same sums, where emulated vectors would be tens of times slower.</summary>
    private static void AddWithoutVectors(
        double[] cells, double[]? flows, int start, int end, ReadOnlySpan<GridOutage> outages, double floor)
    {
        GridOutage up = outages[^1];
        for (int cell = end - 1; cell >= start; cell--)
        {
            double sum = up.Probability * cells[cell];
            foreach (GridOutage state in outages[..^1])
                sum += state.Probability * cells[cell - state.Steps];
            if (flows is not null)
            {
                double flow = up.Probability * flows[cell] + up.Flow * cells[cell];
                foreach (GridOutage state in outages[..^1])
                    flow += state.Probability * flows[cell - state.Steps] + state.Flow * cells[cell - state.Steps];
                flows[cell] = sum >= floor ? flow : 0;
            }

            cells[cell] = sum >= floor ? sum : 0;
        }
    }
}
