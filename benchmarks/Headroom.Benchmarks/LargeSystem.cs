using static System.FormattableString;

namespace Headroom.Benchmarks;

/// <summary>
/// A generated interconnection; all its data are assumed. Areas lie on a ring with chords, and every third leans on
/// imports. At the default size it is short for about 3 hours a year; other sizes keep the proportions, not the risk.
/// </summary>
internal static class LargeSystem
{
    // Peak load over the mean available capacity of an area's thermal units.
    private const double ImporterPeak = 1.225, ExporterPeak = 0.961;

    /// <summary>A system with two ties and five stores for each area. One unit in ten is wind, and one solar.</summary>
    public static PowerSystem Create(int areas = 20, int units = 2000, int steps = 8760)
    {
        Random random = new(1);
        double Between(double from, double to) => from + (to - from) * random.NextDouble();
        OutageModel Outage(double from, double to, double repairHours) =>
            OutageModel.FromForcedOutageRate(Between(from, to), repairHours);
        string Name(int area) => Invariant($"A{area % areas:000}");

        List<Equipment> equipment = [];
        Dictionary<string, double[]> load = [];
        for (int area = 0; area < areas; area++)
        {
            string name = Name(area);
            Profile wind = new($"{name} wind", Wind(random, steps)), solar = new($"{name} solar", Solar(random, steps));
            double thermalMw = 0;
            for (int unit = 0; area + unit * areas < units; unit++)
            {
                Profile? profile = (unit % 10) switch { 4 => wind, 9 => solar, _ => null };
                double mw = Math.Round(profile is null ? 20 + 580 * Math.Pow(random.NextDouble(), 2) : Between(50, 250), 1);
                OutageModel outage = Outage(0.02, profile is null ? 0.12 : 0.04, Between(20, 100));
                string label = Invariant($"{name} G{unit}");
                equipment.Add(new GeneratingUnit(label, new(mw, profile)) { Area = name, Outage = outage });
                thermalMw += profile is null ? mw * (1 - outage.ForcedOutageRate) : 0;
            }

            for (int store = 0; store < 5; store++)
            {
                double mw = Math.Round(thermalMw * Between(0.004, 0.012));
                equipment.Add(new Store(Invariant($"{name} S{store}"), mw, mw, mw * (2 + store))
                {
                    Area = name,
                    ChargeEfficiency = Math.Round(Between(0.75, 0.92), 2),
                    Outage = Outage(0.01, 0.04, 24),
                });
            }

            foreach (int hop in ((int[])[1, 4]).Where(hop => hop % areas != 0))
            {
                double mw = Math.Round(thermalMw * Between(0.06, 0.09));
                equipment.Add(new Tie($"{name} T{hop}", name, Name(area + hop), mw) { Outage = Outage(0.005, 0.02, 16) });
            }

            load[name] = Load(random, steps, thermalMw * (area % 3 == 0 ? ImporterPeak : ExporterPeak));
        }

        LoadSeries series = new(new(steps, TimeSpan.FromHours(1)), load);
        return new(series, equipment) { Name = "Large system", Source = "Generated" };
    }

    /// <summary>Peaks in the afternoon, on weekdays, in summer and less so in winter, with each day's weather on top.</summary>
    private static double[] Load(Random random, int steps, double peakMw)
    {
        double peakHour = 16 + 2 * random.NextDouble(), weather = 0;
        double[] shape = new double[steps];
        for (int step = 0; step < steps; step++)
        {
            if (step % 24 == 0)
                weather = 0.6 * weather + 0.04 * (random.NextDouble() - 0.5);
            double year = 2 * Math.PI * (step - 4800) / 8760;
            double season = 0.9 + 0.07 * Math.Cos(2 * year) + 0.03 * Math.Cos(year);
            double day = 0.83 + 0.17 * Math.Cos(2 * Math.PI * (step - peakHour) / 24);
            shape[step] = Math.Round(peakMw * (season + weather) * day * (step / 24 % 7 < 5 ? 1 : 0.92), 1);
        }

        return shape;
    }

    private static double[] Wind(Random random, int steps)
    {
        double speed = 0;
        return [.. Enumerable.Range(0, steps).Select(_ =>
        {
            speed = 0.96 * speed + 0.25 * (random.NextDouble() - 0.5);
            return Math.Round(Math.Clamp(0.35 + speed, 0, 1), 3);
        })];
    }

    private static double[] Solar(Random random, int steps)
    {
        double[] clearness = [.. Enumerable.Range(0, steps / 24 + 1).Select(_ => 0.4 + 0.6 * random.NextDouble())];
        return [.. Enumerable.Range(0, steps).Select(step =>
            Math.Round(clearness[step / 24] * Math.Max(0, Math.Sin(Math.PI * (step % 24 - 6) / 13)), 3))];
    }
}
