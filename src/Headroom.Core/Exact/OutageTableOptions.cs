namespace Headroom;

/// <summary>Which units a <see cref="CapacityOutageTable"/> holds, and how it is shortened.</summary>
public sealed record OutageTableOptions
{
    /// <summary>The area whose units are taken; by default all areas' together.</summary>
    public string? Area { get; init; }

    /// <summary>Names of units, of which one machine is left out for each time that it is named.</summary>
    public IReadOnlyList<string> Without { get; init => field = [.. value]; } = [];

    /// <summary>Rows whose cumulative probability is less than this are left out.</summary>
    public double TruncateBelow { get; init => field = Require.Fraction(value, "The probability to truncate at"); }

    /// <summary>Rounds outages to multiples of this, sharing each one's probability so that the mean is kept.</summary>
    public double? StepMw
    {
        get;
        init => field = value is null or (>= 0.001 and <= Limits.Magnitude)
            ? value
            : throw new HeadroomException(Invariant($"The step is {value} MW; expected a number from 0.001 to 1e13."));
    }

    /// <inheritdoc cref="ExactMethod.Budget"/>
    internal TableBudget Budget { get; init; } = TableBudget.Default;
}
