using System.Runtime.CompilerServices;

namespace Headroom.Optimization;

/// <summary>
/// A siting problem as a program with recourse (Jirutitijaroen, 2007, section 6.2): first what to build, and then in each
/// state the flows that leave least unserved. Where energy is the objective, building is free and a MWh costs 1.
/// </summary>
internal sealed class TwoStageProgram : IDisposable
{
    private const int MostVariables = 1_000;

    private readonly Lazy<SecondStage> secondStage;

    /// <summary>Takes a problem that <see cref="Check"/> has passed.</summary>
    public TwoStageProgram(SitingProblem problem)
    {
        Problem = problem;
        VariableCount = Choices.Most.Sum();
        string search = problem.Study.Search.Name;
        Require.That(
            VariableCount <= MostVariables,
            Invariant($"The candidates can be built {VariableCount:N0} times in all, and the {search} search takes ")
                + Invariant($"{MostVariables:N0}. Lower --add, --budget or max_count, or use --search auto."));
        Model = PlanSpace.ModelOf(problem.System, problem.Choices.Candidates);
        int[] most = Choices.Most;
        Offers = [.. Choices.Candidates.Select((item, place) => new Offer(Model, item, most.Take(place).Sum(), most[place]))];
        double[] prices = [.. most.SelectMany((times, place) => Enumerable.Repeat(Choices.Price(place), times)).Order()];
        MostBuilds = Cumulative.Of(prices).Index().Count(at => at.Index > 0 && Choices.Fits(at.Item, at.Index));
        secondStage = new(() => new(Model));
    }

    public SitingProblem Problem { get; }

    public PlanChoices Choices => Problem.Choices;

    /// <summary>The system as it is, with an arc for each candidate tie.</summary>
    public StateModel Model { get; }

    /// <summary>In the order of the counts of a plan.</summary>
    public Offer[] Offers { get; }

    public int VariableCount { get; }

    /// <summary>The most builds of any plan.</summary>
    public int MostBuilds { get; }

    public bool WeighsDurations => Problem.WeighsDurations;

    public bool WeighsInvestment => Problem.Objective == SitingObjective.Cost;

    /// <summary>The unit of the objective; a cost has none.</summary>
    public string Unit => WeighsInvestment ? "" : "MWh";

    /// <summary>Whether the objective is the true one; it is not where machines that are never built shorten states.</summary>
    public bool IsFaithful => !WeighsDurations || Array.TrueForAll(Offers, offer => offer.Machines is null);

    /// <summary>Refuses a problem that is no linear program with recourse.</summary>
    public static void Check(SitingSearch search, SitingProblem problem)
    {
        Require.That(
            problem.Objective != SitingObjective.LossOfLoadProbability,
            $"The {search.Name} search needs an objective that is convex in capacity, which lolp is not. "
                + "Use --search auto or scenarios"
                + (problem.System.Load.EnergyMwh is null ? "." : ", or --objective eue or cost."));
        SystemParts foreign = problem.EveryKind.Parts & ~StateModel.Represents;
        Require.That(
            foreign == SystemParts.None, $"The {search.Name} search cannot represent {foreign.Describe()}. Use --search auto.");
        Candidate? timed = problem.Choices.Candidates.FirstOrDefault(
            item => item.Equipment.Outage.VariesWithTime || item.Equipment is GeneratingUnit { PlannedOutages.IsEmpty: false });
        Require.That(
            timed is null,
            $"The {search.Name} search cannot take '{timed?.Name}', whose outages change with time. Use --search auto.");
    }

    public double Investment(int[] plan) => WeighsInvestment ? Choices.Investment(plan) : 0;

    /// <summary>The second stage of a plan over some states, and the cut that its duals give (equation 6.41).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TriedPlan Try(int[] plan, ScenarioSet scenarios)
    {
        (SecondStage stage, ShortStates states) = (secondStage.Value, scenarios.States);
        OfferState[]? listed = scenarios.Drawn is null ? OfferStates.Of(this, plan) : null;
        double[] existing = new double[Model.ChannelCount], capacity = new double[existing.Length];
        double[] prices = new double[existing.Length], savings = new double[VariableCount];
        double flat = Model.System.Load.PeriodHours * (WeighsInvestment ? Problem.Damage!.PerMwh ?? 0 : 1);
        (double cost, double intercept, int shortStates) = (0, 0, 0);
        for (int place = 0; place < states.Count; place++)
        {
            Problem.Cancellation.ThrowIfCancellationRequested();
            ShortStates.State state = states[place];
            int step = state.Load.Point;
            states.CopyCapacity(place, existing);
            foreach (OfferState offered in listed ?? scenarios.Drawn.AsSpan(place, 1))
            {
                existing.CopyTo(capacity.AsSpan());
                Build(plan, offered.Outages, step, capacity);
                if (stage.Shortfall(capacity, state.Load) is not (> 0 and var shortfall))
                    continue;
                double weight = state.Probability * offered.Probability / Milliwatts.PerMw
                    * (WeighsDurations ? Problem.Damage!.PerMw(1 / (state.Rate + offered.Rate)) : flat);
                double unbuilt = stage.Price(shortfall, step, prices);
                for (int channel = 0; channel < prices.Length; channel++)
                    unbuilt += prices[channel] * (capacity[channel] - existing[channel]);
                (cost, intercept, shortStates) = (cost + weight * shortfall, intercept + weight * unbuilt, shortStates + 1);
                AddSavings(offered.Outages, step, prices, unbuilt, weight, savings);
            }
        }

        return new(plan, Investment(plan), cost, intercept, savings, shortStates);
    }

    /// <summary>Logs the second stage of the chosen plan as the program has it.</summary>
    public void Report(Estimate recourse, SearchLog log)
    {
        log.Figures.Add(WeighsInvestment
            ? new("program_outage_cost", "Outage cost in the program", recourse, WeighsDurations ? "per state" : "per period")
            : new("program_eue", "Unserved energy in the program", recourse, Unit));
        if (!IsFaithful)
        {
            log.Warnings.Add("In the program every candidate on offer shortens the states, built or not, so its outage cost and "
                + "bounds differ from the true cost, which counts only those built. --search exhaustive compares true costs.");
        }
    }

    public void Dispose()
    {
        if (secondStage.IsValueCreated)
            secondStage.Value.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Build(int[] plan, double[] outages, int step, double[] capacity)
    {
        for (int place = 0; place < plan.Length; place++)
        {
            (Offer offer, double lost) = (Offers[place], 0);
            foreach (double each in outages.AsSpan(offer.First, plan[place]))
                lost += each;
            for (int way = 0; plan[place] > 0 && way < offer.Channels.Length; way++)
                capacity[offer.Channels[way]] += offer.Supply(way, step, plan[place], lost);
        }
    }

    /// <summary>A build is whole or absent and cannot save more than the state lacks, which makes the cut much deeper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSavings(double[] outages, int step, double[] prices, double lacking, double weight, double[] savings)
    {
        foreach (Offer offer in Offers)
        {
            // Of the two arcs of a link, at most one has a price.
            for (int way = 0; way < offer.Channels.Length; way++)
            {
                for (int build = offer.First; prices[offer.Channels[way]] > 0 && build < offer.First + offer.Most; build++)
                    savings[build] += weight * double.MinNative(lacking, offer.Supply(way, step, 1, outages[build]));
            }
        }
    }
}
