namespace Headroom;

/// <summary>Finds the least count that is enough, where any greater one is too.</summary>
internal static class LeastCount
{
    /// <summary>By doubling steps and then halving, so that a near answer takes few trials. Null if the most is not enough.</summary>
    public static int? From(int least, int most, Func<int, bool> isEnough)
    {
        int tooFew = least - 1, enough = least;
        while (!isEnough(enough))
        {
            if (enough >= most)
                return null;
            (tooFew, enough) = (enough, Math.Min(most, enough + Math.Max(1, enough - least)));
        }

        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            (tooFew, enough) = isEnough(middle) ? (tooFew, middle) : (middle, enough);
        }

        return enough;
    }
}
