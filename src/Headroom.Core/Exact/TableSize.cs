namespace Headroom;

/// <summary>How large an outage table grows while it is convolved, worked out without convolving it.</summary>
/// <param name="WidthMw">The range of capacity that the finished table covers.</param>
/// <param name="SweptMw">The sum, over each state of each machine, of the range when that machine is added.</param>
/// <param name="SparseRows">How many different capacities can occur, at most.</param>
/// <param name="SparseProducts">The sum, over each state of each machine, of the rows to which it is added.</param>
/// <param name="Terms">The states of all machines together.</param>
internal readonly record struct TableSize(double WidthMw, double SweptMw, double SparseRows, double SparseProducts, double Terms)
{
    /// <summary>The size when rows less probable than <paramref name="floor"/> are dropped.</summary>
    /// <param name="machines">In rising order of span.</param>
    /// <param name="floor">A probability.</param>
    /// <param name="divisorMw">A step that divides every capacity, if there is one.</param>
    public static TableSize Of(CapacityStates[] machines, double floor, double? divisorMw)
    {
        double exponent = -Math.Log(floor), range = 0, mean = 0, variance = 0;
        double width = 0, swept = 0, rows = 1, products = 0, terms = 0;
        double[] previous = [];
        int alike = 0;
        foreach (CapacityStates machine in machines)
        {
            (double ownMean, double ownVariance) = machine.Moments();
            int states = machine.Mw.Length;
            alike = machine.Mw.AsSpan().SequenceEqual(previous) ? alike : 0;
            previous = machine.Mw;
            for (int copy = 0; copy < machine.Count; copy++)
            {
                range += machine.SpanMw;
                mean += ownMean;
                variance += ownVariance;

                // By Bernstein's inequality, all that lies further than this from the mean is less probable than the floor.
                double skew = exponent * machine.SpanMw / 3, reach = skew + Math.Sqrt(skew * skew + 2 * exponent * variance);
                width = Math.Min(reach, mean) + Math.Min(reach, range - mean);
                swept += states * width;
                terms += states;

                // n machines with the same k capacities have at most C(n + k - 1, n) sums.
                alike++;
                products += rows * states;
                rows = Math.Min(rows * (alike + states - 1) / alike, width / divisorMw + 1 ?? double.MaxValue);
            }
        }

        return new(width, swept, rows, products, terms);
    }
}
