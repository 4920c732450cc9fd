namespace Headroom.Tests;

/// <summary>
/// A network in one step with no flow algorithm: for every set of areas, what it lacks with all the ties into it at
/// their limits. By the theorem of maximum flow and minimum cut, the greatest of these is the least shortfall.
/// </summary>
internal sealed class Cuts
{
    private readonly double[,] limits;
    private readonly double[] lack;
    private readonly int areas;

    public Cuts(double[] margins, double[,] limits)
    {
        (this.limits, areas, lack) = (limits, margins.Length, new double[1 << margins.Length]);
        for (var set = 0; set < lack.Length; set++)
        {
            for (var to = 0; to < areas; to++)
            {
                for (var from = 0; Holds(set, to) && from < areas; from++)
                    lack[set] -= from == to ? margins[to] : Holds(set, from) ? 0 : limits[from, to];
            }
        }
    }

    public double Shortfall => Worst(0, 0);

    public void Add(int area, double mw)
    {
        for (var set = 0; set < lack.Length; set++)
            lack[set] -= Holds(set, area) ? mw : 0;
    }

    /// <summary>Takes as much of an offer as lessens the shortfall, and returns that.</summary>
    public double Supply(int area, double offered)
    {
        var used = Math.Min(offered, Shortfall - Worst(0, 1 << area));
        Add(area, used);
        return used;
    }

    /// <summary>What more an area can take from a network that is not short.</summary>
    public double Room(int area) => Math.Max(0, -Worst(1 << area, 0));

    /// <summary>The least net flow from one area to another with which a network that is not short stays so.</summary>
    public double LeastFlow(int from, int to) => Math.Max(-limits[to, from], Worst(1 << to, 1 << from) + limits[from, to]);

    /// <summary>Curtails load. Again and again, the set that must lose the greatest fraction loses just that.</summary>
    public double[] Curtail(double[] deficits)
    {
        var unserved = new double[areas];
        var open = Array.ConvertAll(deficits, deficit => Math.Max(0, deficit));
        while (Shortfall > 1e-8)
        {
            var (fraction, worst) = Enumerable.Range(0, lack.Length)
                .Where(set => lack[set] > 1e-8)
                .Max(set => (lack[set] / open.Where((_, area) => Holds(set, area)).Sum(), set));
            Assert.InRange(fraction, 0, 1 + 1e-6);
            foreach (var area in Enumerable.Range(0, areas).Where(area => Holds(worst, area) && open[area] > 0))
            {
                (unserved[area], open[area]) = (fraction * open[area], 0);
                Add(area, unserved[area]);
            }
        }

        return unserved;
    }

    private static bool Holds(int set, int area) => (set >> area & 1) == 1;

    private double Worst(int with, int without)
    {
        var worst = double.NegativeInfinity;
        for (var set = 0; set < lack.Length; set++)
        {
            if ((set & (with | without)) == with && lack[set] > worst)
                worst = lack[set];
        }

        return worst;
    }
}
