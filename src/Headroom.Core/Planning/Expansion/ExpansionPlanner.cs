namespace Headroom;

/// <summary>Runs an <see cref="ExpansionStudy"/> on one system: the plan, the deterministic plan beside it, and their risks.</summary>
internal sealed class ExpansionPlanner
{
    private readonly ExpansionStudy study;
    private readonly PowerSystem system;
    private readonly Offers offers;
    private readonly Adequacy adequacy;
    private readonly ExpansionTrials reported;
    private readonly double[] discountFactors;

    public ExpansionPlanner(
        ExpansionStudy study, PowerSystem system, Offers offers, AssessmentMethod method, CancellationToken cancellation)
    {
        (this.study, this.system, this.offers) = (study, system, offers);
        Criterion[] criteria = [.. study.Criteria];
        method = ExpansionTrials.Settle(method, offers, criteria, study.PeaksMw.Max(), cancellation);
        reported = new(offers, method, cancellation);
        adequacy = new(reported, criteria);
        if (method is ExactMethod exact && adequacy.IsMonotone)
            adequacy = adequacy with { Trials = new(offers, exact with { SkipsFrequency = true }, cancellation) };
        discountFactors = new double[study.PeaksMw.Count];
        for (int year = 0; year < discountFactors.Length; year++)
            discountFactors[year] = year == 0 ? 1 : discountFactors[year - 1] / (1 + study.DiscountPercent / 100);
    }

    public ExpansionPlan Plan(IProgress<WorkProgress>? progress)
    {
        Additions[] built = Search(adequacy, progress);
        Additions[] lenient = reported.IsSampled ? Search(adequacy with { IsLenient = true }) : built;
        ExpansionPlan plan = Describe(adequacy, built, lenient);
        List<string> warnings = [.. ExpansionWarnings.Of(plan, offers)];
        if (Rules() is [_, ..] rules)
        {
            Adequacy byRule = adequacy with { Criteria = rules };
            try
            {
                Additions[] ruled = Search(byRule);
                plan = plan with { Deterministic = Describe(byRule, ruled, ruled) };
            }
            catch (HeadroomException refusal)
            {
                warnings.Add($"There is no deterministic plan to compare: {refusal.Message}");
            }
        }

        return plan with { Warnings = warnings };
    }

    /// <summary>The rules of the plan to compare; none where the plan is itself deterministic.</summary>
    private Criterion[] Rules() => study.Rule is { } rule ? [rule]
        : !adequacy.IndexLimits.Any() ? []
        : [.. study.Criteria.Where(criterion => criterion is ReserveLimit).DefaultIfEmpty(Criterion.LargestUnit(plusPercent: 10))];

    private Additions[] Search(Adequacy test, IProgress<WorkProgress>? progress = null) =>
        new ExpansionSearch(test, study.PeaksMw, discountFactors, progress).Run();

    /// <summary>A year is in doubt if its own risk may miss a limit, or if the plan that forgives sampling error differs.</summary>
    private ExpansionPlan Describe(Adequacy test, Additions[] built, Additions[] lenient)
    {
        List<ExpansionYear> years = [];
        foreach ((int year, double peakMw) in study.PeaksMw.Index())
        {
            Additions now = built[year], earlier = year == 0 ? offers.Even(0) : built[year - 1];
            Additions added = new([.. offers.Kinds.Select(kind => now[kind] - earlier[kind])]);
            Dictionary<string, int> byName = system.Candidates.ToDictionary(candidate => candidate.Name, _ => 0);
            foreach (int kind in offers.Kinds)
                byName[offers.All[kind].Name] = added[kind];
            PowerSystem standing = offers.Build(now);
            Assessment before = reported.Assess(peakMw, earlier), after = reported.Assess(peakMw, now);
            years.Add(new(byName, before, after)
            {
                Year = year + 1,
                PeakMw = peakMw,
                UnitsAdded = offers.Kinds.Sum(kind => added[kind] * offers.All[kind].Equipment.Count),
                InstalledMw = standing.InstalledMw,
                StorageMw = standing.StorageMw,
                Investment = offers.HasCosts ? offers.Price(added) : null,
                IsWithinSamplingError = !now.Equals(lenient[year])
                    || test.IndexLimits.Any(limit => limit.IsWithinSamplingError(after) || !limit.IsMetBy(after)),
            });
        }

        return new(test.Criteria, years, offers.HasCosts ? years.Sum(year => year.Investment * discountFactors[year.Year - 1]) : null);
    }
}
