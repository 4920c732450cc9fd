namespace Headroom.Formats;

/// <summary>Describes how an assessment stands against criteria.</summary>
internal static class CriteriaResult
{
    /// <param name="criteria">With none, there is nothing to describe.</param>
    /// <param name="assessment">What they judge.</param>
    /// <param name="system">The system assessed, which only a rule on the reserve needs.</param>
    /// <exception cref="HeadroomException">The assessment lacks an index that is limited.</exception>
    public static ResultObject? Describe(Criterion[] criteria, Assessment assessment, PowerSystem? system)
    {
        bool IsMet(Criterion criterion) => criterion.IsMetBy(system!, assessment);
        ResultObject Row(Criterion criterion) => new()
        {
            { "criterion", "Criterion", criterion.ToString() },
            criterion is IndexLimit limit ? Figures(limit, assessment) : Figures(((ReserveLimit)criterion).Rule, system!),
            { "met", "Met", IsMet(criterion) },
            { "in_doubt", "In doubt", criterion is IndexLimit limited && IsInDoubt(limited, assessment) },
        };
        return criteria is [] ? null : new()
        {
            { "criteria_met", "Criteria met", criteria.All(IsMet), Views.Detail },
            { "criteria", "Against the criteria", new ResultTable(Array.ConvertAll(criteria, Row)) },
        };
    }

    private static ResultObject Figures(IndexLimit limit, Assessment assessment) => Figures(
        new ResultEstimate(limit.Measure(assessment), limit.Index.Unit == "" ? 1 : double.MaxValue),
        limit.Value,
        limit.Unit);

    private static ResultObject Figures(ReserveRule rule, PowerSystem system) =>
        Figures(new ResultEstimate(new(system.InstalledMw - system.Load.PeakMw)), rule.RequiredReserveMw(system), "MW");

    private static ResultObject Figures(ResultEstimate found, double limit, string unit) =>
        new() { { "value", "Value", found }, { "limit", "Limit", limit }, { "unit", "Unit", unit } };

    /// <summary>Whether a more precise computation could decide otherwise.</summary>
    private static bool IsInDoubt(IndexLimit limit, Assessment assessment)
    {
        if (limit.IsWithinSamplingError(assessment))
            return true;

        // The error of a series has no bound, and a search that warns has found only part of the risk.
        bool isPartial = assessment is { Method: "population", Warnings.Count: > 0 };
        if (assessment.Method == "cumulant" || (isPartial && limit.IsMetBy(assessment)))
            return true;
        if (assessment.Grid is { } grid && limit.Index.Of(grid.Lower) is not null && limit.Index.Of(grid.Upper) is not null)
            return limit.IsMetBy(assessment with { Indices = grid.Lower }) != limit.IsMetBy(
                assessment with { Indices = grid.Upper });
        if (assessment is not { Sampling.ShortfallChanceUpper95: { } chance, Indices.LossOfLoadProbability.Value: 0 })
            return false;

        // No shortfall was seen. At worst, each sample that may yet be short is so from its start to its end.
        double hours = limit.IsPerYear ? Load.HoursPerYear : assessment.PeriodHours;
        return limit.Index.Key switch
        {
            "lolp" => chance > limit.Value,
            "lolh" => chance * hours > limit.Value,
            "lole_daily_peak" or "lold" => chance * hours / 24 > limit.Value,
            _ => limit.Index.Key is not ("p_healthy" or "p_marginal"),
        };
    }
}
