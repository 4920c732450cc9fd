namespace Headroom;

/// <summary>
/// Checks a chain by competing transition times: each way out of a state draws a time, and the earliest is taken (Khan,
/// 1998, section 4.3). The long run comes from cycles between returns to one state, which are independent of each other.
/// </summary>
internal sealed class ChainSimulation(
    MarkovSolver solver, MarkovStudy study, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    private const long UsualSamples = 100_000;
    private const double UsualDraws = 5e7, MostDraws = 1e10;

    /// <summary>With fewer samples, or visits to a state, a standard error cannot be relied on.</summary>
    private const int Few = 30;

    private readonly MarkovSolution solution = solver.Solution;
    private readonly List<List<(int To, double Rate, double Cost)>> moves = solver.Model.Moves;
    private RandomStream random;
    private uint jumps;

    public void Run()
    {
        MarkovState busiest = solution.States.MaxBy(state => state.FrequencyPerYear)!;
        double cycleYears = 1 / busiest.FrequencyPerYear;
        if (double.IsFinite(cycleYears))
            solution.SimulatedCycles = Count("cycle", state => state.Probability * cycleYears);
        if (solution.MeanYearsToFailure is not null)
            solution.SimulatedLives = Count("life", state => state.YearsBeforeFailure ?? 0);
        if (solution.SimulatedCycles is { } cycles)
            Cycles(solution.States.IndexOf(busiest), cycles);
        if (solution.SimulatedLives is { } lives)
            Lives(lives);
    }

    /// <summary>
    /// The count is fixed beforehand from the exact solution: stopping when time runs out would favour short samples.
    /// </summary>
    private long? Count(string sample, Func<MarkovState, double> years)
    {
        double draws =
            moves.Select((ways, state) => years(solution.States[state]) * ways.Sum(way => way.Rate) * ways.Count).Sum();
        string effort = Invariant($"A simulated {sample} of this chain takes about {draws:G2} random times");
        Require.That(
            !(study.Samples * draws > MostDraws),
            Invariant($"{effort}, so {study.Samples:N0} samples are past the limit of 1e10. Ask for fewer, or give no number."));
        long count = study.Samples ?? (long)Math.Min(UsualSamples, UsualDraws / draws);
        if (count >= Few || study.Samples is not null)
            return count;
        solver.Warn($"{effort}, too many to check it by simulation. The exact figures are not affected.");
        return null;
    }

    private void Cycles(int home, long count)
    {
        // The last place is for cost.
        int size = moves.Count;
        double[] amounts = new double[size + 1];
        var sums = new (double Sum, double Squares, double Products, long Cycles)[size + 1];
        (double Sum, double Squares) lengths = default;
        List<int> touched = [];
        for (long cycle = 0; cycle < count; cycle++)
        {
            Begin("cycles", cycle, count);
            (int state, double length) = (home, 0);
            for (bool hasLeft = false; !hasLeft || state != home; hasLeft |= state != home)
            {
                if (amounts[state] == 0)
                    touched.Add(state);
                (int next, double years, double cost) = Jump(state);
                (amounts[state], amounts[size], length, state) =
                    (amounts[state] + years, amounts[size] + cost, length + years, next);
            }

            touched.Add(size);
            foreach (int place in touched)
            {
                (double amount, var sum) = (amounts[place], sums[place]);
                sums[place] = (sum.Sum + amount, sum.Squares + amount * amount, sum.Products + amount * length, sum.Cycles + 1);
                amounts[place] = 0;
            }

            touched.Clear();
            lengths = (lengths.Sum + length, lengths.Squares + length * length);
        }

        // The error of a ratio to first order (Cochran, 1977, chapter 6).
        Estimate PerYear(int place)
        {
            double ratio = sums[place].Sum / lengths.Sum;
            double spread = sums[place].Squares - 2 * ratio * sums[place].Products + ratio * ratio * lengths.Squares;
            return new(ratio, Math.Sqrt(Math.Max(0, spread) * count / (count - 1)) / lengths.Sum);
        }

        for (int state = 0; state < size; state++)
            solution.States[state].SimulatedProbability = sums[state].Cycles > 0 ? PerYear(state) : null;
        solution.SimulatedCostPerYear = sums[size].Sum > 0 ? PerYear(size) : null;
        int[] rare =
            [.. Enumerable.Range(0, size).Where(state => solution.States[state].Probability > 0 && sums[state].Cycles < Few)];
        if (rare.Length > 0)
        {
            solver.Warn(Invariant($"Fewer than {Few} simulated cycles reached {solver.Model.List(rare)}, so the simulated ")
                + "figures and their errors may be far off. The exact figures are not affected.");
        }
    }

    private void Lives(long count)
    {
        (double mean, double spread) = (0, 0);
        for (long life = 0; life < count; life++)
        {
            Begin("lives", life, count);
            double age = 0;
            for (int state = solver.Start; !solver.IsFailed[state];)
            {
                (state, double years, _) = Jump(state);
                age += years;
            }

            double gap = age - mean;
            mean += gap / (life + 1);
            spread += gap * (age - mean);
        }

        solution.SimulatedYearsToFailure = new(mean, Math.Sqrt(spread / (count - 1) / count));
    }

    private void Begin(string kind, long sample, long count)
    {
        random = new(RandomStream.Mix(RandomStream.KeyOf(RandomStream.KeyOf(study.Seed, kind, "", 0), sample)));
        if (sample % (count / 100 + 1) == 0)
            progress?.Report(new((double)sample / count, Invariant($"{sample:N0} {kind}")));
    }

    private (int To, double Years, double Cost) Jump(int state)
    {
        if (++jumps % 4096 == 0)
            cancellation.ThrowIfCancellationRequested();
        (int To, double Years, double Cost) first = (state, double.PositiveInfinity, 0);
        foreach ((int to, double rate, double cost) in moves[state])
        {
            if (-Math.Log(random.NextUniform()) / rate is var years && years < first.Years)
                first = (to, years, cost);
        }

        return first;
    }
}
