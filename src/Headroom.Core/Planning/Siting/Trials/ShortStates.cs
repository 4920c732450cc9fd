using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>
/// The states in which a system is short as it stands. Building never makes another state short, so a plan need only be
/// tried on these (Jirutitijaroen, 2007, section 3.3.2), and all plans are tried on the same ones.
/// </summary>
internal sealed class ShortStates
{
    /// <summary>The samples that guide a search are numbered from here, apart from those that assess its result.</summary>
    public const long FirstOfSearch = Limits.Samples;

    /// <summary>A few seconds of sampling, in nanoseconds.</summary>
    private const double MostEffort = 4e9;

    private const int Wanted = 30_000, MostCapacities = 12_000_000, FewestInPart = 1_000;

    private readonly List<double> capacities = [];
    private readonly List<State> states = [];
    private readonly long? asked;

    /// <summary>No states yet, of a model that has an arc for each candidate tie.</summary>
    public ShortStates(SitingProblem problem)
    {
        Model = PlanSpace.ModelOf(problem.System, problem.Choices.Candidates);
        Solver = new(Model);
        asked = problem.Study.Method is IStateSampler and MonteCarloMethod sampler ? sampler.Samples : null;
    }

    public StateModel Model { get; }

    public StateSolver Solver { get; }

    /// <summary>How many states were drawn in all; 0 where they were listed with their probabilities.</summary>
    public long Samples { get; private set; }

    public int Count => states.Count;

    /// <summary>The most states that may be kept.</summary>
    public int Room => RoomIn(Model);

    /// <summary>How many times the samples can be quartered and still tell plans apart.</summary>
    public int Roughest => Samples == 0 || Count < FewestInPart ? 0 : (int)Math.Log(Count / FewestInPart, 4);

    public State this[int place] => states[place];

    /// <summary>The most states of a model that may be kept.</summary>
    public static int RoomIn(StateModel model) => MostCapacities / (model.ChannelCount + 6);

    /// <summary>Samples the states of any system without storage.</summary>
    public static ShortStates Sampled(SitingProblem problem)
    {
        ShortStates found = new(problem);
        int size = StateBlock.UsualSize(found.Model);
        StateBlock block = new(found.Model, problem.Seed, stratified: false, size);
        found.Sample(new StateRun(new StateSampling(), found.Model, false).Effort, size, problem.Progress, (first, count) =>
        {
            problem.Cancellation.ThrowIfCancellationRequested();
            block.Draw(FirstOfSearch + first, count);
            for (int place = 0; place < count; place++)
                found.Offer(block.Capacity(place), new(block.Load(place), first + place));
        });
        return found;
    }

    /// <summary>Calls for blocks of samples, by the first and their number, until there are enough.</summary>
    public void Sample(double effort, int size, IProgress<WorkProgress>? progress, Action<long, int> draw)
    {
        long most = asked ?? (long)Math.Max(size, MostEffort / effort);
        int enough = asked is null ? Math.Min(Wanted, Room) : Room;
        for (long blocks = 0; Samples < most && Count < enough; blocks++)
        {
            if (blocks % 64 == 0)
                progress?.Report(
                    new(Math.Max((double)Samples / most, (double)Count / enough), Invariant($"{Samples:N0} states")));
            int count = (int)Math.Min(size, most - Samples);
            draw(Samples, count);
            Samples += count;
        }
    }

    /// <summary>Keeps a state if it is short.</summary>
    public void Offer(ReadOnlySpan<double> capacity, in State state)
    {
        if (Solver.Solve(capacity, state.Load) == 0)
            return;
        capacities.AddRange(capacity);
        states.Add(state);
    }

    public void CopyCapacity(int place, Span<double> capacity) =>
        CollectionsMarshal.AsSpan(capacities).Slice(place * capacity.Length, capacity.Length).CopyTo(capacity);

    /// <summary>The short states and the samples in the first quarter, sixteenth and so on of the simulation.</summary>
    public (int States, long Samples) Part(int roughness) =>
        roughness == 0 ? (Count, Samples) : (Count >> (2 * roughness), states[Count >> (2 * roughness)].Sample);

    /// <summary>A short state but for its capacities.</summary>
    /// <param name="Load">The load.</param>
    /// <param name="Sample">Its number, where it was sampled.</param>
    /// <param name="Probability">Its probability, where it was listed.</param>
    /// <param name="Rate">The rate per hour at which it is left, where that is needed.</param>
    internal readonly record struct State(LoadState Load, long Sample, double Probability = 0, double Rate = 0);
}
