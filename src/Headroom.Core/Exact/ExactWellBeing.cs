namespace Headroom;

/// <summary>
/// Well-being of one fleet. A step is healthy if it would not be short without its
/// largest available machine.
/// </summary>
internal sealed class ExactWellBeing(Fleet fleet, IEnumerable<CapacityStates> steady, TablePlan plan)
{
    /// <summary>A difference of two long sums that is below this share of them is binary rounding.</summary>
    private const double Noise = 1e-12;

    private readonly LargestUnitSplit split = new(steady, plan);
    private readonly JointStates? joint = JointStates.WithLargest(fleet.Changing);

    /// <summary>About how much work so many loads take, as <see cref="TableBudget"/> counts it; infinite if impossible.</summary>
    public double Work(int loads, int stretches) =>
        joint is null ? double.PositiveInfinity : split.Work * stretches + TablePlan.RowWork * split.Count * joint.Count * loads;

    /// <summary>The indices with the healthy and marginal shares, from the share that is not healthy.</summary>
    public static Indices Added(Indices indices, double unhealthy)
    {
        static Estimate Less(double whole, double part) => new(whole - part > Noise * whole ? whole - part : 0);
        unhealthy = Math.Min(unhealthy, 1);
        return indices with
        {
            HealthyProbability = Less(1, unhealthy),
            MarginalProbability = Less(unhealthy, indices.LossOfLoadProbability!.Value.Value),
        };
    }

    /// <summary>One bound of the two shares, from the runs rounded toward that bound of the risk and away from it.</summary>
    public static Indices Bound(Indices toward, Indices away)
    {
        double? marginal =
            toward.MarginalProbability?.Value + toward.LossOfLoadProbability?.Value - away.LossOfLoadProbability?.Value;
        return toward with
        {
            HealthyProbability = away.HealthyProbability,
            MarginalProbability = marginal is { } share ? new(Math.Clamp(share, 0, 1)) : null,
        };
    }

    /// <summary>The share that is not healthy of a load that has no steps.</summary>
    public double UnhealthyShare(PowerSystem system, Rounding rounding, Action<double> report, CancellationToken cancellation) =>
        SumOverParts(
            (_, others) => LoadRisk.Assess(system, "", others).Indices.LossOfLoadProbability!.Value.Value,
            rounding,
            report,
            cancellation);

    /// <summary>The expected number of the steps of a stretch that are not healthy.</summary>
    public double UnhealthySteps(
        LoadSeries load, Range stretch, Rounding rounding, Action<double> report, CancellationToken cancellation)
    {
        (int first, int count) = stretch.GetOffsetAndLength(load.Timeline.StepCount);
        double[] certainMw = fleet.CertainMw(stretch, cancellation), largestCertainMw = fleet.LargestCertainMw(stretch);
        return SumOverParts(InPart, rounding, report, cancellation);

        double InPart(double largestSteadyMw, OutageTable others)
        {
            StepCapacity capacity = new(others);
            double sum = 0;
            for (int step = first; step < first + count; step++)
            {
                cancellation.ThrowIfCancellationRequested();
                joint!.MoveTo(step);
                for (int state = 0; state < joint.Count; state++)
                {
                    // Where a machine on a profile is the largest, it is lost and the largest steady one stays.
                    double largestMw = Math.Max(largestCertainMw[step - first], joint.LargestMw[state]);
                    capacity.CertainMw = certainMw[step - first] + joint.Mw[state] - Math.Max(0, largestMw - largestSteadyMw);
                    Shortfall risk = LoadRisk.OverTheDay(capacity.At(load.TotalMw[step]), load.Cycle, capacity);
                    sum += joint.Probability[state] * risk.Probability;
                }
            }

            return sum;
        }
    }

    private double SumOverParts(
        Func<double, OutageTable, double> inPart, Rounding rounding, Action<double> report, CancellationToken cancellation)
    {
        double sum = 0, done = 0;
        foreach ((double weight, double largestMw, CapacityRows others) in split.Parts(rounding, cancellation))
        {
            report(done++ / split.Count);
            sum += weight * inPart(largestMw, new(others.Mw, others.Probability));
        }

        return sum;
    }
}
