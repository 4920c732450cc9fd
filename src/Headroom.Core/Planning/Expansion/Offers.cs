namespace Headroom;

/// <summary>The candidates of an expansion, with the most of each that is tried.</summary>
internal sealed class Offers
{
    public const int MostKinds = 50;

    /// <summary>Without a max_count, building stops at this multiple of the highest peak, or at so many times if that is more.</summary>
    private const int PeaksTried = 20, LeastTried = 50;

    private readonly PowerSystem system;
    private readonly int[] most;

    public Offers(PowerSystem system, double highestPeakMw)
    {
        Require.That(
            !system.Candidates.IsEmpty,
            "The system has no candidates to build. Add the table candidates, with name, capacity_mw and outage data.");
        All = [.. system.Candidates.Where(candidate => candidate.MaxCount != 0 && PowerMw(candidate) > 0)];
        Idle = [.. system.Candidates.Where(candidate => PowerMw(candidate) == 0)];
        Require.That(Count <= MostKinds, Invariant($"There are {Count:N0} candidates; expansion takes {MostKinds} at most."));
        HasCosts = Count > 0 && All.All(candidate => candidate.Cost is not null);
        Require.That(
            HasCosts || All.All(candidate => candidate.Cost is null),
            $"There is no cost for {Names(All.Where(candidate => candidate.Cost is null))}; expected one for every candidate or none.");

        this.system = system.WithCandidates();
        double room = (Limits.Machines - system.Equipment.Sum(item => item.Count)) / Math.Max(1.0, Count);
        most = [.. All.Select(candidate => (int)Math.Min(
            room / candidate.Equipment.Count,
            candidate.MaxCount ?? Math.Max(LeastTried, Math.Ceiling(PeaksTried * highestPeakMw / PowerMw(candidate)))))];
    }

    /// <summary>Those that may be built and can give power, in order of name.</summary>
    public ImmutableArray<Candidate> All { get; }

    /// <summary>Those that never give any power.</summary>
    public ImmutableArray<Candidate> Idle { get; }

    public int Count => All.Length;

    public IEnumerable<int> Kinds => Enumerable.Range(0, Count);

    public bool HasCosts { get; }

    /// <summary>The greatest of <see cref="Most"/>.</summary>
    public int MostOfAny => most.DefaultIfEmpty().Max();

    public static string Names(IEnumerable<Candidate> candidates) => string.Join(", ", candidates.Select(item => $"'{item.Name}'"));

    public int Most(int kind) => most[kind];

    /// <summary>The cost of building once; without costs, the number of machines.</summary>
    public double Price(int kind) => All[kind].Cost ?? All[kind].Equipment.Count;

    public double Price(Additions built) => Kinds.Sum(kind => built[kind] * Price(kind));

    /// <summary>So many of each candidate, or its most.</summary>
    public Additions Even(int times) => new(Array.ConvertAll(most, limit => Math.Min(limit, times)));

    /// <summary>The system with the additions, and its load as given.</summary>
    public PowerSystem Build(Additions built) =>
        system.WithAdded(Kinds.Where(kind => built[kind] > 0).Select(kind => All[kind].Built(built[kind])));

    /// <summary>The mean power of building once, at the best of times.</summary>
    private static double PowerMw(Candidate candidate)
    {
        Equipment item = candidate.Equipment;
        double mw = item switch
        {
            GeneratingUnit { States: { } states } unit =>
                states.AvailableMw.Zip(states.Probabilities, (state, chance) => state * chance).Sum() * (unit.CapacityMw.Profile?.Max ?? 1),
            GeneratingUnit unit => unit.CapacityMw.Max,
            Tie tie => Math.Max(tie.CapacityMw.Max, tie.ReverseCapacityMw.Max),
            Store store => Math.Max(store.DischargeMw.Max, store.InjectionMw?.Max ?? 0),
            _ => ((DemandResponse)item).CapacityMw.Max,
        };
        return mw * item.Count * (item.Outage.VariesWithTime ? 1 : 1 - item.Outage.ForcedOutageRate);
    }
}
