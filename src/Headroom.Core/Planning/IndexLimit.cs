namespace Headroom;

/// <summary>A ceiling or a floor on one index of the whole system.</summary>
internal sealed record IndexLimit : Criterion
{
    /// <summary>The relative error of binary arithmetic that is forgiven, so that 0.01 + 0.19 meets a limit of 0.2.</summary>
    private const double Slack = 1e-12;

    public IndexLimit(string key, double limit, bool isPerYear)
    {
        Index = IndexDefinition.Find(key) ?? throw new HeadroomException(
            $"There is no index named '{key}'. The indices are {Keys(IndexDefinition.All)}; the rules are {ReserveLimit.Forms}.");
        Value = Index.Unit == "" ? Require.Fraction(limit, $"The limit on {key}") : Require.Amount(limit, $"The limit on {key}");
        Require.That(
            !isPerYear || Index.GrowsWithPeriod, $"{key} is not a total over the period, so its limit is not per year. Leave out /year.");
        IsPerYear = isPerYear;
    }

    public IndexDefinition Index { get; }

    /// <summary>The limit as it was given.</summary>
    public double Value { get; }

    public bool IsPerYear { get; }

    /// <summary>The unit of the limit and of what is measured against it.</summary>
    public string Unit => IsPerYear ? $"{Index.Unit}/year" : Index.Unit;

    /// <summary>Whether more is better, so that the index must be at least the limit.</summary>
    public bool IsFloor => Index.Key is "eir" or "p_healthy";

    /// <summary>
    /// Whether more capacity or less load never makes the index worse. Counts of events, means over them and the marginal
    /// share can go either way: a system that is always short has a single event, and is never marginal.
    /// </summary>
    public bool IsMonotone => !IsPerEvent && Index.Key is not ("lolf" or "load_curtailed" or "p_marginal");

    /// <summary>Whether only a simulation in sequence gives the index.</summary>
    public bool NeedsSequence => Index.Key is "lold" or "mean_event_power" or "load_curtailed" or "eue_var95" or "eue_cvar95";

    private bool IsPerEvent => Index.Key.StartsWith("mean_event_", StringComparison.Ordinal);

    public override bool IsMetBy(PowerSystem system, Assessment assessment) =>
        IsMetBy(assessment ?? throw new ArgumentNullException(nameof(assessment)));

    public bool IsMetBy(Assessment assessment) => Excess(assessment).Value <= Slack * Value;

    /// <summary>The index on the limit's own basis, per period or per year. A mean over no events counts as 0.</summary>
    /// <exception cref="HeadroomException">The data or the method cannot give it.</exception>
    public Estimate Measure(Assessment assessment)
    {
        Indices indices = assessment.Indices;
        if (Index.Of(indices) is { } estimate)
            return IsPerYear ? estimate.Times(Load.HoursPerYear / assessment.PeriodHours) : estimate;
        return IsPerEvent && indices is { LossOfLoadFrequency.Value: 0, LossOfLoadProbability.Value: 0 }
            ? default
            : throw new HeadroomException(
                $"The {assessment.Method} method cannot give {Index.Key} for this system{Need(indices)}. "
                + $"It gives {(indices.Given().Any() ? Keys(indices.Given().Select(item => item.Index)) : "no index")}.");
    }

    /// <summary>How far the index is on the wrong side of the limit; 0 or less where it is met.</summary>
    public Estimate Excess(Assessment assessment)
    {
        Estimate measured = Measure(assessment);
        return new(IsFloor ? Value - measured.Value : measured.Value - Value, measured.StandardError);
    }

    /// <summary>Whether the limit lies within the 95% interval of the index, so that another seed could decide otherwise.</summary>
    public bool IsWithinSamplingError(Assessment assessment) =>
        Excess(assessment) is var excess && Math.Abs(excess.Value) < Estimate.Z95 * excess.StandardError;

    public override string ToString() => Invariant($"{Index.Key}={Value}{(IsPerYear ? "/year" : "")}");

    private static string Keys(IEnumerable<IndexDefinition> indices) => string.Join(", ", indices.Select(index => index.Key));

    private string Need(Indices given) => Index.Key switch
    {
        "p_healthy" or "p_marginal" => ": that needs well-being to be asked for",

        // Every load gives this index, so the method has left out figures in which it has no trust.
        _ when given.LossOfLoadProbability is null => "",
        "lole_daily_peak" => ": that needs a load of daily peaks, or one by hour or time",
        _ when given.LossOfLoadHours is null && Index.Key != "lold" => ": its load gives only daily peaks",
        "lolf" or "mean_event_duration" or "mean_event_energy" =>
            ": that needs repair figures, a load that is ordered in time, and a method that counts events, such as sequential",
        _ when NeedsSequence => ": that needs --method sequential and a load by hour or time",
        _ => "",
    };
}
