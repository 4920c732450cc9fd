namespace Headroom;

/// <summary>What the planning studies must know of a method: which to run, whether it is random, and how far to trust it.</summary>
internal static class StudyMethod
{
    /// <summary>One method for all the systems of a study, never <c>auto</c>, set to give what the criteria need.</summary>
    /// <exception cref="HeadroomException">The method refuses one of the systems.</exception>
    public static AssessmentMethod For(
        this AssessmentMethod method, IReadOnlyCollection<Criterion> criteria, params PowerSystem[] systems)
    {
        method = Criterion.Prepare(method, criteria);
        if (method is AutomaticMethod automatic)
        {
            bool simulates = criteria.Any(criterion => criterion is IndexLimit { NeedsSequence: true })
                && systems[0].Load is LoadSeries { IsDailyPeaks: false };
            AssessmentMethod[] chosen = simulates ? [automatic.Simulation()] : [.. systems.Select(automatic.Choose)];
            method = chosen.FirstOrDefault(choice => choice is MonteCarloMethod) ?? chosen[0];
        }

        if (systems.Select(method.Refusal).FirstOrDefault(reason => reason is not null) is { } refusal)
            throw new HeadroomException(refusal);
        return method is PopulationSearch search ? search.ForStudyOf(systems[0]) : method;
    }

    /// <summary>Null for a method that draws no samples. Those of a population are the states that it may visit.</summary>
    public static MonteCarloMethod? AsSampler(this AssessmentMethod method) =>
        method is PopulationSearch ? null : method as MonteCarloMethod;

    /// <summary>Whether the indices are estimates for certain. Only its result tells whether a decomposition had to sample.</summary>
    public static bool AlwaysSamples(this AssessmentMethod method, PowerSystem system) => method.AsSampler() switch
    {
        null or DecompositionMethod => false,
        SequentialSimulation => system.Load is not LoadSeries || system.Uncertainty is not null
            || system.Equipment.Any(item => item.CanLose),
        _ => true,
    };

    public static HeadroomException CannotShow(IndexLimit noRisk) =>
        new($"No number of samples can show that {noRisk} is met. Allow some risk, or use an exact method.");

    /// <summary>Runs a search. Where it fails by a bound or an approximation, the fault may be the method's, and that is said.</summary>
    public static T Searching<T>(this AssessmentMethod method, Func<T> search)
    {
        try
        {
            return search();
        }
        catch (HeadroomException refusal) when (method is PopulationSearch or CumulantMethod)
        {
            string doubt = method is PopulationSearch
                ? "The population method gives only lower bounds of the risk"
                : "The cumulant method is an approximation, and leaves out an index for which it finds an impossible value";
            throw new HeadroomException($"{refusal.Message} {doubt}, so try --method auto first.", refusal);
        }
    }

    /// <summary>The warnings of one assessment, but for those of a lower bound, which <see cref="Bound"/> sums up.</summary>
    public static IReadOnlyList<string> OwnWarnings(this Assessment assessment) =>
        assessment.Search is null ? assessment.Warnings : [];

    /// <summary>A warning of what follows for a study, if its assessments are lower bounds.</summary>
    public static IEnumerable<string> Bound(IEnumerable<Assessment> assessments, string consequence)
    {
        if (assessments.Max(assessment => assessment.UnseenProbability) is { } unseen)
        {
            yield return $"The population method gives lower bounds of the risk, so {consequence}. The true lolp is higher by at most "
                + Invariant($"{Math.Max(unseen, PopulationSearch.Rounding):G3}, the probability of the states not seen.");
        }
    }
}
