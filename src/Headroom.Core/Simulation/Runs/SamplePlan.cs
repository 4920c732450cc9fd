using System.Diagnostics;

namespace Headroom;

/// <summary>A run that is ready to be drawn: at once, or in parts that are saved.</summary>
/// <param name="method">Gives the name and the number of threads.</param>
/// <param name="frame">What the result needs of the system.</param>
/// <param name="rule">When the run ends.</param>
/// <param name="effort">Roughly the nanoseconds that a batch takes.</param>
/// <param name="createWorker">Creates the worker of one thread, and names the tally that it fills.</param>
internal sealed class SamplePlan(
    MonteCarloMethod method, ResultFrame frame, StoppingRule rule, double effort, Func<SamplePlan.Worker> createWorker)
{
    /// <summary>Where saving is slow it is done less often, so that it takes no more than one part in so many of the time.</summary>
    private const int WorkPerSaving = 20;

    public Assessment Assess(IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        SampleRun<Worker> run = new(method, effort, createWorker);
        bool finished = run.Finish(rule, progress, cancellation);
        return rule.Describe(Total(run.Workers), method.Name, run.Samples, interrupted: !finished);
    }

    /// <summary>A shard of which nothing is drawn yet.</summary>
    /// <exception cref="HeadroomException">There are more shards than batches.</exception>
    public RunPart Begin(RunKey key, Shard shard)
    {
        Require.That(
            shard.Count <= rule.Cap,
            Invariant($"This run of {rule.Batches.SamplesIn(rule.Cap):N0} samples cannot be cut into {shard.Count:N0} shards; ")
                + Invariant($"expected at most {rule.Cap:N0}."));
        return new(key, shard, rule, frame, Done: 0, IsFinished: false, TallyStream.Write(frame.NewTally()));
    }

    /// <summary>Draws the rest of a part, or until it is cancelled, and returns how far it came.</summary>
    /// <param name="part">Of this run.</param>
    /// <param name="save">Given the part so far, now and then.</param>
    /// <param name="saveEvery">How often.</param>
    /// <param name="progress">Told how far the part has come.</param>
    /// <param name="cancellation">Stops the work.</param>
    public RunPart Continue(
        RunPart part, Action<RunPart> save, TimeSpan saveEvery, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Require.That(
            part.Rule.Batches == rule.Batches,
            "The checkpoint was begun with another default cap on samples. Finish it with the release that began it, or delete it.");
        Worker first = createWorker();
        TallyStream.Add(part.Tally, first.Tally);
        (long from, long to) = part.Shard.Within(part.Rule.Batches);
        SampleRun<Worker> run = new(method, effort, createWorker, first, from + part.Done);
        RunPart Reached(bool isFinished) =>
            part with { Frame = frame, Done = run.Samples - from, IsFinished = isFinished, Tally = TallyStream.Write(Total(run.Workers)) };

        (long saved, TimeSpan wait) = (Stopwatch.GetTimestamp(), saveEvery);
        void SaveIfDue()
        {
            long now = Stopwatch.GetTimestamp();
            if (Stopwatch.GetElapsedTime(saved, now) < wait)
                return;
            save(Reached(isFinished: false));
            saved = Stopwatch.GetTimestamp();
            wait = TimeSpan.FromTicks(Math.Max(saveEvery.Ticks, WorkPerSaving * Stopwatch.GetElapsedTime(now, saved).Ticks));
        }

        return Reached(run.Draw(part.Rule, (from, to), (saveEvery / 3, SaveIfDue), progress, cancellation));
    }

    private ITally Total(IEnumerable<Worker> workers)
    {
        ITally total = frame.NewTally();
        foreach (Worker worker in workers)
            TallyStream.Add(TallyStream.Write(worker.Tally), total);
        return total;
    }

    /// <summary>What draws the samples of one thread, with the tally that it fills.</summary>
    internal sealed record Worker(ISampleWorker Drawer, ITally Tally) : ISampleWorker
    {
        public ConvergenceTally Convergence => Tally.Convergence;

        public void Draw(long from, long to) => Drawer.Draw(from, to);
    }
}
