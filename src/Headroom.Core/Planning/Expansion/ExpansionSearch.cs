namespace Headroom;

/// <summary>Finds what stands in each year of the plan of least present worth.</summary>
internal sealed class ExpansionSearch(
    Adequacy adequacy, IReadOnlyList<double> peaksMw, IReadOnlyList<double> discountFactors, IProgress<WorkProgress>? progress)
{
    /// <summary>A mix is visited in each year in which it is near the limit, so the visits may pass the mixes foreseen.</summary>
    private const int VisitsPerMix = 4;

    private readonly Offers offers = adequacy.Offers;

    /// <summary>All that has been built by each year.</summary>
    /// <exception cref="HeadroomException">No plan meets the criteria, or the search is too large.</exception>
    public Additions[] Run() => offers.Count <= 1 && adequacy.IsMonotone ? Fewest() : Cheapest();

    private Additions[] Fewest()
    {
        Additions[] plan = new Additions[peaksMw.Count];
        int built = 0;
        foreach ((int year, double peakMw) in peaksMw.Index())
        {
            progress?.Report(new((double)year / plan.Length, Invariant($"year {year + 1}")));
            built = LeastCount.From(built, offers.MostOfAny, times => adequacy.IsMet(peakMw, offers.Even(times)))
                ?? throw adequacy.Failure(peaksMw);
            plan[year] = offers.Even(built);
        }

        return plan;
    }

    /// <summary>
    /// Forward dynamic programming over years and mixes, settling the cheapest state first (Dijkstra, 1959), so that nothing
    /// dearer than the answer is assessed. A mix that meets its year passes to the next, and one that does not gains a
    /// candidate. That loses no plan: whatever is built beyond a mix that suffices can wait a year at no more cost.
    /// </summary>
    private Additions[] Cheapest()
    {
        long foreseen = SearchSize.Foresee(adequacy, peaksMw);
        HashSet<(int Year, Additions Built)> settled = [];

        // Sums of decimals do not depend on their order. Among equal costs the fewest years in service win, then the first found.
        PriorityQueue<State, (decimal Worth, long Service, long Found)> open = new();
        long found = 0;
        open.Enqueue(new(0, offers.Even(0), YearBefore: null), default);
        while (open.TryDequeue(out State? state, out var cost))
        {
            (int year, Additions built, _) = state;
            if (!settled.Add((year, built)))
                continue;
            if (settled.Count > VisitsPerMix * SearchSize.Limit(adequacy))
                throw SearchSize.TooLarge(adequacy);
            progress?.Report(new(settled.Count / (settled.Count + foreseen / 2.0), Invariant($"{settled.Count:N0} mixes")));
            if (adequacy.IsMet(peaksMw[year], built))
            {
                if (year + 1 == peaksMw.Count)
                    return state.Plan();
                open.Enqueue(new(year + 1, built, state), (cost.Worth, cost.Service, ++found));
                continue;
            }

            foreach (int kind in offers.Kinds.Where(kind => built[kind] < offers.Most(kind)))
            {
                decimal worth = cost.Worth + (decimal)(offers.Price(kind) * discountFactors[year]);
                long service = cost.Service + peaksMw.Count - year;
                open.Enqueue(state with { Built = built.With(kind, built[kind] + 1) }, (worth, service, ++found));
            }
        }

        throw adequacy.Failure(peaksMw);
    }

    private sealed record State(int Year, Additions Built, State? YearBefore)
    {
        public Additions[] Plan() => [.. YearBefore?.Plan() ?? [], Built];
    }
}
