namespace Headroom;

/// <summary>The risk of the system in each step of a chronological load.</summary>
public sealed class StepRisk
{
    private readonly double[] probability;
    private readonly double[] unservedMw;

    /// <summary>Takes over the two arrays, which have an entry a step.</summary>
    internal StepRisk(LoadSeries load, double[] probability, double[] unservedMw)
    {
        Load = load;
        this.probability = probability;
        this.unservedMw = unservedMw;
    }

    /// <summary>The load, with the time of each step.</summary>
    public LoadSeries Load { get; }

    /// <summary>The probability that each step is short.</summary>
    public ReadOnlySpan<double> Probability => probability;

    /// <summary>The expected unserved power in each step.</summary>
    public ReadOnlySpan<double> UnservedMw => unservedMw;

    /// <summary>The risk by the hour, 0 to 23, in which a step begins; empty where steps are days or longer.</summary>
    internal IReadOnlyList<RiskGroup> ByHourOfDay() =>
        Load.Timeline.StepHours < 24 ? Grouped(step => Load.Timeline.ClockAt(step).Hour) : [];

    /// <summary>The risk by the month, 1 to 12, in which a step begins.</summary>
    internal IReadOnlyList<RiskGroup> ByMonth() => Grouped(Load.Timeline.MonthAt);

    private List<RiskGroup> Grouped(Func<int, int> groupOf)
    {
        const int Groups = 24;
        int[] steps = new int[Groups];
        double[] stepsShort = new double[Groups], power = new double[Groups];
        for (int step = 0; step < probability.Length; step++)
        {
            int group = groupOf(step);
            steps[group]++;
            stepsShort[group] += probability[step];
            power[group] += unservedMw[step];
        }

        double? hours = Load.IsDailyPeaks ? null : Load.Timeline.StepHours;
        List<RiskGroup> result = [];
        for (int group = 0; group < Groups; group++)
        {
            if (steps[group] > 0)
                result.Add(new(group, stepsShort[group] / steps[group], stepsShort[group] * hours, power[group] * hours));
        }

        return result;
    }
}

/// <summary>The risk of the steps in one hour of the day or one month. Daily peaks give neither hours nor energy.</summary>
internal sealed record RiskGroup(int Number, double Probability, double? HoursShort, double? UnservedMwh);
