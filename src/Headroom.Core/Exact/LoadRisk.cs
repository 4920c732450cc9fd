namespace Headroom;

/// <summary>Sets a distribution of available capacity against each form of load, for any analytical method.</summary>
internal static class LoadRisk
{
    /// <summary>The risk of one area whose capacity has the same distribution throughout.</summary>
    public static Assessment Assess(PowerSystem system, string method, ICapacityDistribution capacity)
    {
        if (system.Load is LoadSeries)
            return AssessSteps(system, method, _ => capacity);
        Shortfall given = system.Load switch
        {
            LoadLevels levels => Mean(levels, capacity),
            LoadCurve curve => Mean(curve, capacity),
            _ => throw new ArgumentException("The load has an unknown form.", nameof(system)),
        };
        Shortfall mean = OverTheDay(given, system.Load.Cycle, capacity);
        double? days = system.Load.IsDailyPeaks ? Math.Min(given.Probability, 1) * (system.Load.PeriodHours / 24) : null;
        return new(system, method, IndicesOf(system.Load, mean, days));
    }

    /// <summary>
    /// The risk of one area with a <see cref="LoadSeries"/>, whose capacity may have another distribution in each step.
    /// </summary>
    /// <param name="system">The system.</param>
    /// <param name="method">The name of the method.</param>
    /// <param name="capacityIn">Called once for each step, in order. What it returns is used only until the next call.</param>
    public static Assessment AssessSteps(PowerSystem system, string method, Func<int, ICapacityDistribution> capacityIn)
    {
        LoadSeries load = (LoadSeries)system.Load;
        ReadOnlySpan<double> loadMw = load.TotalMw;
        double[] probability = new double[loadMw.Length], unservedMw = new double[loadMw.Length];
        Shortfall total = default;
        double shortAsGiven = 0;
        for (int step = 0; step < loadMw.Length; step++)
        {
            ICapacityDistribution capacity = capacityIn(step);
            Shortfall given = capacity.At(loadMw[step]), risk = OverTheDay(given, load.Cycle, capacity);
            (probability[step], unservedMw[step]) = risk;
            shortAsGiven += given.Probability;
            total += risk;
        }

        double? days = load.IsDailyPeaks ? shortAsGiven
            : load.Timeline.HasDays ? load.DailyPeakSteps().Sum(step => probability[step])
            : null;
        Shortfall mean = new(total.Probability / loadMw.Length, total.UnservedMw / loadMw.Length);
        return new(system, method, IndicesOf(load, mean, days)) { Steps = new(load, probability, unservedMw) };
    }

    /// <summary>The mean risk of a day from that at its peak, where the load has a two-level day.</summary>
    public static Shortfall OverTheDay(Shortfall atPeak, DailyCycle? cycle, ICapacityDistribution capacity) => cycle is null
        ? atPeak
        : cycle.ExposureFactor * atPeak + (1 - cycle.ExposureFactor) * capacity.At(cycle.LowLoadMw);

    private static Shortfall Mean(LoadLevels load, ICapacityDistribution capacity)
    {
        // Sorted, so that the order of the rows cannot change a digit.
        Shortfall total = default;
        double allHours = 0;
        foreach ((double mw, double hours) in load.TotalMw.ToArray().Zip(load.Hours.ToArray()).Order())
        {
            total += hours * capacity.At(mw);
            allHours += hours;
        }

        return new(total.Probability / allHours, total.UnservedMw / allHours);
    }

    private static Shortfall Mean(LoadCurve load, ICapacityDistribution capacity)
    {
        Shortfall mean = default;
        for (int point = 1; point < load.Points.Length; point++)
        {
            (double from, double highMw) = load.Points[point - 1];
            (double to, double lowMw) = load.Points[point];
            mean += (to - from) * (lowMw < highMw ? capacity.Between(lowMw, highMw) : capacity.At(highMw));
        }

        return mean;
    }

    private static Indices IndicesOf(Load load, Shortfall mean, double? daysShortAtPeak)
    {
        Indices indices = Indices.FromMeans(load, new(Math.Min(mean.Probability, 1)), new Estimate(mean.UnservedMw), load.EnergyMwh);
        return indices with
        {
            DailyPeakLossOfLoadExpectation = daysShortAtPeak is { } days ? new(days) : null,

            // Where nothing is served, binary rounding can make the unserved energy a hair more than the demand.
            EnergyIndexOfReliability = indices.EnergyIndexOfReliability is { Value: < 0 } ? new(0) : indices.EnergyIndexOfReliability,
        };
    }
}
