using OxyPlot;

namespace Headroom.Reports;

/// <summary>When the risk falls.</summary>
internal static class StepCharts
{
    private const int MostDays = 367;

    public static IEnumerable<Chart?> Of(StepRisk? risk)
    {
        if (risk is null || !risk.Probability.ContainsAnyExcept(0))
            return [];
        Timeline timeline = risk.Load.Timeline;
        bool hasHeatMap = timeline.StepHours < 24 && risk.Load.PeriodHours >= 7 * 24;
        return [hasHeatMap ? HeatMap(risk) : null, hasHeatMap && risk.Load.PeriodHours <= 24 * MostDays ? null : Course(risk)];
    }

    /// <summary>
    /// The mean probability by day and hour of the clock. Over several years, like days of the year fall together.
    /// </summary>
    internal static double[,] ByDayAndHour(StepRisk risk)
    {
        Timeline timeline = risk.Load.Timeline;
        bool isFolded = risk.Load.PeriodHours > 24 * MostDays;
        DateTime first = timeline.ClockAt(0).Date;
        double[,] sum = new double[MostDays + 3, 24], count = new double[MostDays + 3, 24];
        int days = 1;
        for (int step = 0; step < timeline.StepCount; step++)
        {
            DateTime begins = timeline.ClockAt(step);
            for (int hour = 0; hour < timeline.StepHours; hour++)
            {
                DateTime time = begins.AddHours(hour);
                int day = !isFolded ? Math.Max(0, (time - first).Days)
                    : timeline.Start is null ? (time - first).Days % 365
                    : time.DayOfYear - (DateTime.IsLeapYear(time.Year) && time.DayOfYear >= 60 ? 2 : 1);
                sum[day, time.Hour] += risk.Probability[step];
                count[day, time.Hour]++;
                days = Math.Max(days, day + 1);
            }
        }

        double[,] mean = new double[days, 24];
        for (int cell = 0; cell < mean.Length; cell++)
            mean[cell / 24, cell % 24] = sum[cell / 24, cell % 24] / Math.Max(1, count[cell / 24, cell % 24]);
        return mean;
    }

    private static Chart HeatMap(StepRisk risk)
    {
        double[,] chance = ByDayAndHour(risk);
        int days = chance.GetLength(0), darkest = Palette.Heat.Count - 1;

        // The classes begin at 1 and 3 times the powers of ten; the darkest is the one that holds the greatest chance.
        double[] floors = [.. Enumerable.Range(1, 700).Select(half => (half % 2 == 1 ? 3 : 1) * Math.Pow(10, -((half + 1) / 2)))];
        double greatest = chance.Cast<double>().Max();
        floors = [0, .. floors.SkipWhile(floor => floor > greatest).Take(darkest).Reverse()];
        OxyColor[,] pixels = new OxyColor[days, 24];
        for (int cell = 0; cell < chance.Length; cell++)
            pixels[cell / 24, 23 - cell % 24] =
                Palette.Heat[Array.FindLastIndex(floors, floor => floor <= Math.Max(0, chance[cell / 24, cell % 24]))];

        bool isFolded = risk.Load.PeriodHours > 24 * MostDays;
        DateTime? start = risk.Load.Timeline.Start?.Date;
        PlotAxis across = new TimeScale(isFolded && start is not null ? new(2001, 1, 1) : start, 24 * days).Axis();
        if (isFolded)
            across.Title = start is null ? "Time of the year (days)" : "Time of the year (month)";
        string caption = $"The chance of a shortfall in each hour{(isFolded ? ", as a mean over the years" : "")}. "
            + $"The highest is {Words.Percent(greatest)}.";
        Chart chart = new("Risk by hour and day", caption, across, Scale.Between("Time of day (h)", 0, 24, 6))
        { IsWide = true, Height = 240 };
        foreach ((int shade, double floor) in floors.Index())
            chart.Key(shade == 0 ? "less" : $"from {Words.Percent(floor)}", Palette.Heat[shade], KeyShape.Block);
        return chart.Picture(pixels);
    }

    /// <summary>The mean probability in each step, day or year, whichever is the finest that can be seen.</summary>
    private static Chart Course(StepRisk risk)
    {
        Timeline timeline = risk.Load.Timeline;
        int stepsOfYear = (int)Math.Round((timeline.Start is null ? Load.HoursPerYear : 24 * 365.25) / timeline.StepHours);
        bool isYearly = risk.Load.PeriodHours >= 3 * Load.HoursPerYear && stepsOfYear > 1;
        int width = Math.Max(isYearly ? stepsOfYear : 1, (timeline.StepCount + MostDays - 1) / MostDays);
        TimeScale time = new(timeline.Start, risk.Load.PeriodHours);
        double At(int step) => time.At(step * timeline.StepHours);

        // A remnant joins the stretch before it, since a few steps would show as a spike.
        int count = Math.Max(1, (int)Math.Round((double)timeline.StepCount / width));
        List<(double, double, double, double)> boxes = [];
        for (int place = 0; place < count; place++)
        {
            (int from, int to) = (place * width, place == count - 1 ? timeline.StepCount : (place + 1) * width);
            double gap = count <= 60 ? 0.08 * (At(to) - At(from)) : 0;
            boxes.Add((At(from) + gap, At(to) - gap, 0, 100 * risk.Probability[from..to].ToArray().Average()));
        }

        string stretch = width == stepsOfYear ? "year" : $"{Words.Number(width * timeline.StepHours / 24)} days";
        string caption = $"The chance of a shortfall {(risk.Load.IsDailyPeaks ? "at the day's peak" : "in a step")}"
            + (width == 1 ? "." : $", as a mean over each {stretch}.");
        return new Chart("Risk through the period", caption, time.Axis(), Scale.FromZero("Chance of shortfall (%)"))
        { IsWide = true, Height = 220 }
            .Boxes(null, Palette.Vermilion, boxes);
    }
}
