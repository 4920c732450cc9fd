namespace Headroom;

/// <summary>
/// Perturbation analysis (Jirutitijaroen, 2007, section 3.3.2). One simulation finds the short states, and each is solved
/// again with firm capacity added in each area. The plan comes from adding the candidates to the same states, one by one.
/// </summary>
internal sealed record PerturbationSearch : SitingSearch
{
    private const int MostSteps = 4, MostAreas = 100, FewShortStates = 1_000;

    public override string Name => "perturbation";

    internal override void Check(SitingProblem problem) => Refuse(
        (problem.EveryKind.Parts & ~StateModel.Represents) is not SystemParts.None and var foreign
            ? $"cannot represent {foreign.Describe()}."
        : problem.WeighsDurations ? "cannot weigh damage by duration."
        : problem.System.Load.Areas.Length > MostAreas ? Invariant($"takes up to {MostAreas} areas.")
        : null);

    internal override void Run(SitingProblem problem, SearchLog log)
    {
        ImmutableArray<string> areas = problem.System.Load.Areas;
        ShortStates states = ShortStates.Sampled(problem);
        log.Figures.Add(new("sampled_states", "States sampled", states.Samples));
        log.Figures.Add(new("short_states", "States that were short", states.Count));
        if (states.Count < FewShortStates)
            log.Warnings.Add(
                Invariant($"Only {states.Count} sampled states were short, so the plan and the changes in risk are rough."));
        PlanTrials trials = new(problem, states);
        GreedyPlan.Find(problem, trials, log);
        IdleBuilds.Drop(problem, trials, log);

        SearchColumn[] added = [new("area", "Added in"), new("added_mw", "Firm capacity", "MW")];
        SearchColumn[] changes = [new("lolp_change", "Change in lolp"), new("edns_change", "Change in edns", "MW")];
        SearchTable system = new("perturbation", "Change in the system's risk", [.. added, .. changes]);
        SearchTable shares =
            new("perturbation_areas", "Change in each area's risk", [.. added, new("affected_area", "Area"), .. changes]);
        bool givesPower = problem.System.Load.EnergyMwh is not null;
        double stepMw = StepMw(problem.Choices);
        int steps = Math.Clamp(problem.Choices.Most.Max(), 1, MostSteps);
        foreach ((int area, string name) in areas.Index())
        {
            for (int step = 1; step <= steps; step++)
            {
                problem.Cancellation.ThrowIfCancellationRequested();
                foreach ((int place, (Estimate share, Estimate mw)) in Changes(states, area, step * stepMw).Index())
                {
                    if (place == 0)
                        system.Rows.Add([name, step * stepMw, share, givesPower ? mw : null]);
                    else if (step == 1 && (share.Value != 0 || mw.Value != 0))
                        shares.Rows.Add([name, stepMw, areas[place - 1], share, givesPower ? mw : null]);
                }
            }
        }

        log.Tables.AddRange(areas.Length > 1 ? [system, shares] : [system]);
    }

    /// <summary>The smallest candidate unit, or without any the smallest tie.</summary>
    private static double StepMw(PlanChoices choices) => choices.Candidates
        .Select(item => (IsTie: item.Equipment is Tie, Mw: item.Equipment.Figures.Max(mw => mw.Nominal) * item.Equipment.Count))
        .Where(item => item.Mw > 0).DefaultIfEmpty((IsTie: true, Mw: 1)).Min().Mw;

    /// <summary>
    /// The changes in probability and in mean power of the system and then of each area, with the errors of paired samples.
    /// </summary>
    private static (Estimate Share, Estimate Mw)[] Changes(ShortStates states, int area, double addedMw)
    {
        int places = states.Model.AreaCount > 1 ? states.Model.AreaCount + 1 : 1;
        double[] capacity = new double[states.Model.ChannelCount], before = new double[places], after = new double[places];
        var sums = new (double Share, double ShareSquares, double Mw, double MwSquares)[places];
        void Solve(LoadState load, double[] unserved)
        {
            unserved[0] = states.Solver.Solve(capacity, load);
            for (int place = 1; place < places; place++)
            {
                double own = unserved[0] > 0 ? states.Solver.Unserved[place - 1] : 0;
                unserved[place] = own >= Milliwatts.LeastShortfall ? own : 0;
            }
        }

        for (int state = 0; state < states.Count; state++)
        {
            states.CopyCapacity(state, capacity);
            Solve(states[state].Load, before);
            capacity[area] += Milliwatts.Of(addedMw);
            Solve(states[state].Load, after);
            for (int place = 0; place < places; place++)
            {
                double share = Math.Sign(after[place]) - Math.Sign(before[place]);
                double mw = (after[place] - before[place]) / Milliwatts.PerMw;
                ref var sum = ref sums[place];
                sum = (sum.Share + share, sum.ShareSquares + share * share, sum.Mw + mw, sum.MwSquares + mw * mw);
            }
        }

        double count = states.Samples;
        Estimate Mean(double sum, double squares) =>
            new(sum / count, Math.Sqrt(Math.Max(0, squares - sum * sum / count) / (count - 1) / count));
        return Array.ConvertAll(sums, sum => (Mean(sum.Share, sum.ShareSquares), Mean(sum.Mw, sum.MwSquares)));
    }
}
