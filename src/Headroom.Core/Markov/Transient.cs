namespace Headroom;

/// <summary>The chances of a chain's states at given times, from a known start.</summary>
internal sealed class Transient
{
    /// <summary>The mean number of jumps that one series covers. Its terms grow to about e to this power.</summary>
    private const double JumpsOfSeries = 256;

    private readonly MarkovChain chain;
    private readonly double fastest;
    private readonly CancellationToken cancellation;

    /// <summary>The transitions, with a loop on each state that brings its total rate up to the fastest (Jensen, 1953).</summary>
    private readonly List<(int From, int To, double Rate)> moves = [];

    public Transient(MarkovChain chain, CancellationToken cancellation)
    {
        (this.chain, this.cancellation) = (chain, cancellation);
        int size = chain.States.Length;
        fastest = Enumerable.Range(0, size).Max(chain.DepartureRate);
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
            {
                if ((from == to ? fastest - chain.DepartureRate(from) : chain.Rate(from, to)) is > 0 and double rate)
                    moves.Add((from, to, rate));
            }
        }
    }

    /// <summary>The chances at each time; the times must rise. <paramref name="report"/> is told the share done.</summary>
    public double[][] At(int start, IReadOnlyList<double> times, Action<double> report)
    {
        double size = chain.States.Length, jumps = fastest * times[^1];
        double[] chances = new double[chain.States.Length];
        chances[start] = 1;

        // Following every jump is quick only while they are few; a product of matrices costs about size³ / 8 of them.
        if (jumps > JumpsOfSeries && jumps * moves.Count > size * size * size / 8 * Math.Log2(jumps))
            return BySquaring(chances, times, report);
        double[][] results = new double[times.Count][];
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = chances = Advance(chances, times[i] - (i > 0 ? times[i - 1] : 0));
            report((i + 1.0) / results.Length);
        }

        return results;
    }

    /// <summary>All times share one ladder of matrices: each takes the rungs that its binary digits name.</summary>
    private double[][] BySquaring(double[] start, IReadOnlyList<double> times, Action<double> report)
    {
        double slice = Math.ScaleB(1, -Math.ILogB(fastest) - 2);
        double[] steps = [.. times.Select(time => Math.Floor(time / slice))];
        double[][] results = [.. times.Select(time => Advance(start, time % slice))];
        ChanceMatrix matrix = ChanceMatrix.Of(chain, slice, cancellation);
        for (double rungs = Math.Log2(steps[^1]); ; matrix.DoubleTime(cancellation))
        {
            // A squaring costs as much as a step for every other state, so the last few steps are taken one by one.
            bool isLast = steps.Sum() <= 1 + start.Length / 2;
            for (int i = 0; i < steps.Length; i++)
            {
                for (double count = isLast ? steps[i] : steps[i] % 2; count > 0; count--)
                    results[i] = matrix.After(results[i]);
                steps[i] = Math.Floor(steps[i] / 2);
            }

            if (isLast)
                return results;
            report(1 - Math.Log2(steps[^1] + 1) / rungs);
        }
    }

    private double[] Advance(double[] chances, double time)
    {
        double parts = Math.Ceiling(fastest * time / JumpsOfSeries);
        for (int part = 0; part < parts; part++)
            chances = Series(chances, time / parts);
        return chances;
    }

    /// <summary>
    /// Adds terms until none changes any state's chance, so that the least likely states keep their digits too.
    /// </summary>
    private double[] Series(double[] chances, double time)
    {
        double[] sum = [.. chances], term = [.. chances], next = new double[chances.Length];
        bool matters = true;
        for (int jump = 1; matters; jump++)
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Clear(next);
            foreach ((int from, int to, double rate) in moves)
                next[to] += term[from] * rate;
            matters = false;
            for (int state = 0; state < sum.Length; state++)
            {
                double part = next[state] * (time / jump);
                sum[state] += term[state] = part < ChanceMatrix.Negligible ? 0 : part;
                matters |= term[state] > 1e-17 * sum[state];
            }
        }

        ChanceMatrix.Rescale(sum);
        return sum;
    }
}
