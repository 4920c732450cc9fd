namespace Headroom.Tests;

/// <summary>The risk of a small network from every state and every cut, with no flow: the plain twin of decomposition.</summary>
internal static class EveryState
{
    /// <summary>The probability of a shortfall and the mean unserved power of each area, and last of the system.</summary>
    public static (double Probability, double Mw)[] Risk(PowerSystem system)
    {
        int n = system.Load.Areas.Length;
        var risk = new (double Probability, double Mw)[n + 1];
        var (series, levels) = (system.Load as LoadSeries, system.Load as LoadLevels);
        double LoadMw(int area, int step) => (levels is null ? series!.AreaMw(area) : levels.AreaMw(area))[step];
        for (int step = 0; step < (levels?.Count ?? series!.Timeline.StepCount); step++)
        {
            double share = levels is null ? 1.0 / series!.Timeline.StepCount : levels.Hours[step] / levels.PeriodHours;
            foreach (var (capacity, probability) in States(system, step))
            {
                foreach (var (factor, weight) in (system.Uncertainty ?? LoadUncertainty.None).Classes)
                {
                    double[] deficits = new double[n];
                    for (int area = 0; area < n; area++)
                        deficits[area] = factor * LoadMw(area, step) - capacity[area, area];
                    double[] unserved = Share(deficits, capacity);
                    foreach (var (place, mw) in unserved.Append(unserved.Sum()).Index().Where(at => at.Item >= 1e-6))
                    {
                        risk[place].Probability += share * probability * weight;
                        risk[place].Mw += share * probability * weight * mw;
                    }
                }
            }
        }

        return risk;
    }

    /// <summary>Generation on the diagonal, and elsewhere what can flow from one area to another.</summary>
    private static List<(double[,] Capacity, double Probability)> States(PowerSystem system, int step)
    {
        int n = system.Load.Areas.Length;
        List<(double[,] Capacity, double Probability)> all = [(new double[n, n], 1)];
        void Add(int from, int to, IEnumerable<(double Forward, double Backward, double Probability)> own) => all =
        [
            .. all.SelectMany(_ => own.Where(state => state.Probability > 0), (rest, state) =>
            {
                var capacity = (double[,])rest.Capacity.Clone();
                capacity[from, to] += state.Forward;
                capacity[to, from] += state.Backward;
                return (capacity, rest.Probability * state.Probability);
            }),
        ];

        foreach (GeneratingUnit unit in system.Units)
        {
            int area = system.AreaIndex(unit.Area), planned = unit.PlannedOutages.Count(x => x.StartHour <= step && step < x.EndHour);
            PowerSystem alone = new(system.Load, [unit with { Count = unit.Count - planned, PlannedOutages = [] }]);
            Add(area, area, BruteForce.States(alone, step).GroupBy(x => x.Mw).Select(x => (x.Key, 0.0, x.Sum(y => y.Probability))));
        }

        foreach (Tie tie in system.Ties.SelectMany(tie => Enumerable.Repeat(tie, tie.Count)))
        {
            double down = tie.Outage.ForcedOutageRate;
            Add(
                system.AreaIndex(tie.From),
                system.AreaIndex(tie.To),
                [(tie.CapacityMw.At(step), tie.ReverseCapacityMw.At(step), 1 - down), (0, 0, down)]);
        }

        foreach (var (limit, capacity) in system.Interfaces.SelectMany(_ => all, (limit, state) => (limit, state.Capacity)))
        {
            var (from, to) = (system.AreaIndex(limit.From), system.AreaIndex(limit.To));
            capacity[from, to] = Math.Min(capacity[from, to], limit.CapacityMw.At(step));
            capacity[to, from] = Math.Min(capacity[to, from], limit.ReverseCapacityMw.At(step));
        }

        return all;
    }

    /// <summary>Settles first the group of areas that must bear the greatest fraction of their deficits, and so on.</summary>
    private static double[] Share(double[] deficits, double[,] capacity)
    {
        int n = deficits.Length, sets = 1 << n, settled = 0;
        double[] help = new double[sets], lacking = new double[sets], unserved = new double[n];
        for (int set = 0; set < sets; set++)
        {
            for (int area = 0; area < n; area++)
            {
                if ((set >> area & 1) == 0)
                    continue;
                lacking[set] += Math.Max(0, deficits[area]);
                help[set] += Math.Max(0, -deficits[area]);
                for (int from = 0; from < n; from++)
                    help[set] += (set >> from & 1) == 0 ? capacity[from, area] : 0;
            }
        }

        double Least(int group)
        {
            double most = 0;
            for (int cut = 0; cut < sets; cut++)
                most = Math.Max(most, lacking[cut & group] - help[cut]);
            return most;
        }

        while (Least(sets - 1) - Least(settled) > 1e-9)
        {
            var (group, fraction) = Enumerable.Range(1, sets - 1).Where(set => (set & settled) == 0 && lacking[set] > 1e-9)
                .Select(set => (set, Fraction: (Least(settled | set) - Least(settled)) / lacking[set])).MaxBy(x => x.Fraction);
            for (int area = 0; area < n; area++)
                unserved[area] += (group >> area & 1) * fraction * Math.Max(0, deficits[area]);
            settled |= group;
        }

        return unserved;
    }
}
