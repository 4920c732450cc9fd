using System.Runtime.CompilerServices;

namespace Headroom;

/// <summary>
/// Gives the objective of plans during a search, each once. It is exact where the study's method is. Otherwise all plans
/// meet the same random numbers: the same short states, or with storage the same histories.
/// </summary>
internal sealed class PlanTrials
{
    /// <summary>
    /// A simulation in sequence is first run on a quarter of its samples, a sixteenth and so on, down to this many.
    /// </summary>
    private const int FewestPeriods = 200;

    private readonly SitingProblem problem;
    private readonly Dictionary<(string Plan, int Roughness), Estimate> known = [];
    private readonly Lazy<(Func<int[], int, Estimate> Value, int Roughest)> source;

    /// <summary>Does no long work before the first trial.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="states">The states to try plans on; by default the best source for the problem is found.</param>
    public PlanTrials(SitingProblem problem, ShortStates? states = null)
    {
        this.problem = problem;
        AssessmentMethod method = problem.Assessor.Method;

        // Decomposition leaves a curve to the exact method.
        if (method is DecompositionMethod && problem.System.Load is LoadCurve)
            method = new ExactMethod();
        bool isSampled = method is MonteCarloMethod;
        IsSimulated = (problem.EveryKind.Parts & ~StateModel.Represents) != SystemParts.None;
        IsExact = states is null
            && (method is DecompositionMethod ? DecompositionMethod.IsExactAndQuick(problem.EveryKind) : !isSampled);
        source = new(() =>
            problem.WeighsDurations ? ByDuration()
            : states is null && (IsExact || !isSampled) ? ((plan, _) => ByMethod(plan, method), 0)
            : IsSimulated ? BySimulation((MonteCarloMethod)method)
            : ByStates(states ?? ShortStates.Sampled(problem)));
    }

    /// <summary>Whether trials draw no samples and approximate nothing, as far as those made so far show.</summary>
    public bool IsExact { get; private set; }

    /// <summary>Whether each trial is a simulation in sequence, and so slow.</summary>
    public bool IsSimulated { get; }

    /// <summary>How many times the samples of a trial can be quartered.</summary>
    public int Roughest => source.Value.Roughest;

    /// <summary>How many different plans have been tried.</summary>
    public int Count => known.Keys.DistinctBy(key => key.Plan).Count();

    /// <summary>The objective of any counts, on all the samples or on a quarter of them for each step of roughness.</summary>
    public Estimate Value(int[] plan, int roughness = 0)
    {
        problem.Cancellation.ThrowIfCancellationRequested();
        (string, int) key = (PlanChoices.Key(plan), roughness);
        return known.TryGetValue(key, out Estimate value) ? value : known[key] = source.Value.Value(plan, roughness);
    }

    private (Func<int[], int, Estimate>, int) ByDuration()
    {
        DurationCost cost = new(problem, ShortStates.FirstOfSearch, problem.Cancellation);
        IsExact = cost.IsExact;
        Estimate Total(int[] plan, int roughness)
        {
            Estimate outages = cost.Of(plan, roughness, problem.Cancellation);
            IsExact = cost.IsExact;
            return problem.WithInvestment(plan, outages);
        }

        return (Total, cost.Roughest(problem.Cancellation));
    }

    private Estimate ByMethod(int[] plan, AssessmentMethod method)
    {
        Assessment result = method.Assess(problem.Choices.Build(plan), progress: null, problem.Cancellation);

        // An interrupted run has seen other histories than the rest, so nothing may be decided by it.
        problem.Cancellation.ThrowIfCancellationRequested();
        Estimate risk = (problem.Objective == SitingObjective.LossOfLoadProbability
            ? result.Indices.LossOfLoadProbability
            : result.Indices.ExpectedDemandNotServed)
            ?? throw new HeadroomException($"The {method.Name} method does not give that index. Use --method auto.");
        IsExact &= problem.Assessor.IsExact(result);
        return problem.ObjectiveOf(plan, risk);
    }

    /// <summary>A trial has as many periods as the base case needs for the precision that was asked for.</summary>
    private (Func<int[], int, Estimate>, int) BySimulation(MonteCarloMethod method)
    {
        long samples = problem.Assessor.BaseCase(problem.Cancellation).Assessment.Samples!.Value;
        method = method with { Precision = null, FirstSample = ShortStates.FirstOfSearch };
        return (
            (plan, roughness) => ByMethod(plan, method with { Samples = samples >> (2 * roughness) }),
            (int)Math.Log(Math.Max(1, samples / FewestPeriods), 4));
    }

    private (Func<int[], int, Estimate>, int) ByStates(ShortStates states) =>
        ((plan, roughness) => problem.ObjectiveOf(plan, Risk(states, plan, roughness)), states.Roughest);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Estimate Risk(ShortStates states, int[] plan, int roughness)
    {
        Addition addition = new(states.Model, problem.Choices.Added(plan), problem.Seed);
        (int count, long samples) = states.Part(roughness);
        double[] capacity = new double[states.Model.ChannelCount];
        Moments risk = default;
        for (int place = 0; place < count; place++)
        {
            ShortStates.State state = states[place];
            states.CopyCapacity(place, capacity);
            addition.AddDrawn(capacity, state.Load.Point, ShortStates.FirstOfSearch + state.Sample);
            if (states.Solver.Solve(capacity, state.Load) is > 0 and var unserved)
                risk.Add(problem.Objective == SitingObjective.LossOfLoadProbability ? 1 : unserved / Milliwatts.PerMw);
        }

        return risk.Mean(samples);
    }
}
