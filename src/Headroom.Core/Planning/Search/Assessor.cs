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

    /// <summary>Null for a method that draws none.</summary>
    public long? Samples => (method as MonteCarloMethod)?.Samples;

    /// <summary>How many passes over the samples, or exact assessments, have been made.</summary>
    public int Count { get; private set; }

    /// <summary>The method that <c>auto</c> chooses for all the systems together, set to spare work that is not read.</summary>
    /// <exception cref="HeadroomException">The method refuses one of the systems.</exception>
    public static AssessmentMethod Resolve(AssessmentMethod method, bool readsFrequency, params PowerSystem[] systems)
    {
        if (method is AutomaticMethod automatic)
        {
            AssessmentMethod[] chosen = [.. systems.Select(automatic.Choose)];
            method = chosen.FirstOrDefault(choice => choice is MonteCarloMethod) ?? chosen[0];
        }

        if (systems.Select(method.Refusal).FirstOrDefault(reason => reason is not null) is { } refusal)
            throw new HeadroomException(refusal);
        return method;
    }

    /// <summary>Whether another seed could give other indices.</summary>
    public bool IsRandom(PowerSystem system) => method is MonteCarloMethod
        && (method is not SequentialSimulation || system.Load is not LoadSeries || system.Uncertainty is not null
            || system.Equipment.Any(item => item.Outage.CanFail || item is GeneratingUnit { States: not null }));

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
