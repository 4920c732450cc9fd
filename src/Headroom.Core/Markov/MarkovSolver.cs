namespace Headroom;

/// <summary>Works out the exact figures of a <see cref="MarkovStudy"/>.</summary>
internal sealed class MarkovSolver
{
    private const double LongestYears = 1e250;

    private readonly MarkovChain chain;
    private readonly int[] all;
    private readonly CancellationToken cancellation;

    public MarkovSolver(CostedChain model, MarkovStudy study, CancellationToken cancellation)
    {
        (Model, chain, this.cancellation) = (model, model.Chain, cancellation);
        all = [.. Enumerable.Range(0, chain.States.Length)];
        List<int[]> closed = chain.ClosedClasses();
        int[] failed = study.Failed.Count == 0 && closed is [[_]] && all.Length > 1
            ? closed[0]
            : [.. study.Failed.Select(name => model.Find(name, "failed")).Distinct().Order()];
        IsFailed = Array.ConvertAll(all, failed.Contains);
        RequireOneEnding(closed);
        Start = study.Start is null ? Array.IndexOf(IsFailed, false) : model.Find(study.Start, "starting");
        Require.That(Start >= 0, "Every state counts as failed; expected at least one that works.");
        Require.That(!IsFailed[Start], $"The starting state '{study.Start}' counts as failed; expected one that works.");
        Solution = new(
            [.. chain.States.Select(name => new MarkovState(name))],
            chain.States[Start],
            [.. failed.Select(state => chain.States[state])]);

        // A slip in the spelling of a state looks just like these.
        if (study.Failed.Count == 0 && failed.Length > 0)
            Warn($"{model.List(failed)} is never left, so it is taken as the failed state.");
        else if (closed is [int[] end] && end.Length < all.Length && !end.All(state => IsFailed[state]))
            Warn($"The chain leaves {model.List(all.Except(end))} for good, so the long run is that of {model.List(end)} alone.");

        double[]? stays = failed.Length > 0 ? AddFirstFailure(failed) : null;
        AddLongRun(closed.Count == 1 ? chain.SteadyState(closed[0][0], cancellation) : Endings(closed));
        if (stays is not null && model.HasCosts)
            Solution.CostToFailure = all.Where(state => !IsFailed[state]).Sum(state => stays[state] * model.CostRates[state]);
    }

    public CostedChain Model { get; }

    public bool[] IsFailed { get; }

    public int Start { get; }

    public MarkovSolution Solution { get; }

    public void Warn(string warning) => Solution.Warnings = Solution.Warnings.Add(warning);

    public void AddTimes(ImmutableArray<double> times, IProgress<WorkProgress>? progress)
    {
        double[][] Follow(MarkovChain followed, string status) =>
            new Transient(followed, cancellation).At(Start, times, share => progress?.Report(new(share, status)));

        double[][] chances = Follow(chain, "probabilities over time");
        Solution.TimesYears = times;
        foreach (int state in all)
            Solution.States[state].ProbabilityOverTime = [.. chances.Select(row => row[state])];
        if (Solution.Failed.IsEmpty)
            return;
        if (all.Any(state => IsFailed[state] && chain.DepartureRate(state) > 0))
            chances = Follow(chain.StoppedAt(IsFailed), "reliability over time");
        Solution.Reliability = [.. chances.Select(row => Share(row, failed: false))];
        Solution.Unreliability = [.. chances.Select(row => Share(row, failed: true))];
    }

    private double Share(double[] chances, bool failed) =>
        Math.Min(1, chances.Where((_, state) => IsFailed[state] == failed).Sum());

    /// <summary>Several ways to fail for good are one ending, whose shares follow from the start.</summary>
    private void RequireOneEnding(List<int[]> closed)
    {
        if (closed.Count == 1 || closed.TrueForAll(members => members is [int end] && IsFailed[end]))
            return;
        string classes = string.Join(" and ", closed.Take(5).Select(members => $"{{{Model.List(members)}}}"));
        throw new HeadroomException(
            Invariant($"The chain has {closed.Count} closed classes, groups of states that are never left, ")
            + $"so it has no one steady state: {classes}{(closed.Count > 5 ? " and more" : "")}. "
            + "Check the spelling of the states, or add the transitions that join them"
            + (closed.TrueForAll(members => members.Length == 1) ? ", or name each as a failed state." : "."));
    }

    private double[] Endings(List<int[]> closed)
    {
        StateReduction reduction = new(chain, [.. closed.Select(members => members[0])], new bool[all.Length], cancellation);
        return [.. reduction.Stays(Start).Select((chance, state) => chain.DepartureRate(state) > 0 ? 0 : chance)];
    }

    private double[]? AddFirstFailure(int[] failed)
    {
        bool[] canFail = new bool[all.Length], maySurvive = [.. IsFailed];
        chain.Spread(failed, backward: true, canFail);
        string failure = $"Failure ({Model.List(failed)})", start = $"'{Solution.Start}'";
        Require.That(
            canFail[Start],
            $"{failure} cannot be reached from {start}; expected transitions with rates above 0 that lead to it.");
        int[] safe = Array.FindAll(all, state => !canFail[state]);
        chain.Spread(safe, backward: true, maySurvive);
        Require.That(
            !maySurvive[Start],
            $"{failure} cannot be reached from {Model.List(safe)}, where the chain may end up from {start}, so the mean time to "
            + "failure is infinite. Add the transitions that lead on, or name those states as failed too.");

        StateReduction reduction = new(chain, failed, maySurvive, cancellation);
        double[] years = reduction.MeanTimesToRoots(), stays = reduction.Stays(Start);
        bool fits = years[Start] < LongestYears;
        foreach (int state in all.Where(state => !IsFailed[state]))
        {
            Solution.States[state].MeanYearsToFailure = years[state] < LongestYears ? years[state] : null;
            Solution.States[state].YearsBeforeFailure = fits ? stays[state] : null;
        }

        Solution.MeanYearsToFailure = Solution.States[Start].MeanYearsToFailure;
        if (!fits)
            Warn("The mean time to first failure is over 1e250 years, and is left out.");
        return fits ? stays : null;
    }

    private void AddLongRun(double[] chances)
    {
        double failures = 0;
        foreach (int from in all)
        {
            (MarkovState state, double leaving) = (Solution.States[from], chain.DepartureRate(from));
            (state.Probability, state.FrequencyPerYear) = (chances[from], chances[from] * leaving);
            state.MeanDurationYears = leaving > 0 ? 1 / leaving : null;
            failures += IsFailed[from] ? 0 : chances[from] * Model.Moves[from].Sum(move => IsFailed[move.To] ? move.Rate : 0);
        }

        if (Model.HasCosts && all.Any(state => chances[state] > 0 && Model.Moves[state].Count > 0))
            Solution.CostPerYear = all.Sum(state => chances[state] * Model.CostRates[state]);
        (double up, double down) = (Share(chances, failed: false), Share(chances, failed: true));
        if (failures > 1 / LongestYears)
            Solution.Outage = OutageModel.FromMeanTimes(up / failures * Load.HoursPerYear, down / failures * Load.HoursPerYear);
    }
}
