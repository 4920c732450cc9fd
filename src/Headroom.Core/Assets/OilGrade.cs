namespace Headroom;

/// <summary>The test results of one sample of oil, by the names in <see cref="OilLimits"/>.</summary>
internal sealed record OilSample(
    string? Equipment, DateTime? Date, double? VoltageKv, IReadOnlyDictionary<string, double> Results);

/// <summary>What the limits make of a sample. A figure that its tests do not give is null.</summary>
/// <param name="Sample">The sample, with the total of its gases where that follows from them.</param>
/// <param name="Conditions">The condition, from 1 to 4, of each test that was made.</param>
/// <param name="TotalPerDay">The growth of the total since the equipment's sample before.</param>
/// <param name="IntervalDays">The time to the next sample; without a rate of growth, the longest that can apply.</param>
/// <param name="Pace">0, 1 or 2 for a total that grows slowly or at an unknown rate, moderately, or fast.</param>
internal sealed record OilGrade(
    OilSample Sample, IReadOnlyDictionary<string, int> Conditions, double? TotalPerDay, double? IntervalDays, int Pace)
{
    /// <summary>The worst condition of any gas or of their total.</summary>
    public int? GasCondition => Worst(OilLimits.Gases);

    /// <summary>The worst group of any physical test.</summary>
    public int? OilGroup => Worst(OilLimits.Physical);

    /// <summary>What the total and its growth call for; null where all gases are normal.</summary>
    public string? GasAdvice => (Conditions.GetValueOrDefault(OilLimits.Total), Pace) switch
    {
        (4, > 0) => "Consider taking it out of service, and tell the maker.",
        ( >= 3, _) => "Take great care: study each gas, plan an outage and tell the maker.",
        (2, _) or (1, 2) => "Take care: study each gas and how it depends on load.",
        _ => GasCondition > 1 ? "Look into the gases that are high." : null,
    };

    public string? OilAdvice =>
        OilGroup switch { 2 => "Recondition the oil.", 3 => "Reclaim or replace the oil.", 4 => "Replace the oil.", _ => null };

    /// <summary>Grades samples, and gives them in order of equipment and date.</summary>
    public static List<OilGrade> Of(IEnumerable<OilSample> samples, OilLimits limits)
    {
        List<OilGrade> grades = [];
        foreach (var history in samples.GroupBy(sample => sample.Equipment).OrderBy(group => group.Key ?? "", NameOrder.Instance))
        {
            OilSample? before = null;
            foreach (OilSample sample in history.OrderBy(sample => sample.Date))
            {
                grades.Add(Of(sample, before, limits));
                before = sample.Results.ContainsKey(OilLimits.Total) ? sample : before;
            }
        }

        return grades;
    }

    private static OilGrade Of(OilSample sample, OilSample? before, OilLimits limits)
    {
        double kv = sample.VoltageKv ?? double.MaxValue;
        Dictionary<string, int> conditions =
            sample.Results.ToDictionary(result => result.Key, result => limits.ConditionOf(result.Key, result.Value, kv));
        if (!sample.Results.TryGetValue(OilLimits.Total, out double total))
            return new(sample, conditions, null, null, 0);

        // Rounding keeps binary error from carrying a rate of exactly 10 or 30 across its limit.
        double? rate = sample.Date - before?.Date is { TotalDays: > 0 and double days }
            ? Math.Round((total - before!.Results[OilLimits.Total]) / days, 9)
            : null;
        int pace = rate > limits.Limit(OilLimits.TotalRate, 2, kv) ? 2 : rate >= limits.Limit(OilLimits.TotalRate, 1, kv) ? 1 : 0;
        return new(sample, conditions, rate, limits.Limit(OilLimits.Intervals[pace], conditions[OilLimits.Total], kv), pace);
    }

    private int? Worst(ImmutableArray<string> tests) => tests.Where(Conditions.ContainsKey).Max(test => (int?)Conditions[test]);
}
