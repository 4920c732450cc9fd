namespace Headroom.Tests;

/// <summary>Each unit's expected energy, by dispatching every combination of states: the plain twin of the costing.</summary>
internal static class PlainMeritOrder
{
    public static double[] EnergiesMwh(PowerSystem system)
    {
        double[] energies = new double[system.Units.Length];
        foreach ((double factor, double weight) in (system.Uncertainty ?? LoadUncertainty.None).Classes)
        {
            foreach ((int step, double share, double lowMw, double highMw) in Loads(system.Load))
            {
                foreach ((double[] mw, double probability) in Combinations(system, step))
                {
                    for (int place = 0; place < mw.Length; place++)
                    {
                        double? cost = system.Units[place].CostPerMwh;
                        double cheaper = mw.Where((_, other) => system.Units[other].CostPerMwh < cost).Sum();
                        double alike = mw.Where((_, other) => system.Units[other].CostPerMwh == cost).Sum();
                        double used = Above(factor * lowMw, factor * highMw, cheaper)
                            - Above(factor * lowMw, factor * highMw, cheaper + alike);
                        energies[place] +=
                            alike == 0 ? 0 : weight * share * system.Load.PeriodHours * probability * used * mw[place] / alike;
                    }
                }
            }
        }

        return energies;
    }

    /// <summary>The mean excess over a capacity of loads spread evenly.</summary>
    private static double Above(double lowMw, double highMw, double mw) =>
        mw >= highMw ? 0 : mw <= lowMw ? (lowMw + highMw) / 2 - mw : (highMw - mw) * (highMw - mw) / 2 / (highMw - lowMw);

    private static List<(double[] Mw, double Probability)> Combinations(PowerSystem system, int step)
    {
        List<(double[] Mw, double Probability)> all = [([], 1)];
        foreach (GeneratingUnit unit in system.Units)
        {
            int away = unit.PlannedOutages.Count(outage => outage.StartHour <= step && step < outage.EndHour);
            var own =
                BruteForce.States(system.WithEquipment([unit with { Count = unit.Count - away, PlannedOutages = [] }]), step);
            all = [.. all.SelectMany(
                _ => own, (rest, state) => ((double[])[.. rest.Mw, state.Mw], rest.Probability * state.Probability))];
        }

        return all;
    }

    private static IEnumerable<(int Step, double Share, double LowMw, double HighMw)> Loads(Load load)
    {
        IEnumerable<(int Step, double Share, double LowMw, double HighMw)> given = load switch
        {
            LoadSeries series => series.TotalMw.ToArray().Select((mw, step) => (step, 1.0 / series.Timeline.StepCount, mw, mw)),
            LoadLevels levels =>
                levels.TotalMw.ToArray().Select((mw, level) => (0, levels.Hours[level] / load.PeriodHours, mw, mw)),
            _ => ((LoadCurve)load).Points.Zip(
                ((LoadCurve)load).Points.Skip(1), (a, b) => (0, b.TimeFraction - a.TimeFraction, b.Mw, a.Mw)),
        };
        return load.Cycle is not { ExposureFactor: var exposure, LowLoadMw: var low } ? given : given.SelectMany(piece =>
            new[] { piece with { Share = piece.Share * exposure }, (piece.Step, piece.Share * (1 - exposure), low, low) });
    }
}
