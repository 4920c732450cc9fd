namespace Headroom;

/// <summary>Decides whether additions meet all criteria at a peak, and says why a plan cannot be made.</summary>
internal sealed record Adequacy(ExpansionTrials Trials, Criterion[] Criteria)
{
    /// <summary>The distance from a limit, in standard errors, at which more samples would not change the verdict.</summary>
    private const double SureErrors = 5;

    /// <summary>Whether a limit that is missed by less than the sampling error counts as met.</summary>
    public bool IsLenient { get; init; }

    public Offers Offers => Trials.Offers;

    public IEnumerable<IndexLimit> IndexLimits => Criteria.OfType<IndexLimit>();

    /// <summary>Whether building more never turns met into missed.</summary>
    public bool IsMonotone => IndexLimits.All(limit => limit.IsMonotone);

    public bool IsMet(double peakMw, Additions built) => Missed(peakMw, built) is null;

    /// <summary>A mix that just meets a peak: as many of each as suffice, less what can be spared, dearest first. Null if none.</summary>
    public Additions? JustEnough(double peakMw)
    {
        if (LeastCount.From(0, Offers.MostOfAny, times => IsMet(peakMw, Offers.Even(times))) is not { } each)
            return null;
        Additions enough = Offers.Even(each);
        foreach (int kind in Offers.Kinds.OrderByDescending(Offers.Price))
            enough = enough.With(kind, Least(peakMw, enough, kind, enough[kind])!.Value);
        return enough;
    }

    /// <summary>The least count of one candidate, up to <paramref name="most"/>, that meets a peak beside the others.</summary>
    public int? Least(double peakMw, Additions others, int kind, int most) =>
        LeastCount.From(0, most, times => IsMet(peakMw, others.With(kind, times)));

    /// <summary>Why there is no plan: the first year that is not met with every candidate at its most.</summary>
    public HeadroomException Failure(IReadOnlyList<double> peaksMw)
    {
        Additions most = Offers.Even(int.MaxValue);
        foreach ((int year, double peakMw) in peaksMw.Index())
        {
            if (Missed(peakMw, most) is { } missed)
            {
                string why = Why(missed, peakMw, most);
                return new(Invariant($"{missed} cannot be met in year {year + 1}, at a peak of {peakMw:0.###} MW. {why}"));
            }
        }

        return new($"No sequence of additions meets {string.Join(" and ", Criteria.AsEnumerable())} in every year.");
    }

    /// <summary>A criterion that is not met. Rules come first, since they need no assessment.</summary>
    private Criterion? Missed(double peakMw, Additions built)
    {
        Trials.Cancellation.ThrowIfCancellationRequested();
        if (Criteria.OfType<ReserveLimit>().FirstOrDefault(rule => !rule.IsMetBy(Offers.Build(built), peakMw)) is { } broken)
            return broken;
        if (!IndexLimits.Any())
            return null;

        // Every limit is read, so that an index that cannot be given is refused at the first trial.
        Assessment assessment = Trials.AssessUntil(IsBeyondDoubt, peakMw, built);
        return IndexLimits.Where(limit => !IsMet(limit, assessment)).ToList().FirstOrDefault();
    }

    /// <summary>Whether one limit is surely missed, or all are surely met.</summary>
    private bool IsBeyondDoubt(Assessment rough)
    {
        if (!(rough.Sampling?.ShortSamples >= StoppingRule.LeastShortSamples))
            return false;
        Estimate[] excesses = [.. IndexLimits.Select(limit => limit.Excess(rough))];
        return excesses.Any(excess => excess.StandardError > 0 && excess.Value > SureErrors * excess.StandardError)
            || excesses.All(excess => excess.StandardError > 0 && excess.Value < -SureErrors * excess.StandardError);
    }

    private bool IsMet(IndexLimit limit, Assessment assessment) =>
        limit.IsMetBy(assessment) || (IsLenient && limit.IsWithinSamplingError(assessment));

    private string Why(Criterion missed, double peakMw, Additions most)
    {
        if (Offers.Count == 0)
        {
            return Offers.Idle.IsEmpty
                ? "Every candidate has a max_count of 0."
                : $"Building {Offers.Names(Offers.Idle)} never helps: it gives no power, or is never available.";
        }

        (Estimate before, Estimate after) = (Figure(Offers.Even(0)), Figure(most));
        string figure = missed is IndexLimit limit ? limit.Index.Key : "the peak that the rule allows, in MW,";
        string all = string.Join(", ", Offers.Kinds.Select(kind => Invariant($"{most[kind]:N0} of '{Offers.All[kind].Name}'")));
        bool isCapped = Offers.Kinds.Any(kind => Offers.All[kind].MaxCount == most[kind]);
        if (Math.Abs(after.Value - before.Value) <= 1e-9 * Math.Abs(before.Value))
        {
            return isCapped
                ? $"Building {Offers.Names(Offers.All)} never helps within max_count: with {all}, {figure} stays at {after}."
                : $"Building {Offers.Names(Offers.All)} never helps: with {all}, {figure} stays at {after}. Offer another candidate.";
        }

        return isCapped
            ? $"With all that max_count allows ({all}), {figure} is {after}. Raise max_count or offer another candidate."
            : $"Even with {all}, {figure} is {after}. Offer another candidate, or give a higher max_count to search further.";

        Estimate Figure(Additions built) => missed is IndexLimit index
            ? index.Measure(Trials.Assess(peakMw, built))
            : new(((ReserveLimit)missed).GreatestPeakMw(Offers.Build(built)));
    }
}
