namespace Headroom;

/// <summary>A device that takes its turn by a rank, and among equals by name.</summary>
internal interface IRanked
{
    /// <summary>Its place in order of name and copy.</summary>
    int Number { get; }

    double Rank { get; }
}

internal static class Ranking
{
    /// <summary>Sorts by insertion, since the order changes little from step to step.</summary>
    public static void Sort<T>(Span<T> devices, bool highestFirst)
        where T : IRanked
    {
        for (int i = 1; i < devices.Length; i++)
        {
            T device = devices[i];
            (double rank, int at) = (device.Rank, i);
            for (; at > 0; at--)
            {
                double before = devices[at - 1].Rank;
                if (before == rank ? devices[at - 1].Number < device.Number : before > rank == highestFirst)
                    break;
                devices[at] = devices[at - 1];
            }

            if (at != i)
                devices[at] = device;
        }
    }
}
