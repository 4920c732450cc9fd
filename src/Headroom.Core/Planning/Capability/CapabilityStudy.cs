namespace Headroom;

/// <summary>The load-carrying capability of a system: the greatest peak that meets the criteria, with the whole load scaled.</summary>
public sealed record CapabilityStudy
{
    private const int MostCurvePeaks = 1_000;

    /// <summary>Creates a study of one criterion or more, all of which must be met.</summary>
    /// <exception cref="HeadroomException">There is none, or one limits an index that may fall as the load rises.</exception>
    public CapabilityStudy(params IEnumerable<Criterion> criteria)
    {
        Criteria = [.. criteria];
        Require.That(!Criteria.IsEmpty, "A capability study needs a criterion, such as lolh=2.4.");
        foreach (IndexLimit limit in Criteria.OfType<IndexLimit>())
        {
            Require.That(
                limit.CanMeasure(),
                $"{limit.Index.Key} can fall as the load rises, so it sets no greatest peak. Limit another index, such as lolh or eue.");
        }
    }

    /// <summary>What the system must meet.</summary>
    public ImmutableArray<Criterion> Criteria { get; }

    /// <summary>
    /// Assesses the system at each peak. A simulation that is given neither samples nor a precision goes on until the
    /// standard error is 0.1% of the peak found. A precision refers to the unserved energy at that peak.
    /// </summary>
    public AssessmentMethod Method { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        new AutomaticMethod();

    /// <summary>The peaks of the curve of risk, up to 1,000; by default nine round ones about the answer.</summary>
    public IReadOnlyList<double>? CurvePeaksMw
    {
        get;
        init => field = value?.Count > MostCurvePeaks
            ? throw new HeadroomException(Invariant($"The curve has {value.Count:N0} peaks; the limit is {MostCurvePeaks:N0}."))
            : value?.Select(peak => Require.Amount(Require.Positive(peak, "A peak"), "A peak")).Distinct().Order().ToImmutableArray();
    }

    /// <summary>Finds the greatest peak, and the risk at the peaks of the curve.</summary>
    /// <param name="system">The system, whose load gives the shape.</param>
    /// <param name="progress">Told of each assessment.</param>
    /// <param name="cancellation">Stops the work. A study that has a peak by then returns it, with part of the curve.</param>
    /// <exception cref="HeadroomException">No peak meets the criteria, every peak does, or an index cannot be given.</exception>
    /// <exception cref="OperationCanceledException">Cancelled with nothing to report.</exception>
    public CapabilityResult Run(
        PowerSystem system, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        Require.That(system.Load.PeakMw > 0, "A load that is 0 throughout cannot be scaled to a peak.");
        AssessmentMethod method = Method.For(Criteria, system);
        return method.Searching(() => Search(system, new(method, progress, cancellation)));
    }

    private CapabilityResult Search(PowerSystem system, Rounds rounds)
    {
        (CapabilityRound round, SearchCourse course) =
            rounds.Run<CapabilityRound>(system, (assessor, before) => new(system, Criteria, assessor, before));

        Estimate peak = round.Binding.PeakMw!.Value;
        Assessment atPeak = round.At(peak.Value);
        Require.That(
            round.ShortSamples != 0,
            Invariant($"There are too few shortfalls to tell where {round.Binding.Criterion} is met: near that peak, ")
            + Invariant($"{round.Binding.ShortSamples} of {atPeak.Samples:N0} samples were short. Raise --samples, or allow more risk."));

        List<(double PeakMw, Indices Indices)> curve = [];
        List<string> warnings =
        [
            .. course.Warnings, .. atPeak.OwnWarnings(), .. Rivals(round),
            .. StudyMethod.Bound([atPeak], "the greatest peak may be too high"),
        ];
        try
        {
            foreach (double peakMw in CurvePeaksMw ?? RoundPeaksAbout(peak.Value))
            {
                Assessment point = round.At(peakMw);
                curve.Add((peakMw, point.Indices));
                warnings.AddRange(point.OwnWarnings().Except(atPeak.Warnings).Select(text => Invariant($"At {peakMw} MW: {text}")));
            }
        }
        catch (OperationCanceledException)
        {
            course = course with { Interrupted = true };
            warnings.Add("Interrupted: the curve is not complete.");
        }

        return new()
        {
            PeakMw = peak,
            Binding = round.Binding.Criterion,
            AtPeak = atPeak with { Interrupted = course.Interrupted },
            Curve = curve,
            Bounds = round.Bounds,
            Course = course,
            Warnings = [.. warnings.Distinct()],
        };
    }

    /// <summary>The standard error is the binding criterion's, which says too little where another seed could bind another.</summary>
    private static IEnumerable<string> Rivals(CapabilityRound round) => round.Bounds
        .Where(bound => bound != round.Binding && bound.PeakMw is { StandardError: > 0 } peak
            && peak.Lower95 < round.Binding.PeakMw!.Value.Value)
        .Select(bound => $"Within its sampling error, {bound.Criterion} could set a lower peak. Raise --samples.");

    /// <summary>In steps of 1, 2 or 5 times a power of ten, which come to 2 to 5% of the peak.</summary>
    private static double[] RoundPeaksAbout(double peakMw)
    {
        decimal decade = (decimal)Math.Pow(10, Math.Floor(Math.Log10(peakMw / 20))), peak = (decimal)peakMw;
        decimal step = decade * (peak / 20 >= 5 * decade ? 5 : peak / 20 >= 2 * decade ? 2 : 1);
        return [.. Enumerable.Range(-4, 9).Select(steps => (double)((Math.Round(peak / step) + steps) * step))];
    }
}
