namespace Headroom;

/// <summary>A <see cref="SitingStudy"/> of one system, checked: what every search is given.</summary>
internal sealed class SitingProblem
{
    /// <summary>With no more plans than this, a closer bound on the investment is not worth its trials.</summary>
    private const int FewPlans = 100;

    private PlanTrials? trials;

    /// <summary>The budget, where it was lowered to a figure that was sampled or approximated and so may be too low.</summary>
    private double doubtfulBudget = double.PositiveInfinity;

    public SitingProblem(SitingStudy study, PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        (Study, System, Progress, Cancellation) = (study, system.WithCandidates(), progress, cancellation);
        bool givesEnergy = system.Load.EnergyMwh is not null;
        Objective = study.Objective ?? (Damage is not null ? SitingObjective.Cost
            : givesEnergy ? SitingObjective.UnservedEnergy : SitingObjective.LossOfLoadProbability);
        bool isCost = Objective == SitingObjective.Cost;
        Require.That(Enum.IsDefined(Objective), "The objective is none of lolp, eue and cost.");
        Require.That(
            isCost || study.Add is not null || study.Budget is not null || system.Candidates.IsEmpty,
            "Nothing limits the plan. Give --add N or --budget B, or use --objective cost with --damage.");
        Choices = new(system, study.Add, study.Budget ?? (study.Add is null ? double.PositiveInfinity : null));
        Require.That(
            !isCost || Damage is not null,
            "The objective cost needs the cost of outages. Give --damage flat:PER_MWH or exp:A,B,C.");
        Require.That(
            givesEnergy || (Objective == SitingObjective.LossOfLoadProbability && Damage is null),
            "A load of daily peaks gives no unserved energy, and so no outage cost. Use --objective lolp without --damage.");
        if (isCost)
            PlanChoices.RequireCosts(Choices.Candidates);
        Require.That(
            isCost || Choices.Most.Max() <= PlanChoices.MostBuilds,
            Invariant($"The budget would build a candidate over {PlanChoices.MostBuilds:N0} times. ")
                + "Give it in the currency of the candidates' costs, or give them a max_count.");
        EveryKind = Choices.Build(Choices.EachOnce);
        if (Damage is { PerMwh: null } && DurationCost.Refusal(EveryKind) is { } reason)
            throw new HeadroomException(reason);
        Assessor = new(this);
    }

    public SitingStudy Study { get; }

    /// <summary>The system as it is, without its candidates.</summary>
    public PowerSystem System { get; }

    /// <summary>The system with each candidate built once, which a method must be able to represent.</summary>
    public PowerSystem EveryKind { get; }

    public PlanChoices Choices { get; }

    public SitingObjective Objective { get; }

    public Damage? Damage => Study.Damage;

    /// <summary>Whether the objective depends on the durations of states, and so is no function of an index.</summary>
    public bool WeighsDurations => Objective == SitingObjective.Cost && Damage!.PerMwh is null;

    public long Seed => (Study.Method as MonteCarloMethod)?.Seed ?? 1;

    public IProgress<WorkProgress>? Progress { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Gives the figures that are reported.</summary>
    public PlanAssessor Assessor { get; }

    /// <summary>Gives the figures that guide a search.</summary>
    public PlanTrials Trials => trials ??= new(this);

    /// <summary>
    /// The objective of a plan from its risk: the probability of a shortfall where that is the objective, else mean MW.
    /// </summary>
    public Estimate ObjectiveOf(int[] plan, Estimate risk) => Objective switch
    {
        SitingObjective.LossOfLoadProbability => risk,
        SitingObjective.UnservedEnergy => risk.Times(System.Load.PeriodHours),
        _ => WithInvestment(plan, risk.Times(System.Load.PeriodHours * Damage!.PerMwh!.Value)),
    };

    public Estimate WithInvestment(int[] plan, Estimate outageCost) =>
        new(Choices.Investment(plan) + outageCost.Value, outageCost.StandardError);

    /// <summary>
    /// Where cost is weighed freely or under a budget, the best plan invests no more than any plan costs in all. That
    /// bound becomes the budget, though never one that shuts out every candidate, so that there are plans to compare.
    /// </summary>
    public void BoundInvestment(SearchLog log)
    {
        if (Objective != SitingObjective.Cost || Choices.Add is not null)
            return;
        double cheapest = Choices.Candidates.Min(candidate => candidate.Cost!.Value);
        void Bound(Estimate total, bool isExact)
        {
            double bound = Math.Max(cheapest, total.Value + 4 * total.StandardError);
            if (bound < Choices.Investment(Choices.Most) && bound < Choices.Budget && !isExact)
                doubtfulBudget = bound;
            Choices.Lower(bound);
        }

        SitingPlan baseCase = Assessor.BaseCase(Cancellation);
        Estimate unbuilt = baseCase.Measure(Objective);
        Bound(unbuilt, WeighsDurations ? Assessor.IsDamageExact : Assessor.IsExact(baseCase.Assessment));
        log.Ranked = [Choices.Nothing];
        if (PlanList.Of(this, FewPlans) is not null)
            return;
        Bound(Trials.Value(GreedyPlan.Find(this, Trials, log)), Trials.IsExact);
        log.Ranked = [.. log.Ranked.Where(Choices.IsPlan)];
    }

    /// <summary>
    /// Logs that the first plan, whose objective is at most the one given, is the best within the bound on investment.
    /// That proves it the best of all unless the bound was too low.
    /// </summary>
    public void Prove(SearchLog log, double objective)
    {
        log.IsProvenBest = objective <= doubtfulBudget;
        if (!log.IsProvenBest)
        {
            log.Warnings.Add(Invariant($"Plans that invest over {doubtfulBudget:G4} were left out on an estimate of the outage ")
                + "cost, and one may be better. Raise --samples, or use --method auto.");
        }
    }
}
