namespace Headroom.Formats;

/// <summary>A stretch of the period, as a chart of load against capacity draws it.</summary>
/// <param name="From">Where it begins, as a share of the period.</param>
/// <param name="To">Where it ends.</param>
/// <param name="LowMw">The least load of all areas together.</param>
/// <param name="HighMw">The greatest.</param>
/// <param name="ExpectedMw">The mean capacity that the units have available at the time of the greatest load.</param>
internal sealed record LoadSpan(double From, double To, double LowMw, double HighMw, double ExpectedMw)
{
    public static LoadSpan[] InTime(PowerSystem system, LoadSeries load)
    {
        int steps = load.Timeline.StepCount, width = SystemOutline.StepsOfSpan(load.Timeline);
        double[][] chunks = [.. load.TotalMw.ToArray().Chunk(width)];
        int[] peaks = [.. chunks.Select((mw, place) => place * width + Array.IndexOf(mw, mw.Max()))];
        double[] expected = Expected(system, load.Timeline, peaks);
        return [.. chunks.Select((mw, place) => new LoadSpan(
            (double)place * width / steps, (double)(place * width + mw.Length) / steps, mw.Min(), mw.Max(), expected[place]))];
    }

    /// <summary>A curve or levels from the highest load down, neighbours joined where there are too many.</summary>
    public static LoadSpan[] ByDuration(PowerSystem system, int most)
    {
        double expected = Expected(system, null, [0])[0], share = 0;
        LoadSpan[] all = system.Load switch
        {
            LoadCurve { Points: var points } =>
                [.. points.Zip(points.Skip(1), (a, b) => new LoadSpan(a.TimeFraction, b.TimeFraction, b.Mw, a.Mw, expected))],
            LoadLevels levels =>
            [
                .. levels.TotalMw.ToArray().Zip(levels.Hours.ToArray(), (mw, hours) => (Mw: mw, Hours: hours))
                    .Where(level => level.Hours > 0).OrderDescending()
                    .Select(
                        level => new LoadSpan(share, share += level.Hours / levels.PeriodHours, level.Mw, level.Mw, expected)),
            ],
            _ => throw new ArgumentException("The load is in time order.", nameof(system)),
        };
        return [.. all.Chunk(all.Length / most + 1).Select(run => run[0] with { To = run[^1].To, LowMw = run[^1].LowMw })];
    }

    /// <summary>The mean available capacity in each of some steps, which rise.</summary>
    private static double[] Expected(PowerSystem system, Timeline? timeline, int[] steps)
    {
        double[] mw = new double[steps.Length];
        foreach (GeneratingUnit unit in system.Units)
        {
            (double Down, double Up) chances = (unit.Outage.ForcedOutageRate, 1 - unit.Outage.ForcedOutageRate);
            double? derated = unit.States?.AvailableMw.Zip(unit.States.Probabilities, (state, chance) => state * chance).Sum();
            var planned = timeline is null
                ? []
                : unit.PlannedOutages.Select(outage => (outage.Copy, Steps: outage.Steps(timeline))).ToArray();
            int reached = 0;
            foreach ((int place, int step) in steps.Index())
            {
                while (unit.Outage.VariesWithTime && reached < step)
                    chances = ChangingUnits.Advanced(chances, unit.Outage.Chances!.Value, ++reached);
                int away = planned.Where(outage => outage.Steps.From <= step && step < outage.Steps.To).DistinctBy(x => x.Copy)
                    .Count();
                double machine = (derated ?? unit.CapacityMw.Nominal * chances.Up) * (unit.CapacityMw.Profile?.Values[step] ?? 1);
                mw[place] += (unit.Count - away) * machine;
            }
        }

        return mw;
    }
}
