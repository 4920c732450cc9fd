namespace Headroom.Tests;

/// <summary>The risk of a small system by listing every combination of states: the exact method's plain twin.</summary>
internal static class BruteForce
{
    /// <summary>Each combination's capacity and probability in a step.</summary>
    public static List<(double Mw, double Probability)> States(PowerSystem system, int step)
    {
        List<(double Mw, double Probability)> all = [(0, 1)];
        foreach (GeneratingUnit unit in system.Units)
        {
            double down = unit.Outage.ForcedOutageRate, factor = unit.CapacityMw.Profile?.Values[step] ?? 1;
            for (int entered = 1; entered <= step && unit.Outage.Chances is { } chances; entered++)
                down += (1 - down) * chances.Failure.At(entered) - down * chances.Repair.At(entered);
            (double Mw, double Probability)[] own = unit.States is { } states
                ? [.. states.AvailableMw.Zip(states.Probabilities)]
                : [(unit.CapacityMw.Nominal, 1 - down), (0, down)];
            for (int copy = 0; copy < unit.Count; copy++)
                all = [.. all.SelectMany(_ => own, (rest, state) => (rest.Mw + factor * state.Mw, rest.Probability * state.Probability))];
        }

        return all;
    }

    public static (double Probability, double UnservedMw) At(List<(double Mw, double Probability)> states, double loadMw)
    {
        var shortStates = states.Where(state => loadMw - state.Mw >= 1e-6).ToArray();
        return (shortStates.Sum(state => state.Probability), shortStates.Sum(state => state.Probability * (loadMw - state.Mw)));
    }

    /// <summary>The indices by their keys.</summary>
    public static Dictionary<string, double> Indices(PowerSystem system)
    {
        Load load = system.Load;
        var pieces = Pieces(system).ToArray();
        double given = pieces.Sum(piece => piece.Weight * piece.Risk.Probability);
        if (load.IsDailyPeaks && load.Cycle is null)
            return new() { ["lolp"] = given, ["lole_daily_peak"] = given * load.PeriodHours / 24 };

        double exposure = load.Cycle?.ExposureFactor ?? 1, lowMw = load.Cycle?.LowLoadMw ?? 0, share = 0, power = 0, demand = 0;
        foreach (var piece in pieces)
        {
            var low = At(States(system, piece.Step), lowMw);
            share += piece.Weight * (exposure * piece.Risk.Probability + (1 - exposure) * low.Probability);
            power += piece.Weight * (exposure * piece.Risk.UnservedMw + (1 - exposure) * low.UnservedMw);
            demand += piece.Weight * (exposure * piece.Mw + (1 - exposure) * lowMw);
        }

        Dictionary<string, double> indices = new()
        {
            ["lolp"] = share,
            ["lolh"] = share * load.PeriodHours,
            ["eue"] = power * load.PeriodHours,
            ["edns"] = power,
            ["neue_ppm"] = 1e6 * power / demand,
            ["eir"] = 1 - power / demand,
        };
        if (load.IsDailyPeaks)
            indices["lole_daily_peak"] = given * load.PeriodHours / 24;
        else if (load is LoadSeries { Timeline.StepHours: <= 24 and double hours })
        {
            indices["lole_daily_peak"] = pieces.GroupBy(piece => (int)(piece.Step * hours / 24))
                .Sum(day => day.MaxBy(piece => piece.Mw).Risk.Probability);
        }

        return indices;
    }

    /// <summary>The load cut into pieces within which the risk is linear, so that each one's middle gives its mean.</summary>
    public static IEnumerable<(int Step, double Weight, double Mw, (double Probability, double UnservedMw) Risk)> Pieces(
        PowerSystem system)
    {
        IEnumerable<(int Step, double Weight, double Mw)> pieces = system.Load switch
        {
            LoadSeries series => series.TotalMw.ToArray().Select((mw, step) => (step, 1.0 / series.Timeline.StepCount, mw)),
            LoadLevels levels => levels.TotalMw.ToArray().Select((mw, level) => (0, levels.Hours[level] / levels.PeriodHours, mw)),
            _ => Cut((LoadCurve)system.Load, [.. States(system, 0).Select(state => state.Mw).Distinct()]),
        };
        var first = States(system, 0);
        return pieces.Select(
            piece => (piece.Step, piece.Weight, piece.Mw, At(piece.Step == 0 ? first : States(system, piece.Step), piece.Mw)));
    }

    public static IEnumerable<(int Step, double Weight, double Mw)> Cut(LoadCurve curve, double[] capacities)
    {
        foreach (var (high, low) in curve.Points.Zip(curve.Points.Skip(1)))
        {
            double time = low.TimeFraction - high.TimeFraction;
            double[] cuts = [low.Mw, .. capacities.Where(mw => mw > low.Mw && mw < high.Mw).Order(), high.Mw];
            foreach ((double from, double to) in cuts.Zip(cuts.Skip(1)))
                yield return (0, high.Mw == low.Mw ? time : time * (to - from) / (high.Mw - low.Mw), (from + to) / 2);
        }
    }
}
