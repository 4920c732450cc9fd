namespace Headroom.Tests;

/// <summary>The chronological indices, straight from their definitions and the unserved power of every step of every sample.</summary>
internal static class PlainIndices
{
    public static void AssertMatch(double[][] unservedMw, double[] loadMw, Timeline timeline, Indices actual)
    {
        var hours = timeline.StepHours;
        var days = Enumerable.Range(0, timeline.StepCount).GroupBy(step => timeline.ClockAt(step).Date).ToArray();
        var events = unservedMw.Select(Events).ToArray();
        var all = events.SelectMany(x => x).ToArray();
        var energies = unservedMw.Select(mw => mw.Sum() * hours).Order().ToArray();

        AssertMean(unservedMw.Select(mw => mw.Count(x => x > 0) * hours), actual.LossOfLoadHours);
        AssertMean(energies, actual.ExpectedUnservedEnergy);
        AssertMean(events.Select(x => (double)x.Count), actual.LossOfLoadFrequency);
        AssertMean(unservedMw.Select(mw => (double)days.Count(day => day.Any(step => mw[step] > 0))), actual.LossOfLoadDays);
        AssertMean(
            unservedMw.Select(mw => (double)days.Count(day => mw[day.MaxBy(step => loadMw[step])] > 0)),
            actual.DailyPeakLossOfLoadExpectation);
        AssertMean(unservedMw.Select(mw => mw.Where(x => x > 0).DefaultIfEmpty().Average()), actual.LoadCurtailed);
        var percentile = energies[(int)Math.Ceiling(0.95 * energies.Length - 1e-9) - 1];
        Assert.Equal(percentile, actual.UnservedEnergyValueAtRisk95!.Value.Value, 1e-3 * percentile);
        if (energies.Length % 20 == 0)
        {
            var worst = energies[^(energies.Length / 20)..].Average();
            Assert.Equal(worst, actual.UnservedEnergyConditionalValueAtRisk95!.Value.Value, 1e-3 * worst);
        }

        Assert.Equal(all.Length == 0, actual.MeanEventDuration is null);
        if (all.Length == 0)
            return;
        AssertClose(all.Average(x => x.Count * hours), actual.MeanEventDuration!.Value.Value);
        AssertClose(all.Average(x => x.Sum() * hours), actual.MeanEventEnergy!.Value.Value);
        AssertClose(all.Average(x => x.Average()), actual.MeanEventPower!.Value.Value);
    }

    public static List<List<double>> Events(double[] mw)
    {
        var events = new List<List<double>>();
        for (var step = 0; step < mw.Length; step++)
        {
            if (mw[step] > 0 && (step == 0 || mw[step - 1] == 0))
                events.Add([]);
            if (mw[step] > 0)
                events[^1].Add(mw[step]);
        }

        return events;
    }

    public static double Deviation(double[] values)
    {
        var mean = values.Average();
        return Math.Sqrt(values.Sum(x => (x - mean) * (x - mean)) / (values.Length - 1));
    }

    public static void AssertClose(double expected, double actual) => Assert.Equal(expected, actual, 1e-6 * (1 + Math.Abs(expected)));

    private static void AssertMean(IEnumerable<double> samples, Estimate? actual)
    {
        var values = samples.ToArray();
        AssertClose(values.Average(), actual!.Value.Value);
        AssertClose(Deviation(values) / Math.Sqrt(values.Length), actual.Value.StandardError);
    }
}
