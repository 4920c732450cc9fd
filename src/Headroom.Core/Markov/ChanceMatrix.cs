using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>
/// The chances of moving between the states of a chain in a span of time, by uniformization over a short span and then
/// squaring. Every term is positive, so stiff chains stay accurate, and the work grows only as the logarithm of the time.
/// </summary>
internal sealed class ChanceMatrix
{
    /// <summary>Smaller chances become 0: their products would be subnormal, which processors compute very slowly.</summary>
    public const double Negligible = 1e-150;

    /// <summary>So many rows of a right-hand factor stay in the cache together.</summary>
    private const int Band = 32;

    /// <summary>So many rows of a product stay in the cache together, and are one thread's work.</summary>
    private const int Share = 64;

    private double[][] spare;

    private ChanceMatrix(int size) => (Rows, spare) = (Square(size), Square(size));

    public double[][] Rows { get; private set; }

    public static ChanceMatrix Of(MarkovChain chain, double time, CancellationToken cancellation)
    {
        int size = chain.States.Length;
        double fastest = Enumerable.Range(0, size).Max(chain.DepartureRate);
        int squarings = fastest * time > 0.5 ? (int)Math.Ceiling(Math.Log2(fastest * time * 2)) : 0;
        double slice = Math.ScaleB(time, -squarings);
        double[][] jump = Square(size);
        ChanceMatrix result = new(size);
        for (int from = 0; from < size; from++)
        {
            result.Rows[from][from] = 1;
            for (int to = 0; to < size; to++)
                jump[from][to] = slice * (from == to ? fastest - chain.DepartureRate(from) : chain.Rate(from, to));
        }

        // Horner's rule for exp(jump), whose rows add up to at most 1/2; rescaling the rows stands for exp(-fastest · slice).
        for (int term = 18; term > 0; term--)
        {
            result.MultiplyBy(jump, cancellation);
            for (int from = 0; from < size; from++)
            {
                Divide(result.Rows[from], term);
                result.Rows[from][from] += 1;
            }
        }

        Array.ForEach(result.Rows, Rescale);
        for (int i = 0; i < squarings; i++)
            result.DoubleTime(cancellation);
        return result;
    }

    public static double[][] Square(int size) => [.. Enumerable.Range(0, size).Select(_ => new double[size])];

    /// <summary>Makes chances add up to 1.</summary>
    public static void Rescale(double[] chances) => Divide(chances, chances.Sum());

    /// <summary>Adds a multiple of a row to the start of a sum, with the same digits at any width of vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> sum, double factor, ReadOnlySpan<double> row)
    {
        if (factor == 0)
            return;
        ReadOnlySpan<Vector<double>> terms = MemoryMarshal.Cast<double, Vector<double>>(row);
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(sum)[..terms.Length];
        for (int i = 0; i < terms.Length; i++)
            sums[i] += factor * terms[i];
        for (int i = terms.Length * Vector<double>.Count; i < row.Length; i++)
            sum[i] += factor * row[i];
    }

    public void DoubleTime(CancellationToken cancellation)
    {
        MultiplyBy(Rows, cancellation);
        Array.ForEach(Rows, Rescale);
    }

    /// <summary>The chances of the states after the span, given those before it.</summary>
    public double[] After(double[] before)
    {
        double[] after = new double[before.Length];
        for (int from = 0; from < before.Length; from++)
            AddScaled(after, before[from], Rows[from]);
        Rescale(after);
        return after;
    }

    private static void Divide(double[] row, double divisor)
    {
        foreach (ref double chance in row.AsSpan())
            chance = chance < Negligible * divisor ? 0 : chance / divisor;
    }

    private void MultiplyBy(double[][] left, CancellationToken cancellation)
    {
        if (left.Length <= 2 * Share)
            MultiplyRows(left, 0, left.Length, cancellation);
        else
        {
            Parallel.For(0, (left.Length + Share - 1) / Share, new() { CancellationToken = cancellation }, part =>
                MultiplyRows(left, part * Share, Math.Min((part + 1) * Share, left.Length), CancellationToken.None));
        }

        (Rows, spare) = (spare, Rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MultiplyRows(double[][] left, int top, int bottom, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        for (int row = top; row < bottom; row++)
            Array.Clear(spare[row]);
        for (int first = 0; first < left.Length; first += Band)
        {
            int end = Math.Min(first + Band, left.Length);
            for (int from = top; from < bottom; from += 2)
            {
                int middle = first;
                for (; middle + 4 <= end && from + 1 < left.Length; middle += 4)
                    AddTile(from, middle, left[from].AsSpan(middle, 4), left[from + 1].AsSpan(middle, 4));
                for (; middle < end; middle++)
                {
                    for (int row = from; row < Math.Min(from + 2, left.Length); row++)
                        AddScaled(spare[row], left[row][middle], Rows[middle]);
                }
            }
        }
    }

    /// <summary><see cref="AddScaled"/> of four rows to each of two sums, in one pass over memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTile(int from, int middle, ReadOnlySpan<double> upper, ReadOnlySpan<double> lower)
    {
        if (upper is [0, 0, 0, 0] && lower is [0, 0, 0, 0])
            return;
        Span<Vector<double>> top = Vectors(spare[from]), bottom = Vectors(spare[from + 1]);
        Span<Vector<double>> a = Vectors(Rows[middle]), b = Vectors(Rows[middle + 1]);
        Span<Vector<double>> c = Vectors(Rows[middle + 2]), d = Vectors(Rows[middle + 3]);
        Vector<double> upperA = new(upper[0]), upperB = new(upper[1]), upperC = new(upper[2]), upperD = new(upper[3]);
        Vector<double> lowerA = new(lower[0]), lowerB = new(lower[1]), lowerC = new(lower[2]), lowerD = new(lower[3]);
        for (int i = 0; i < top.Length; i++)
        {
            Vector<double> ofA = a[i], ofB = b[i], ofC = c[i], ofD = d[i];
            top[i] = top[i] + upperA * ofA + upperB * ofB + upperC * ofC + upperD * ofD;
            bottom[i] = bottom[i] + lowerA * ofA + lowerB * ofB + lowerC * ofC + lowerD * ofD;
        }

        for (int i = top.Length * Vector<double>.Count; i < Rows.Length; i++)
        {
            for (int row = 0; row < upper.Length; row++)
            {
                spare[from][i] += upper[row] * Rows[middle + row][i];
                spare[from + 1][i] += lower[row] * Rows[middle + row][i];
            }
        }
    }

    private static Span<Vector<double>> Vectors(double[] row) => MemoryMarshal.Cast<double, Vector<double>>(row.AsSpan());
}
