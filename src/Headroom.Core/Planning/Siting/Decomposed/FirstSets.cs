namespace Headroom;

/// <summary>
/// Dynamic programming on the sets of the first step of a global decomposition (Jirutitijaroen, 2007, sections 5.2.3 and
/// 5.3). The probability of the first acceptable set is a product over the areas, and so is that of escaping the first
/// loss sets. An area or a link is therefore a stage, and the state is what the later stages have spent.
/// </summary>
internal static class FirstSets
{
    /// <summary>The most decisions that one stage may try.</summary>
    private const int MostDecisions = 5_000_000;

    /// <summary>
    /// The plans that no cheaper one of as many builds betters, each with the probability of the first acceptable set or
    /// of the first loss sets, the best first. The load is the heaviest that the candidates together can serve.
    /// </summary>
    /// <param name="system">The system as it is.</param>
    /// <param name="choices">The candidates and the limits.</param>
    /// <param name="acceptable">Whether to take the acceptable set, or else the loss sets.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static IReadOnlyList<(int[] Counts, double Probability)> Frontier(
        PowerSystem system, PlanChoices choices, bool acceptable, CancellationToken cancellation)
    {
        (IReadOnlyList<Candidate> candidates, int[] most, bool countsBuilds) =
            (choices.Candidates, choices.Most, choices.Add is not null);
        (PlanSpace space, int[] floor, int[] top) = FirstStep(system, candidates, most, acceptable, cancellation);

        // A penalty is minus the logarithm of the probability at or above the floor; that of 0 is finite, to keep an order.
        double Penalty(Axis axis, int k) => floor[k] == 0 ? 0
            : axis.Mass(0, floor[k] - 1) is < 1e-8 and var below ? below
            : -Math.Log(Math.Clamp(axis.Mass(floor[k], top[k]), double.Epsilon, 1));
        double others = space.Cases[0].Axes.Index().Skip(space.Axes.Length).Sum(at => Penalty(at.Item, at.Index));
        Part nothing = new(new int[candidates.Count], 0, 0, 0);
        List<Part> later = [nothing with { Penalty = others }];
        for (int k = space.Axes.Length - 1; k >= 0; k--)
        {
            List<Part> own = [nothing];
            foreach (int place in space.Axes[k].Places)
            {
                own = Combine(own, [.. Enumerable.Range(0, most[place] + 1).Select(count => new Part(
                    [.. nothing.Counts.Select((_, at) => at == place ? count : 0)], count * choices.Price(place), count, 0))]);
            }

            Require.That((double)own.Count * space.Cases[0].Axes[k].Length <= 4 * MostDecisions, TooMany);
            own = own.ConvertAll(part => part with { Penalty = Penalty(Distribution(k, part), k) });
            later = Undominated(Combine(Undominated(own, countsBuilds), later), countsBuilds);
        }

        double Escaping(Part part) => part.Penalty < 1e-8 ? part.Penalty : 1 - Math.Exp(-part.Penalty);
        double Probability(Part part) => acceptable ? Math.Exp(-part.Penalty) : Escaping(part);
        return [.. later.OrderBy(part => part.Penalty).Select(part => (part.Counts, Probability(part)))];

        Axis Distribution(int k, Part part)
        {
            cancellation.ThrowIfCancellationRequested();
            return space.Axes[k].Compute(part.Counts);
        }

        List<Part> Combine(List<Part> these, List<Part> those)
        {
            cancellation.ThrowIfCancellationRequested();
            Require.That((double)these.Count * those.Count * candidates.Count <= 10.0 * MostDecisions, TooMany);
            return
            [
                .. from a in these
                   from b in those
                   where choices.Fits(a.Cost + b.Cost, a.Builds + b.Builds)
                   select new Part(
                       [.. a.Counts.Zip(b.Counts, (x, y) => x + y)], a.Cost + b.Cost, a.Builds + b.Builds, a.Penalty + b.Penalty),
            ];
        }
    }

    private static string TooMany => "There are too many choices for dynamic programming. Lower --budget, --add or max_count.";

    /// <summary>
    /// The space at the chosen load, and the corners of its first acceptable set or of what escapes its first loss sets.
    /// </summary>
    private static (PlanSpace Space, int[] Floor, int[] Top) FirstStep(
        PowerSystem system,
        IReadOnlyList<Candidate> candidates,
        IReadOnlyList<int> most,
        bool acceptable,
        CancellationToken cancellation)
    {
        PlanSpace Space(Func<LoadCase[], LoadCase[]>? pick) => new(system, candidates, most, (_, _) => 1, cancellation, pick);
        (SetFlow Flow, int[] Top)? Serve(StateModel model, LoadCase at)
        {
            SetFlow flow = new(model);
            (int[] low, int[] high) = StateSet.Whole(model, at).Corners();
            return flow.Serve(at, low, high, fromBest: true) < Milliwatts.LeastShortfall ? (flow, high) : null;
        }

        PlanSpace all = Space(null);
        int heaviest = Array.FindIndex(all.Cases, at => Serve(all.Model, at) is not null);
        Require.That(
            heaviest >= 0,
            "There is no first acceptable set: load is lost with everything built and nothing out. Use --search auto.");
        PlanSpace space = all.Cases.Length == 1 ? all : Space(cases => [cases[heaviest]]);
        (SetFlow first, int[] top) = Serve(space.Model, space.Cases[0])!.Value;
        return (space, acceptable ? first.Carrying() : first.Critical(first.Carrying()), top);
    }

    private static List<Part> Undominated(List<Part> parts, bool countsBuilds)
    {
        List<Part> kept = [];
        foreach (IGrouping<int, Part> alike in parts.GroupBy(part => countsBuilds ? part.Builds : 0))
        {
            double least = double.MaxValue;
            var cheapestFirst = alike.OrderBy(part => (part.Cost, part.Penalty, part.Builds));
            foreach (Part part in cheapestFirst.Where(part => part.Penalty < least))
            {
                kept.Add(part);
                least = part.Penalty;
            }
        }

        return kept;
    }

    /// <summary>The decisions of some stages.</summary>
    private sealed record Part(int[] Counts, double Cost, int Builds, double Penalty);
}
