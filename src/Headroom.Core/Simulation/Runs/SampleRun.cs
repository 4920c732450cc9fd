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

    /// <summary>How many samples have been drawn.</summary>
    public long Samples { get; private set; }

    /// <summary>The workers that have taken part, whose tallies together hold the samples.</summary>
    public IEnumerable<TWorker> Workers => workers.OfType<TWorker>();

    /// <summary>Draws until the rule says to stop; false if it was cancelled before that.</summary>
    /// <exception cref="OperationCanceledException">Cancelled before there were enough samples for a standard error.</exception>
    public bool Finish(StoppingRule rule, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        double expected = rule.Cap;
        while (Samples < rule.Cap)
        {
            long stop = rule.NextStop(Samples);
            DrawUntil(stop, progress is null ? null : ReportEvery, cancellation);
            if (Samples == stop && rule.Target is not null)
            {
                ConvergenceTally tally = Convergence();
                if (rule.IsMet(tally, Samples))
                    break;
                expected = rule.ExpectedSamples(tally, Samples);
            }

            if (cancellation.IsCancellationRequested && Samples < rule.Cap)
                return Samples >= 2 ? false : throw new OperationCanceledException(cancellation);
            progress?.Report(new(Samples / expected, Invariant($"{rule.Batches.SamplesIn(Samples):N0} samples")));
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
