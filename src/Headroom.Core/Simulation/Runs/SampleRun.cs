using System.Diagnostics;

namespace Headroom;

/// <summary>
/// Spreads the samples of a run over threads. They are handed out in order, in chunks, and a chunk that is begun is
/// finished, so whenever the run stops its samples are exactly the first so many.
/// </summary>
/// <param name="method">Gives the number of threads.</param>
/// <param name="effort">Roughly the nanoseconds that a sample takes.</param>
/// <param name="createWorker">Called once on each thread that takes part.</param>
internal sealed class SampleRun<TWorker>(MonteCarloMethod method, double effort, Func<TWorker> createWorker)
    where TWorker : class, ISampleWorker
{
    private const double ChunkEffort = 500_000;
    private static readonly TimeSpan ReportEvery = TimeSpan.FromSeconds(0.1);

    private readonly TWorker?[] workers = new TWorker?[method.Threads ?? Math.Min(Limits.Threads, Environment.ProcessorCount)];
    private readonly long chunk = (long)Math.Max(1, ChunkEffort / effort);

    /// <summary>Goes on from a sample, with a worker whose tally holds what was drawn before it.</summary>
    public SampleRun(MonteCarloMethod method, double effort, Func<TWorker> createWorker, TWorker first, long next)
        : this(method, effort, createWorker) => (workers[0], Samples) = (first, next);

    /// <summary>The number of the next sample, and so in a whole run how many have been drawn.</summary>
    public long Samples { get; private set; }

    /// <summary>The workers that have taken part, whose tallies together hold the samples.</summary>
    public IEnumerable<TWorker> Workers => workers.OfType<TWorker>();

    /// <summary>Draws until the rule says to stop; false if it was cancelled before that.</summary>
    /// <exception cref="OperationCanceledException">Cancelled before there were enough samples for a standard error.</exception>
    public bool Finish(StoppingRule rule, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        Draw(rule, (0, rule.Cap), null, progress, cancellation)
        || (Samples >= 2 ? false : throw new OperationCanceledException(cancellation));

    /// <summary>Draws until the rule says to stop or the range ends; false if it was cancelled before that.</summary>
    /// <param name="rule">Has no target unless the range is the whole run.</param>
    /// <param name="range">The samples of this part of the run.</param>
    /// <param name="pause">Called about so often, while no thread draws, and only once the rule has said to go on.</param>
    /// <param name="progress">Told how much of the range is done.</param>
    /// <param name="cancellation">Stops the work.</param>
    public bool Draw(
        StoppingRule rule,
        (long From, long To) range,
        (TimeSpan Every, Action Call)? pause,
        IProgress<WorkProgress>? progress,
        CancellationToken cancellation)
    {
        double expected = range.To;
        while (Samples < range.To)
        {
            long stop = Math.Min(range.To, rule.NextStop(Samples));
            DrawUntil(stop, progress is null ? pause?.Every : ReportEvery, cancellation);
            if (Samples == stop && rule.Target is not null)
            {
                ConvergenceTally tally = Convergence();
                if (rule.IsMet(tally, Samples))
                    break;
                expected = rule.ExpectedSamples(tally, Samples);
            }

            if (cancellation.IsCancellationRequested && Samples < range.To)
                return false;
            long drawn = rule.Batches.SamplesIn(Samples) - rule.Batches.SamplesIn(range.From);
            progress?.Report(new((Samples - range.From) / (expected - range.From), Invariant($"{drawn:N0} samples")));
            if (Samples < range.To)
                pause?.Call();
        }

        return true;
    }

    /// <summary>The main sums of all workers together.</summary>
    public ConvergenceTally Convergence()
    {
        ConvergenceTally total = new();
        foreach (TWorker worker in Workers)
            total.Add(worker.Convergence);
        return total;
    }

    private void DrawUntil(long stop, TimeSpan? pause, CancellationToken cancellation)
    {
        long next = Samples, began = Stopwatch.GetTimestamp();
        void Work(int thread)
        {
            TWorker worker = workers[thread] ??= createWorker();
            while (!cancellation.IsCancellationRequested)
            {
                long from = Interlocked.Add(ref next, chunk) - chunk;
                if (from >= stop)
                    return;
                worker.Draw(from, Math.Min(stop, from + chunk));
                if (Stopwatch.GetElapsedTime(began) > pause)
                    return;
            }
        }

        int threads = (int)Math.Min(workers.Length, (stop - Samples + chunk - 1) / chunk);
        if (threads == 1)
            Work(0);
        else
            Parallel.For(0, threads, Work);
        Samples = Math.Min(stop, next);
    }
}
