namespace Headroom;

/// <summary>
/// Assesses the systems of one round of a search, all by one method and, under simulation, on the same samples. So
/// they share their random histories, and the risk is a fixed function of the system.
/// </summary>
internal sealed class Assessor(AssessmentMethod method, IProgress<WorkProgress>? progress, CancellationToken cancellation)
{
    /// <summary>With fewer short samples, a normal interval does not cover 95% of the time.</summary>
    public const int LeastShortSamples = 30;

    /// <summary>Outage tables drop their least probable rows, so a chance of shortfall below this has no sure digits.</summary>
    public const double LeastProbability = 1e-17;

    /// <summary>Enough for a standard error that is itself right to about a tenth.</summary>
    private const int Batches = 40;

    private bool hasSampled;

    /// <summary>Null for a method that draws none.</summary>
    public long? Samples => method.AsSampler()?.Samples;

    /// <summary>How many passes over the samples, or exact assessments, have been made.</summary>
    public int Count { get; private set; }

    /// <summary>Whether another seed could give other indices. A decomposition is exact until it has had to sample.</summary>
    public bool IsRandom(PowerSystem system) => method.AlwaysSamples(system) || (method is DecompositionMethod && hasSampled);

    /// <summary>Assesses each of a family of systems at most once.</summary>
    public Func<double, Assessment> Along(Func<double, PowerSystem> systemAt)
    {
        Dictionary<double, Assessment> known = [];
        return mw => known.TryGetValue(mw, out Assessment? assessment) ? assessment : known[mw] = Assess(systemAt(mw));
    }

    /// <summary>Leaves out the risk of each step, which a long load would make too large to keep for every point.</summary>
    public Assessment Assess(PowerSystem system) => Finish(method, system, Begin()) with { Steps = null };

    /// <summary>The risk in each of several independent, consecutive batches of the samples.</summary>
    public double[] InBatches(PowerSystem system, Func<Assessment, double> riskOf)
    {
        MonteCarloMethod sampler = (MonteCarloMethod)method;
        int count = (int)Math.Min(Batches, Samples!.Value / 2);
        IProgress<WorkProgress>? pass = Begin();
        double[] risks = new double[count];
        for (int batch = 0; batch < count; batch++)
        {
            long from = Samples.Value * batch / count, to = Samples.Value * (batch + 1) / count;
            MonteCarloMethod part = sampler with { Samples = to - from, FirstSample = sampler.FirstSample + from };
            risks[batch] = riskOf(Finish(part, system, PartOfWork.Of(pass, batch, count)));
        }

        return risks;
    }

    /// <summary>An interrupted run has other samples than the rest, and so is of no use.</summary>
    private Assessment Finish(AssessmentMethod runner, PowerSystem system, IProgress<WorkProgress>? pass)
    {
        cancellation.ThrowIfCancellationRequested();
        Assessment assessment = runner.Assess(system, pass, cancellation);
        hasSampled |= assessment.Sampling is not null;
        return assessment.Interrupted ? throw new OperationCanceledException(cancellation) : assessment;
    }

    private Pass? Begin()
    {
        Count++;
        Pass? pass = progress is null ? null : new(progress, Count, Samples);
        pass?.Report(new(0, ""));
        return pass;
    }

    /// <summary>The number of passes is not known in advance, so each takes a tenth of what is left of the bar.</summary>
    private sealed class Pass(IProgress<WorkProgress> whole, int number, long? samples) : IProgress<WorkProgress>
    {
        public void Report(WorkProgress value) => whole.Report(new(
            1 - Math.Pow(0.9, number - 1 + value.Fraction),
            samples is null ? Invariant($"assessment {number}") : Invariant($"pass {number} over {samples:N0} samples")));
    }
}
