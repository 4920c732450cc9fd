namespace Headroom;

/// <summary>
/// Groups the steps of a load into levels by k-means (Jirutitijaroen, 2007, section 3.2.3). A level is a load for every
/// area at once, so their correlation is kept, and so are each area's energy and the system's peak.
/// </summary>
public sealed record LoadClustering
{
    /// <summary>The most steps times areas times levels.</summary>
    private const double LargestSize = 2e9;

    /// <summary>Asks for so many levels: one for the peak, and at least one more.</summary>
    public LoadClustering(int levels) => Levels = levels is >= 2 and <= Limits.LevelsOfChain
        ? levels
        : throw new HeadroomException(Invariant($"levels is {levels}; expected 2 to {Limits.LevelsOfChain:N0}."));

    /// <summary>How many levels to make; a load with fewer distinct steps gets fewer.</summary>
    public int Levels { get; }

    /// <summary>Selects the starting centres.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// Clusters a load. The step of the system's peak is a level of its own, and so are those of the areas' peaks, the
    /// greatest first, for as long as peaks take no more than half of the levels.
    /// </summary>
    /// <exception cref="HeadroomException">The load is too large for so many levels.</exception>
    public ClusteredLoad Cluster(LoadSeries load, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(load);
        (int steps, int areas) = (load.Timeline.StepCount, load.Areas.Length);
        Require.That(
            (double)steps * areas * Levels <= LargestSize,
            Invariant($"{steps:N0} steps of {areas:N0} areas are too many for {Levels:N0} levels: the product may be {LargestSize:N0} ")
            + "at most. Ask for fewer levels.");
        double[][] points =
            [.. Enumerable.Range(0, steps).Select(step => Enumerable.Range(0, areas).Select(area => load.AreaMw(area)[step]).ToArray())];

        List<double[]> peaks = [points[load.TotalMw.IndexOf(load.PeakMw)]];
        var ofAreas = Enumerable.Range(0, areas).Select(area => (Area: area, Point: points.MaxBy(point => point[area])!));
        foreach ((int area, double[] point) in ofAreas.OrderByDescending(peak => peak.Point[peak.Area]))
        {
            if (peaks.Count < Levels / 2 && peaks.All(kept => kept[area] < point[area]))
                peaks.Add(point);
        }

        int[] labels = Array.ConvertAll(points, point => peaks.FindIndex(peak => peak.AsSpan().SequenceEqual(point)));
        int[] free = [.. Enumerable.Range(0, steps).Where(step => labels[step] < 0)];
        int[] found = KMeans.Assign(Array.ConvertAll(free, step => points[step]), Levels - peaks.Count, Seed, progress, cancellation);
        foreach ((int step, int label) in free.Zip(found))
            labels[step] = peaks.Count + label;

        double[]?[] means = KMeans.Means(points, labels, Levels);
        int[] used = [.. labels.Distinct().OrderByDescending(label => means[label]!.Sum())], ranks = new int[Levels];
        foreach ((int rank, int label) in used.Index())
            ranks[label] = rank;
        return new(load, Array.ConvertAll(used, label => means[label]!), Array.ConvertAll(labels, label => ranks[label]));
    }
}
