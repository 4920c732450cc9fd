using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Providers.FourierTransform;

namespace Headroom;

/// <summary>
/// The outage table up to a peak load, as the inverse transform of the product of the machines' transforms. Rounding noise
/// is as large in the tail as at the mode, so the probability of level n is first weighted by exp(−tilt · n), which
/// commutes with convolution and moves the mode down to the peak load. The weights are divided out afterwards.
/// </summary>
internal sealed class FourierTable
{
    private const double Epsilon = 2.220446049250313e-16;

    private readonly FleetGrid grid;
    private readonly double tilt;

    /// <summary>The logarithm of what the weighted probabilities add up to.</summary>
    private readonly double logScale;

    /// <summary>A bound on the rounding error of each weighted probability, since no factor's modulus exceeds 1.</summary>
    private readonly double floor;

    public FourierTable(FleetGrid grid, double peakMw, CancellationToken cancellation)
    {
        this.grid = grid;
        int last = Math.Max(0, grid.LastShort(peakMw)), size = Size(grid);
        tilt = TiltToMean(Math.Max(last, 0.5));
        logScale = grid.Machines.Sum(machine => machine.Count * Math.Log(Weighted(machine, tilt).Sum()));
        floor = 2 * Epsilon * (grid.Terms + BitOperations.Log2((uint)size));

        Complex[] values = Spectrum(Array.ConvertAll(grid.Machines, machine => Tilted(machine, tilt)), size, cancellation);
        ManagedFourierTransformProvider.Instance.Backward(values, FourierTransformScaling.NoScaling);
        double[] mw = new double[last + 1], probability = new double[last + 1];
        for (int level = 0; level <= last; level++)
        {
            double weighted = values[level].Real / size;
            mw[level] = grid.LeastMw + level * grid.StepMw;
            probability[level] = weighted > floor ? weighted * Unweighting(level) : 0;
        }

        Rows = new(mw, probability);
    }

    /// <summary>The table, in which a level that cannot be told from noise has probability 0.</summary>
    public OutageTable Rows { get; }

    /// <summary>Roughly the nanoseconds that a table takes.</summary>
    public static double Work(FleetGrid grid) =>
        20_000 + Size(grid) * (300.0 + grid.Machines.Sum(machine => machine.Steps.Length + 2 * Math.Log2(machine.Count)));

    /// <summary>A bound on the error in the probability of a shortfall at a load, from noise and from levels set to 0.</summary>
    public double NoiseAt(double loadMw) => grid.LastShort(loadMw) is >= 0 and int level
        ? 2 * floor * Unweighting(level) * Math.Min(level + 1, 1 + 1 / tilt)
        : 0;

    /// <summary>Room for every level, so that no capacity wraps around.</summary>
    private static int Size(FleetGrid grid) => (int)BitOperations.RoundUpToPowerOf2((uint)grid.Top + 1);

    private static double[] Weighted(GridMachine machine, double tilt) =>
        [.. machine.Steps.Zip(machine.Probability, (steps, probability) => probability * Math.Exp(-tilt * steps))];

    private static GridMachine Tilted(GridMachine machine, double tilt)
    {
        double[] weights = Weighted(machine, tilt);
        double total = weights.Sum();
        return machine with { Probability = Array.ConvertAll(weights, weight => weight / total) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Complex[] Spectrum(GridMachine[] machines, int size, CancellationToken cancellation)
    {
        Complex[] roots = new Complex[size], spectrum = new Complex[size];
        for (int n = 0; n < size; n++)
            roots[n] = new(double.CosPi(2.0 * n / size), -double.SinPi(2.0 * n / size));

        // The distribution is real, so the upper half of its spectrum mirrors the lower.
        for (int frequency = 0; frequency <= size / 2; frequency++)
        {
            cancellation.ThrowIfCancellationRequested();
            Complex product = 1;
            foreach (GridMachine machine in machines)
            {
                Complex factor = 0;
                for (int state = 0; state < machine.Steps.Length; state++)
                    factor += machine.Probability[state] * roots[(long)frequency * machine.Steps[state] & (size - 1)];
                for (int power = machine.Count; power > 0; power >>= 1, factor *= factor)
                    product = (power & 1) == 1 ? product * factor : product;

                // No later factor can raise it again.
                if (Math.Abs(product.Real) + Math.Abs(product.Imaginary) < Epsilon * Epsilon)
                    break;
            }

            (spectrum[-frequency & (size - 1)], spectrum[frequency]) = (Complex.Conjugate(product), product);
        }

        return spectrum;
    }

    private double Unweighting(int level) => Math.Exp(logScale + tilt * level);

    /// <summary>The tilt at which the mean level is about the one given; next to none if the mean is below it already.</summary>
    private double TiltToMean(double level)
    {
        double low = 1e-12, high = 700;
        for (int round = 0; round < 20; round++)
        {
            double middle = Math.Sqrt(low * high);
            double mean = grid.Machines.Sum(
                machine => machine.Count
                    * Tilted(machine, middle).Probability.Select((p, state) => p * machine.Steps[state]).Sum());
            (low, high) = mean > level ? (middle, high) : (low, middle);
        }

        return low;
    }
}
