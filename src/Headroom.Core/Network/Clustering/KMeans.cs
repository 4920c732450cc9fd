namespace Headroom;

/// <summary>Lloyd's iteration, started as in k-means++ (Arthur and Vassilvitskii, 2007).</summary>
internal static class KMeans
{
    /// <summary>The differences that all iterations together may take: a few seconds.</summary>
    private const double Work = 4e9;

    /// <summary>The cluster of each point. Some numbers stay unused where there are fewer distinct points than clusters.</summary>
    public static int[] Assign(
        double[][] points, int clusters, long seed, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        int[] labels = new int[points.Length];
        if (points.Length == 0)
            return labels;
        double[][] centres = Start(points, clusters, seed, labels, cancellation);
        int rounds = (int)Math.Clamp(Work / points.Length / centres.Length / points[0].Length, 4, 300);
        bool moved = true;
        for (int round = 0; moved && round < rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(new((double)round / rounds, "clustering the load"));
            foreach ((int label, double[]? mean) in Means(points, labels, centres.Length).Index())
                centres[label] = mean ?? centres[label];
            moved = false;
            for (int point = 0; point < points.Length; point++)
            {
                double least = SquaredDistance(points[point], centres[labels[point]]);
                for (int label = 0; label < centres.Length; label++)
                {
                    if (SquaredDistance(points[point], centres[label]) is var distance && distance < least)
                        (least, labels[point], moved) = (distance, label, true);
                }
            }
        }

        return labels;
    }

    /// <summary>The mean of each cluster; null for an empty one. That of equal points is exactly their value.</summary>
    public static double[]?[] Means(double[][] points, int[] labels, int clusters)
    {
        double[]?[] means = new double[clusters][];
        int[] counts = new int[clusters];
        for (int point = 0; point < points.Length; point++)
        {
            double[] mean = means[labels[point]] ??= new double[points[point].Length];
            int count = ++counts[labels[point]];
            for (int i = 0; i < mean.Length; i++)
                mean[i] += (points[point][i] - mean[i]) / count;
        }

        return means;
    }

    public static double SquaredDistance(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        return sum;
    }

    /// <summary>Draws each centre in proportion to the squared distance from those before it.</summary>
    private static double[][] Start(double[][] points, int clusters, long seed, int[] labels, CancellationToken cancellation)
    {
        RandomStream random = new(RandomStream.KeyOf(seed, "load", "clusters", 0));
        List<double[]> centres = [points[(int)(random.NextUniform() * points.Length)]];
        double[] nearest = Array.ConvertAll(points, point => SquaredDistance(point, centres[0]));
        while (centres.Count < clusters && Cumulative.Of(nearest) is [.., > 0] before)
        {
            cancellation.ThrowIfCancellationRequested();
            centres.Add(points[Cumulative.Find(before, random.NextUniform() * before[^1])]);
            for (int point = 0; point < points.Length; point++)
            {
                if (SquaredDistance(points[point], centres[^1]) is var distance && distance < nearest[point])
                    (nearest[point], labels[point]) = (distance, centres.Count - 1);
            }
        }

        return [.. centres];
    }
}
