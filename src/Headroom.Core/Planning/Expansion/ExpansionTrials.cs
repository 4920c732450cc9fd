namespace Headroom;

/// <summary>Assesses the system at a peak with some additions, each pair once and all by one method.</summary>
internal sealed class ExpansionTrials(Offers offers, AssessmentMethod method, CancellationToken cancellation)
{
    /// <summary>The samples of the rough search for a system near the limit.</summary>
    private const int PilotSamples = 1_000;

    /// <summary>By default a quarter of the samples of one assessment, which doubles its error to 2%.</summary>
    private const int DefaultShare = 4;

    /// <summary>A trial is first run on a quarter of its samples, a sixteenth and so on, down to this many.</summary>
    private const int FewestSamples = 250;

    private readonly ExpansionTrials? rougher = method.AsSampler() is { Samples: >= 4 * FewestSamples, Precision: null } full
        ? new(offers, full with { Samples = full.Samples / 4 }, cancellation)
        : null;

    private readonly Dictionary<(double PeakMw, Additions Built), Assessment> known = [];
    private Load? load;
    private double loadPeakMw;

    public Offers Offers => offers;

    public bool IsSampled => method.AsSampler() is not null;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The method with a fixed number of samples, so that all trials of a study see the same random histories.</summary>
    public static AssessmentMethod Settle(
        AssessmentMethod method, Offers offers, Criterion[] criteria, double peakMw, CancellationToken cancellation)
    {
        // A percentile is 0 whenever few enough periods are short, which samples can show.
        if (criteria.OfType<IndexLimit>().FirstOrDefault(limit => limit.Level() == 0 && limit.Index.Key != "eue_var95") is { } none
            && method.AlwaysSamples(offers.Build(offers.Even(1))))
        {
            throw StudyMethod.CannotShow(none);
        }

        if (method.AsSampler() is not { } sampler || sampler is { Samples: not null, Precision: null })
            return method;

        long rough = Math.Min(PilotSamples, sampler.Samples ?? PilotSamples);
        ExpansionTrials pilot = new(offers, sampler with { Samples = rough, Precision = null }, cancellation);
        Additions near = new Adequacy(pilot, criteria).JustEnough(peakMw) ?? offers.Even(int.MaxValue);

        // A system that is never short would run to the cap, so the count is then taken just on the other side of the limit.
        if (pilot.Assess(peakMw, near).Sampling?.ShortSamples == 0)
            near = new([.. offers.Kinds.Select(kind => Math.Max(0, near[kind] - 1))]);
        long samples = new ExpansionTrials(offers, sampler, cancellation).Assess(peakMw, near).Samples ?? rough;
        return sampler with { Samples = sampler.Precision is null ? Math.Max(rough, samples / DefaultShare) : samples, Precision = null };
    }

    /// <summary>The assessment on the fewest samples that leave no doubt, or else on all.</summary>
    public Assessment AssessUntil(Func<Assessment, bool> isBeyondDoubt, double peakMw, Additions built) =>
        rougher?.AssessUntil(isBeyondDoubt, peakMw, built) is { } rough && (rough.Sampling is null || isBeyondDoubt(rough))
            ? rough
            : Assess(peakMw, built);

    /// <summary>The assessment without its figures for each step, which thousands of trials could not all keep.</summary>
    public Assessment Assess(double peakMw, Additions built)
    {
        cancellation.ThrowIfCancellationRequested();
        if (known.TryGetValue((peakMw, built), out Assessment? assessment))
            return assessment;
        PowerSystem system = offers.Build(built);
        if (load is null || loadPeakMw != peakMw)
            (load, loadPeakMw) = (system.WithPeak(peakMw).Load, peakMw);
        assessment = method.Assess(system.WithLoad(load), progress: null, cancellation);

        // An interrupted run has seen other histories than the rest, so nothing may be decided by it.
        cancellation.ThrowIfCancellationRequested();
        return known[(peakMw, built)] = assessment with { Steps = null, Distributions = [], StoredEnergy = [], Interfaces = [] };
    }
}
