namespace Headroom;

/// <summary>What one round of a search found, as far as the choice of the next round depends on it.</summary>
internal interface IRound
{
    /// <summary>The fewest short samples that any figure rests on: 0 if one could not be told, null if none is random.</summary>
    long? ShortSamples { get; }

    /// <summary>The greatest standard error of a figure.</summary>
    double ErrorMw { get; }

    /// <summary>The standard error that is small enough.</summary>
    double TargetMw { get; }

    /// <summary>The system to which <see cref="MonteCarloMethod.Precision"/> refers.</summary>
    PowerSystem Watched { get; }
}

/// <summary>How the rounds of a search went.</summary>
internal sealed record SearchCourse
{
    /// <summary>The standard error that was aimed at, and the cap on samples; null where the caller chose the samples.</summary>
    public (double ErrorMw, long SampleCap, bool IsMet)? Target { get; init; }

    /// <summary>The passes over the samples in the last round, or the exact assessments.</summary>
    public int Assessments { get; init; }

    public bool Interrupted { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Runs a search in rounds on more and more samples, each starting from the answer of the one before.</summary>
/// <param name="method">Not <c>auto</c>.</param>
/// <param name="progress">Told of each pass.</param>
/// <param name="cancellation">Ends the search with the last whole round, if that had an answer.</param>
internal sealed class Rounds(AssessmentMethod method, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    private const int Growth = 4;

    /// <summary>An error that stays as the samples grow by this factor comes from a level stretch of the risk, not from them.</summary>
    private const int Telling = 16;

    private const long CapOfOtherSamplers = 1_000_000;

    /// <summary>Searches until the standard error meets its target, unless the method sets the samples.</summary>
    public (T Round, SearchCourse Course) Run<T>(PowerSystem system, Func<Assessor, T?, T> search)
        where T : class, IRound
    {
        SearchCourse course = new();
        T Search(AssessmentMethod runner, T? before)
        {
            Assessor assessor = new(runner, progress, cancellation);
            T found = search(assessor, before);
            course = course with { Assessments = assessor.Count };
            return found;
        }

        if (method.AsSampler() is not { } sampler)
            return (Search(method, null), course);
        long cap = sampler.Samples ?? DefaultCap(sampler, system), samples = Toward(cap, StoppingRule.LeastSamples);
        T? round = null;
        T SearchOn(long count) => Search(sampler with { Samples = count, Precision = null }, round);
        try
        {
            round = SearchOn(samples);
            while (round.ShortSamples < StoppingRule.LeastShortSamples && samples < cap)
                round = SearchOn(samples = Toward(cap, Growth * samples));
            if (method is DecompositionMethod && round.ShortSamples is null && round.ErrorMw == 0)
                return (round, course);
            if (sampler.Precision is not null)
            {
                Assessment watched = new Assessor(sampler, progress, cancellation).Assess(round.Watched);
                course = course with { Warnings = watched.Warnings };
                round = watched.Samples == samples ? round : SearchOn(watched.Samples!.Value);
            }
            else if (sampler.Samples is not null)
            {
                round = samples == cap ? round : SearchOn(cap);
            }
            else
            {
                bool helps = true;
                while ((round.ShortSamples == 0 || (round.ErrorMw > round.TargetMw && helps)) && samples < cap)
                {
                    (long fewer, double errorMw) = (samples, round.ErrorMw);
                    round = SearchOn(samples = Math.Min(cap, Enough(samples, errorMw / round.TargetMw)));
                    helps = samples < Telling * fewer || errorMw == 0 || round.ErrorMw < 0.9 * errorMw;
                }

                course = WithTarget(course, round, cap, helps);
            }
        }
        catch (OperationCanceledException) when (round is { ShortSamples: not 0 })
        {
            course = course with { Interrupted = true, Warnings = ["Interrupted: the figures are from an earlier, shorter round."] };
        }

        return (round, course);
    }

    /// <summary>A quarter of a single assessment's cap, since a search makes many.</summary>
    private static long DefaultCap(MonteCarloMethod sampler, PowerSystem system) => sampler is SequentialSimulation
        ? new StoppingRule(sampler with { Precision = null }, 4 * new SimulationModel(system, sampler.Seed).Effort, true).Cap
        : CapOfOtherSamplers;

    /// <summary>A round just short of the cap would save nothing.</summary>
    private static long Toward(long cap, long samples) => 2 * samples > cap ? cap : samples;

    /// <summary>The error is itself an estimate, and a margin of a half makes one more round unlikely.</summary>
    private static long Enough(long samples, double errorOverTarget) => FixedCounts.At(
        FixedCounts.IndexAfter((long)(samples * Math.Clamp(1.5 * errorOverTarget * errorOverTarget, 2, 2 * Telling)) - 1));

    private static SearchCourse WithTarget(SearchCourse course, IRound round, long cap, bool samplesHelp) => course with
    {
        Target = (round.TargetMw, cap, round.ErrorMw <= round.TargetMw),
        Warnings = round.ErrorMw <= round.TargetMw ? [] :
        [
            Invariant($"A standard error of {round.TargetMw:G4} MW was not reached") + (samplesHelp
                ? Invariant($" within the cap of {cap:N0} samples. --samples sets a greater number.")
                : ", and more samples did not lower it."),
        ],
    };
}
