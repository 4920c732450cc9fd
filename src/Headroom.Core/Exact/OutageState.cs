namespace Headroom;

/// <summary>
/// A row of a <see cref="CapacityOutageTable"/>. Its rates and frequencies are null where they cannot be given.
/// </summary>
public sealed record OutageState
{
    internal OutageState()
    {
    }

    /// <summary>The capacity that is out.</summary>
    public double OutageMw { get; internal init; }

    /// <summary>The capacity that is available.</summary>
    public double AvailableMw { get; internal init; }

    /// <summary>The probability of exactly this outage.</summary>
    public double Probability { get; internal init; }

    /// <summary>The probability of this outage or a greater one.</summary>
    public double CumulativeProbability { get; internal init; }

    /// <summary>The rate of departure to more available capacity, λ₊.</summary>
    public double? UpRatePerDay { get; internal init; }

    /// <summary>The rate of departure to less available capacity, λ₋.</summary>
    public double? DownRatePerDay { get; internal init; }

    /// <summary>How often exactly this outage begins.</summary>
    public double? FrequencyPerDay => Probability * (UpRatePerDay + DownRatePerDay);

    /// <summary>How often a smaller outage becomes this one or a greater one.</summary>
    public double? CumulativeFrequencyPerDay { get; internal init; }
}
