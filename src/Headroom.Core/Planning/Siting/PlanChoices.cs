namespace Headroom;

/// <summary>The plans of a siting problem. A plan is how many times each of <see cref="Candidates"/> is built.</summary>
internal sealed class PlanChoices
{
    /// <summary>The most builds that a count or a budget may call for.</summary>
    public const int MostBuilds = 1_000;

    private const int MostCandidates = 500;

    /// <summary>Three times 0.1 is within a budget of 0.3.</summary>
    private const double Rounding = 1 + 1e-12;

    private readonly PowerSystem system;
    private readonly int[] cheapestFirst;

    /// <summary>A count, a budget or both are given; an infinite budget is no limit.</summary>
    public PlanChoices(PowerSystem system, int? add, double? budget)
    {
        (this.system, Add, Budget) = (system, add, budget);
        Require.That(
            !system.Candidates.IsEmpty,
            "The system has no candidates to build. Add the table candidates, with name, area, capacity_mw and outage data.");
        Candidate[] offered = [.. system.Candidates.Where(item => item.MaxCount != 0)];
        Require.That(offered.Length > 0, "Every candidate has a max_count of 0; expected at least one that may be built.");
        Require.That(
            offered.Length <= MostCandidates,
            Invariant($"There are {offered.Length:N0} candidates; siting takes {MostCandidates} at most."));
        HasCosts = Array.TrueForAll(offered, item => item.Cost is not null);
        if (budget is { } limit)
        {
            RequireCosts(offered);
            Candidate cheapest = offered.MinBy(item => item.Cost)!;
            Require.That(
                cheapest.Cost <= limit * Rounding,
                Invariant($"The budget of {limit} buys nothing: the cheapest, '{cheapest.Name}', costs {cheapest.Cost}."));
            Candidate[] endless = Array.FindAll(offered, item => add is null && item is { Cost: 0, MaxCount: null });
            Require.That(
                endless.Length == 0, $"Nothing limits {Offers.Names(endless)}, at a cost of 0. Give a cost or a max_count.");
        }

        Candidates = [.. offered.Where(item => budget is null || item.Cost <= budget * Rounding)];
        Most = [.. Candidates.Select(item => (int)Math.Min(
            Math.Min(item.MaxCount ?? Limits.Machines, add ?? int.MaxValue),
            (item.Cost > 0 ? budget * Rounding / item.Cost : null) ?? int.MaxValue))];
        cheapestFirst = [.. Enumerable.Range(0, Count).OrderBy(Price)];
        Require.That(
            budget is null || add is null || IsPlan(Completed(Nothing)),
            Invariant($"No {add:N0} builds are within the budget of {budget}. Lower --add, or raise --budget or max_count."));
        Require.That(
            Most.Sum() >= (add ?? 1),
            Invariant($"The candidates can be built {Most.Sum():N0} times in all. Lower --add, or raise max_count."));
    }

    /// <summary>Those that some plan may build, in order of name.</summary>
    public ImmutableArray<Candidate> Candidates { get; }

    /// <summary>The most times that a plan builds each.</summary>
    public int[] Most { get; }

    /// <summary>The number of builds of every plan, or null.</summary>
    public int? Add { get; }

    /// <summary>The most that a plan invests; null where <see cref="Add"/> is the only limit.</summary>
    public double? Budget { get; private set; }

    public bool HasCosts { get; }

    public int Count => Candidates.Length;

    /// <summary>A new plan that builds nothing.</summary>
    public int[] Nothing => new int[Count];

    /// <summary>Each candidate once: a system with every kind of part that any plan has.</summary>
    public int[] EachOnce => Array.ConvertAll(Most, most => Math.Min(1, most));

    public static string Key(int[] plan) => string.Join(' ', plan);

    public static void RequireCosts(IEnumerable<Candidate> candidates)
    {
        Candidate[] unpriced = [.. candidates.Where(item => item.Cost is null)];
        Require.That(
            unpriced.Length == 0,
            $"There is no cost for {Offers.Names(unpriced)}. Give candidates a cost, or use --add with --objective lolp or eue.");
    }

    /// <summary>Lowers the budget. The candidates stay, although some may no longer be built.</summary>
    public void Lower(double budget)
    {
        Budget = Math.Min(budget, Budget!.Value);
        foreach (int place in Enumerable.Range(0, Count).Where(place => Price(place) > 0))
            Most[place] = (int)Math.Min(Most[place], Budget.Value * Rounding / Price(place));
    }

    /// <summary>The cost of building once, or 0 unless every candidate has one.</summary>
    public double Price(int place) => HasCosts ? Candidates[place].Cost!.Value : 0;

    public double Investment(int[] plan) => Enumerable.Range(0, Count).Sum(place => plan[place] * Price(place));

    /// <summary>Whether a plan or a part of one, by its investment and its number of builds, is within the limits.</summary>
    public bool Fits(double investment, int builds) => !(builds > Add || investment > Budget * Rounding);

    /// <summary>Whether counts are within every limit, and leave the money for what they lack of <see cref="Add"/>.</summary>
    public bool Fits(int[] plan) =>
        plan.Zip(Most).All(at => at.First >= 0 && at.First <= at.Second) && Fits(Investment(Completed(plan)), plan.Sum());

    /// <summary>A part of a plan, with the cheapest builds for what it lacks of <see cref="Add"/>.</summary>
    public int[] Completed(int[] part)
    {
        int[] plan = [.. part];
        int missing = Math.Max(0, Add - part.Sum() ?? 0);
        foreach (int place in cheapestFirst.TakeWhile(_ => missing > 0))
        {
            int more = Math.Min(missing, Most[place] - plan[place]);
            (plan[place], missing) = (plan[place] + more, missing - more);
        }

        return plan;
    }

    public bool IsPlan(int[] plan) => Fits(plan) && (Add is null || plan.Sum() == Add);

    /// <summary>The equipment that a plan adds.</summary>
    public IEnumerable<Equipment> Added(int[] plan) =>
        Candidates.Zip(plan).Where(at => at.Second > 0).Select(at => at.First.Built(at.Second));

    public PowerSystem Build(int[] plan) => system.WithCandidates().WithAdded(Added(plan));

    /// <summary>The counts by name, with 0 for the candidates that cannot be built.</summary>
    public Dictionary<string, int> Named(int[] plan) =>
        system.Candidates.ToDictionary(
            item => item.Name, item => Candidates.IndexOf(item) is >= 0 and var place ? plan[place] : 0);
}
