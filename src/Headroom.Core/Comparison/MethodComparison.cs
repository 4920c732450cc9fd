using System.Diagnostics;

namespace Headroom;

/// <summary>Runs several methods on one system, one after another.</summary>
/// <param name="system">The system.</param>
/// <param name="seconds">The most time for each method, which also sets the samples of one that was given none.</param>
internal sealed class MethodComparison(PowerSystem system, double? seconds)
{
    public const double UsualSeconds = 3;

    /// <summary>The share of its time that a sampler should need, so that even a slow machine gives the same digits.</summary>
    private const double SamplingShare = 0.1;

    /// <summary>A method that is quicker than this is timed again, once the runtime has compiled it.</summary>
    private const double QuickSeconds = 0.5;

    private static readonly string[] ExactMethods = ["exact", "decomposition", "enumeration"];

    private readonly List<Trial> trials = [];

    public IReadOnlyList<Trial> Trials => trials;

    /// <summary>The result against which errors are taken: that of an exact method, if one fits.</summary>
    public Assessment? Reference => ExactMethods
        .SelectMany(name => trials.Where(trial => trial.Method == name).Select(trial => trial.Result))
        .Where(result => result is { Interrupted: false })
        .OrderBy(result => result!.Grid is not null)
        .FirstOrDefault();

    public SampleFit? Fit { get; private set; }

    /// <summary>Tries each method. If it is cancelled, the trials so far are kept.</summary>
    /// <exception cref="OperationCanceledException">Cancelled before any method had a result.</exception>
    public MethodComparison Run(
        IReadOnlyList<AssessmentMethod> methods, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        foreach ((int place, AssessmentMethod method) in methods.Index())
        {
            progress?.Report(new((double)place / methods.Count, method.Name));
            using CancellationTokenSource limit = Limited(cancellation);
            try
            {
                trials.Add(Try(method, PartOfWork.Of(progress, place, methods.Count), limit.Token));
            }
            catch (HeadroomException refusal)
            {
                trials.Add(new(method.Name, null, 0) { Reason = string.Join(' ', refusal.Problems) });
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested || trials.Any(HasResult))
            {
                string late = Invariant($"It had no result after {seconds} s. Raise --seconds.");
                trials.Add(new(method.Name, null, 0) { Reason = cancellation.IsCancellationRequested ? "Interrupted." : late });
            }
        }

        AddFits(methods, cancellation);
        return this;
    }

    private static bool HasResult(Trial trial) => trial.Result is not null;

    private CancellationTokenSource Limited(CancellationToken cancellation)
    {
        CancellationTokenSource limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (seconds is { } most)
            limit.CancelAfter(TimeSpan.FromSeconds(Math.Min(most, 1e6)));
        return limit;
    }

    private Trial Try(AssessmentMethod method, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Trial Timed(AssessmentMethod chosen)
        {
            long began = Stopwatch.GetTimestamp();
            Assessment result = chosen.Assess(system, progress, cancellation);
            return new(chosen.Name, result, Stopwatch.GetElapsedTime(began).TotalSeconds);
        }

        cancellation.ThrowIfCancellationRequested();
        if (method is MonteCarloMethod sampler)
        {
            Timed(sampler with { Samples = 2, Precision = null });
            long? samples = sampler is { Samples: null, Precision: null } ? UsualSamples(sampler, cancellation) : sampler.Samples;
            return Timed(sampler with { Samples = samples, Threads = sampler.Threads ?? 1 });
        }

        Trial first = Timed(method);
        return first.Seconds < Math.Min(QuickSeconds, seconds / 4 ?? QuickSeconds) ? Timed(method) : first;
    }

    private long? UsualSamples(MonteCarloMethod method, CancellationToken cancellation)
    {
        double? effort = method switch
        {
            IStateSampler sampler => sampler.Plan(system, cancellation).Effort,
            TransitionSampling => TransitionSampling.Effort(new(system)),
            PopulationSearch => PopulationSearch.Effort(new(system)),
            SequentialSimulation => new SimulationModel(system, method.Seed).Effort,
            _ => null,
        };
        return SamplingShare * seconds * 1e9 / effort is { } samples
            ? FixedCounts.AtMost((long)Math.Clamp(samples, FixedCounts.At(0), Limits.Samples))
            : null;
    }

    private void AddFits(IReadOnlyList<AssessmentMethod> methods, CancellationToken cancellation)
    {
        using CancellationTokenSource limit = Limited(cancellation);
        try
        {
            foreach ((int place, AssessmentMethod method) in methods.Index())
            {
                if (method is IStateSampler sampler && HasResult(trials[place])
                    && (Fit ??= SampleFit.For(system, limit.Token)) is { } fit)
                    trials[place] = trials[place] with { Fit = fit.Of(sampler, limit.Token) };
            }
        }
        catch (OperationCanceledException)
        {
            // The fit is an extra: a comparison without it stands.
        }
    }
}
