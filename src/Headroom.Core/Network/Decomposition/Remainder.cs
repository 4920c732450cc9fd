namespace Headroom;

/// <summary>Completes a <see cref="Partition"/> that did not finish, by sampling the sets that it left.</summary>
internal static class Remainder
{
    /// <summary>The system's precision may be met at once, while the areas' shares still need samples.</summary>
    private const long FewestSamples = 16_000;

    public static Assessment Assess(
        Partition partition, MonteCarloMethod method, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        StateModel model = partition.Model;
        SetPool[] pools = [new(partition.Unclassified), new(partition.Unresolved), new(partition.Unshared)];
        double effort = 3 * (500 + 8 * model.SolvingEffort), whole = pools.Sum(pool => pool.Probability);
        bool givesEnergy = model.GivesEnergy;
        StoppingRule rule = new(method, effort, givesEnergy);
        StoppingRule first = new(method with { Samples = Math.Min(rule.Cap, FewestSamples), Precision = null }, effort, givesEnergy);
        SampleRun<RemainderWorker> run = new(method, effort, () => new(partition, pools, method));
        bool finished = run.Finish(first, null, cancellation) && run.Finish(rule, progress, cancellation);

        long count = run.Samples;
        DecompositionSummary summary = partition.Summarize();
        Assessment result = model.ToAssessment(method.Name, area =>
        {
            int place = StateRisk.PlaceOf(area);
            Estimate Total(double known, Func<RemainderWorker, Moments> of, double unseen = 0)
            {
                Moments sum = default;
                foreach (RemainderWorker worker in run.Workers)
                    sum.Add(of(worker));
                Estimate part = sum.Mean(count).Times(whole);
                return new(known + part.Value, part.StandardError > 0 ? part.StandardError : unseen / count);
            }

            // Samples that all agree do not make a figure exact, so the system then has the error of one sample.
            RiskSums known = partition.Known[place];
            double open = area is null ? summary.UnclassifiedProbability : 0;
            Estimate share = Total(known.Short, worker => worker.Tallies[place].Share, open);
            (Estimate? least, Estimate? most) = (summary.Lower.ExpectedDemandNotServed, summary.Upper.ExpectedDemandNotServed);
            double gap = area is null ? most?.Value - least?.Value ?? 0 : 0;
            Estimate mw = Total(known.Unserved / Milliwatts.PerMw, worker => worker.Tallies[place].UnservedMw, gap);
            if (gap > 0)
                mw = new(Math.Clamp(mw.Value, least!.Value.Value, most!.Value.Value), mw.StandardError);
            return model.ToIndices(
                area,
                new(Math.Min(1, share.Value), share.StandardError),
                mw,
                Total(known.PeakDays, worker => worker.Tallies[place].PeakDays));
        });
        result = rule.Describe(result, run.Convergence(), count, interrupted: !finished, ofRemainder: true);
        return result with
        {
            Decomposition = summary,
            Note = summary.UnclassifiedSets > 0 ? "The decomposition did not finish, and the sets that it left were sampled."
                : partition.Unresolved.Length > 0 ? "The system's lolp is exact. Its eue and the areas are sampled in part."
                : "The system's indices are exact. The areas' shares are sampled in part.",
        };
    }
}
