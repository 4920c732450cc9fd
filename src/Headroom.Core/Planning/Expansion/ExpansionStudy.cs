namespace Headroom;

/// <summary>
/// Plans which of a system's <see cref="PowerSystem.Candidates"/> to build in each year so that every year meets the
/// criteria: the fewest of one kind, or of several the sequence of least present worth.
/// </summary>
public sealed record ExpansionStudy
{
    internal const int MostYears = 100;

    /// <summary>The peak of each year, for 1 to 100 years. The system's whole load is scaled to it.</summary>
    public required IReadOnlyList<double> PeaksMw
    {
        get;
        init => field = [.. value.Take(Years(value.Count)).Select((mw, year) => mw is >= Tolerance.ShortfallMw and <= Limits.Magnitude
            ? mw
            : throw new HeadroomException(Invariant($"The peak of year {year + 1} is {mw} MW; expected a number from 1e-6 to 1e13.")))];
    }

    /// <summary>What every year must meet: one or more.</summary>
    public required IReadOnlyList<Criterion> Criteria
    {
        get;
        init => field = value.Count > 0 ? [.. value] : throw new HeadroomException("An expansion needs at least one criterion.");
    }

    /// <summary>How each trial is assessed. A simulation uses the same samples for all of them.</summary>
    public AssessmentMethod Method { get; init; } = new AutomaticMethod();

    /// <summary>The yearly rate at which investment is discounted, from 0 to 100.</summary>
    public double DiscountPercent
    {
        get;
        init => field = value is >= 0 and <= 100
            ? value
            : throw new HeadroomException(Invariant($"The discount rate is {value}%; expected 0 to 100."));
    }

    /// <summary>
    /// The rule of <see cref="ExpansionPlan.Deterministic"/>. By default it is the rules among the criteria, or without any
    /// the largest unit plus 10% of the peak.
    /// </summary>
    public Criterion? Rule
    {
        get;
        init => field = value is null or ReserveLimit
            ? value
            : throw new HeadroomException($"{value} is no deterministic rule. The rules are {ReserveLimit.Forms}.");
    }

    /// <summary>The peaks of so many years, of which the first is <paramref name="firstPeakMw"/>, at a compound rate of growth.</summary>
    public static IReadOnlyList<double> Growing(double firstPeakMw, double growthPercent, int years)
    {
        Require.That(growthPercent > -100, Invariant($"The growth is {growthPercent}%; expected more than -100."));
        double[] peaksMw = new double[Years(years)];

        // Rounding to 15 digits gives the 242 MW that a person expects of 220 MW and 10%, not 242.00000000000003.
        for (int year = 0; year < years; year++)
        {
            double mw = year == 0 ? firstPeakMw : peaksMw[year - 1] * (100 + growthPercent) / 100;
            peaksMw[year] = year > 0 && mw is > 1 and < Limits.Magnitude ? (double)(decimal)mw : mw;
        }

        return peaksMw;
    }

    /// <summary>Finds the plan.</summary>
    /// <param name="system">The system of year 1, with its candidates.</param>
    /// <param name="progress">Told now and then how far the search has come.</param>
    /// <param name="cancellation">Stops the work, with no result.</param>
    /// <exception cref="HeadroomException">
    /// The candidates cannot meet a criterion, the method cannot give an index, or the search would be too large.
    /// </exception>
    public ExpansionPlan Plan(PowerSystem system, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        Offers offers = new(system, PeaksMw.Max());
        AssessmentMethod method = Method.For(Criteria, offers.Build(offers.Even(1)).WithPeak(PeaksMw.Max()));
        return method.Searching(() => new ExpansionPlanner(this, system, offers, method, cancellation).Plan(progress));
    }

    private static int Years(int count) => count is >= 1 and <= MostYears
        ? count
        : throw new HeadroomException(Invariant($"The study has {count} years; expected 1 to {MostYears}."));
}
