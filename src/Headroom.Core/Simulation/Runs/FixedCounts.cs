namespace Headroom;

/// <summary>
/// The counts of samples at which a run tests its precision and notes its convergence: 100, 125, 160, 200 and so on,
/// ten to a decade. Being fixed, they make a run stop at the same count on any machine.
/// </summary>
internal static class FixedCounts
{
    private static readonly long[] Counts = Build();

    public static int Count => Counts.Length;

    public static long At(int index) => Counts[index];

    /// <summary>The index of the first fixed count above <paramref name="samples"/>.</summary>
    public static int IndexAfter(long samples)
    {
        int found = Array.BinarySearch(Counts, samples);
        return found >= 0 ? found + 1 : ~found;
    }

    /// <summary>The greatest fixed count that is not above <paramref name="samples"/>, which is 100 or more.</summary>
    public static long AtMost(long samples) => Counts[IndexAfter(samples) - 1];

    private static long[] Build()
    {
        List<long> counts = [];
        for (long decade = 1; 100 * decade <= Limits.Samples; decade *= 10)
        {
            foreach (int leading in (ReadOnlySpan<int>)[100, 125, 160, 200, 250, 320, 400, 500, 640, 800])
                counts.Add(leading * decade);
        }

        return [.. counts];
    }
}
