namespace Headroom;

/// <summary>
/// The outage cost where damage depends on duration (Jirutitijaroen, 2007, equations 6.11, 6.12 and 6.37): the mean over
/// states of the unserved power times its cost at the state's mean duration. Only the candidates that are built shorten
/// a state. The states are listed where they are few, and otherwise sampled.
/// </summary>
internal sealed class DurationCost
{
    private const double MostListed = 2e6, MostTried = 3e7;
    private const string Otherwise = "Or use --damage flat:PER_MWH.";

    private readonly SitingProblem problem;
    private readonly long firstSample;
    private readonly RatedGroup[] existing;
    private readonly ShortStates? listed;
    private ShortStates? sampled;

    /// <summary>Prepares for a problem that <see cref="Refusal"/> passes. Any samples are numbered from the one given.</summary>
    public DurationCost(SitingProblem problem, long firstSample, CancellationToken cancellation)
    {
        (this.problem, this.firstSample) = (problem, firstSample);
        ShortStates states = new(problem);
        StateModel model = states.Model;
        existing = RatedGroup.Of(model.Components, cancellation);
        if (RatedGroup.StatesOf(existing) * model.Loads.Ranked.Length * model.Classes.Length > Math.Min(MostListed, states.Room))
            return;
        double[] capacity = new double[model.ChannelCount];
        model.Fill(capacity, 0);
        foreach ((int rank, int level) in model.Loads.Ranked.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((double factor, double weight) in model.Classes)
            {
                RatedGroup.Visit(existing, capacity, model.Loads.Probability(rank) * weight, LoadRate(problem.System, level),
                    (probability, rate) => states.Offer(capacity, new(new(level, Factor: factor), 0, probability, rate)));
            }
        }

        listed = states;
    }

    /// <summary>Whether every cost so far is exact.</summary>
    public bool IsExact => listed is not null && sampled is null;

    /// <summary>What a reader must know of the last cost.</summary>
    public string? Warning { get; private set; }

    /// <summary>Why the states of a system have no durations, or null.</summary>
    public static string? Refusal(PowerSystem system)
    {
        if ((system.Parts & ~SystemParts.SeveralAreas & ~SystemParts.Uncertainty) is not SystemParts.None and var foreign)
            return $"Damage by duration cannot represent {foreign.Describe()}. Use --damage flat:PER_MWH.";
        List<string> problems = [];
        if (system.Load is not LoadLevels { IsDailyPeaks: false } levels || (levels.Count > 1 && levels.Chain is null))
            problems.Add(
                "Damage by duration needs load_levels with the rates of load_transitions; the command cluster makes them.");
        StateModel model = new(system);
        if (model.Varies || model.Components.Any(machine => !machine.IsSteady))
            problems.Add("Damage by duration needs equipment without profiles.");
        if (model.Components.Where(machine => machine.Rate is null).ToArray() is [var first, .. var others])
        {
            problems.Add($"Damage by duration needs to know how long outages last, but {first.Kind} '{first.Name}' "
                + (others.Length > 0 ? Invariant($"and {others.Length} more have") : "has")
                + " no rates. Add mttr_h or unit_transitions.");
        }

        return problems.Count > 0 ? $"{string.Join(' ', problems)} {Otherwise}" : null;
    }

    /// <summary>The rate per hour at which the load leaves a level.</summary>
    public static double LoadRate(PowerSystem system, int level) => ((LoadLevels)system.Load).Chain?.DepartureRate(level) ?? 0;

    /// <inheritdoc cref="ShortStates.Roughest"/>
    public int Roughest(CancellationToken cancellation) => listed is null ? Sampled(cancellation).Roughest : 0;

    /// <summary>The cost of a plan; if it is sampled, on the <see cref="ShortStates.Part"/> of that roughness.</summary>
    public Estimate Of(int[] plan, int roughness, CancellationToken cancellation)
    {
        ShortStates states = listed ?? Sampled(cancellation);
        Addition addition = new(states.Model, problem.Choices.Added(plan), problem.Seed);
        RatedGroup[] built = RatedGroup.Of(addition.Components, cancellation);
        if (states == listed && RatedGroup.StatesOf(built) * states.Count > MostTried)
            states = Sampled(cancellation);

        (Damage damage, ulong[] keys) = (problem.Damage!, RatedGroup.Keys(built, problem.Seed));
        (int count, long samples) = states.Part(roughness);
        double[] capacity = new double[states.Model.ChannelCount];
        (double sum, double squares, double power, double pastPeak) = (0, 0, 0, 0);
        ShortStates.State state = default;
        Action<double, double> add = (weight, rate) =>
        {
            if (states.Solver.Solve(capacity, state.Load) / Milliwatts.PerMw is not (> 0 and var mw))
                return;
            double cost = weight * mw * damage.PerMw(1 / rate);
            (sum, squares, power) = (sum + cost, squares + cost * cost, power + weight * mw);
            pastPeak += 1 / rate > damage.PeakHours ? weight * mw : 0;
        };
        for (int place = 0; place < count; place++)
        {
            cancellation.ThrowIfCancellationRequested();
            state = states[place];
            states.CopyCapacity(place, capacity);
            addition.AddBest(capacity, 0);
            if (states == listed)
                RatedGroup.Visit(built, capacity, state.Probability, state.Rate, add);
            else
                add(1.0 / samples, state.Rate + RatedGroup.Draw(built, keys, firstSample + state.Sample, capacity));
        }

        Warning = states != listed && power == 0
            ? Invariant($"The outage cost is 0 because none of {samples:N0} sampled states was short.")
            : pastPeak > 0.01 * power
            ? Invariant($"The damage function falls after {damage.PeakHours:G3} h, and {100 * pastPeak / power:F0}% of the ")
                + "unserved power is in states that last longer. Their cost is likely too low."
            : null;
        return new(sum, states == listed ? 0 : Math.Sqrt(Math.Max(0, squares * samples - sum * sum) / (samples - 1)));
    }

    private ShortStates Sampled(CancellationToken cancellation)
    {
        if (sampled is not null)
            return sampled;
        ShortStates states = new(problem);
        StateModel model = states.Model;
        const int size = 1_000;
        StateBlock loads = new(model with { Components = [] }, problem.Seed, stratified: false, size);
        ulong[] keys = RatedGroup.Keys(existing, problem.Seed);
        double[] rates =
            [.. Enumerable.Range(0, ((LoadLevels)model.System.Load).Count).Select(level => LoadRate(model.System, level))];
        double effort = 25 + model.SolvingEffort + 20 * existing.Length;
        states.Sample(effort, Math.Min(size, states.Room), problem.Progress, (first, count) =>
        {
            cancellation.ThrowIfCancellationRequested();
            loads.Draw(firstSample + first, count);
            for (int place = 0; place < count; place++)
            {
                double rate = rates[loads.Load(place).Point]
                    + RatedGroup.Draw(existing, keys, firstSample + first + place, loads.Capacity(place));
                states.Offer(loads.Capacity(place), new(loads.Load(place), first + place, Rate: rate));
            }
        });
        return sampled = states;
    }
}
