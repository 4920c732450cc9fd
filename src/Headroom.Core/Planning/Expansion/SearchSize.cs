namespace Headroom;

/// <summary>Foresees, from a few trials at the highest peak, how many mixes of candidates a search would have to try.</summary>
internal static class SearchSize
{
    /// <summary>The most mixes of a search whose trials are exact, and of one whose trials are simulations.</summary>
    public const int MostExact = 100_000, MostSampled = 2_000;

    /// <summary>The most mixes that are all tried for an index that is missed with everything built, but may be met with less.</summary>
    private const int MostUnpromising = 300;

    public static int Limit(Adequacy adequacy) => adequacy.Trials.IsSampled && adequacy.IndexLimits.Any() ? MostSampled : MostExact;

    /// <summary>The mixes that cost no more than one that is known to be enough.</summary>
    /// <exception cref="HeadroomException">None is enough, or they are more than the limit.</exception>
    public static long Foresee(Adequacy adequacy, IReadOnlyList<double> peaksMw)
    {
        Offers offers = adequacy.Offers;
        double peakMw = peaksMw.Max();
        int[] most = [.. offers.Kinds.Select(offers.Most)];
        if (adequacy.JustEnough(peakMw) is not { } enough)
        {
            long all = Count(offers, most, double.PositiveInfinity, MostUnpromising);
            return adequacy.IsMonotone || all > MostUnpromising ? throw adequacy.Failure(peaksMw) : all;
        }

        double budget = offers.Price(enough);
        foreach (int kind in offers.Kinds)
        {
            if (adequacy.Least(peakMw, offers.Even(0), kind, Affordable(offers, kind, most[kind], budget)) is { } alone)
                (most[kind], budget) = (alone, Math.Min(budget, alone * offers.Price(kind)));
        }

        long mixes = Count(offers, most, budget, Limit(adequacy));
        return mixes <= Limit(adequacy) ? mixes : throw TooLarge(adequacy);
    }

    public static HeadroomException TooLarge(Adequacy adequacy) => new(
        Invariant($"The least-cost plan would need more than {Limit(adequacy):N0} mixes of candidates to be tried, which is the limit")
        + (Limit(adequacy) == MostSampled ? " under simulation" : "")
        + ". Offer fewer candidates, build them in larger blocks with count, set max_count, or plan fewer years.");

    private static int Affordable(Offers offers, int kind, int most, double budget) =>
        offers.Price(kind) == 0 ? most : (int)Math.Clamp(budget / offers.Price(kind) + 1e-9, 0, most);

    /// <summary>Counts the mixes within a budget, giving up once they are more than <paramref name="limit"/>.</summary>
    private static long Count(Offers offers, int[] most, double budget, long limit, int kind = 0)
    {
        if (kind == most.Length)
            return 1;
        long mixes = 0;
        for (int times = Affordable(offers, kind, most[kind], budget); times >= 0 && mixes <= limit; times--)
            mixes += Count(offers, most, budget - times * offers.Price(kind), limit - mixes, kind + 1);
        return mixes;
    }
}
