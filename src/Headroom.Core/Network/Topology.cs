namespace Headroom;

/// <summary>
/// The areas and the links between them. A link stands for all the ties between two areas and is two arcs: arc 2n
/// leads from the earlier area of link n to the later, and arc 2n + 1 leads back. All are numbered in order of name.
/// </summary>
internal sealed class Topology
{
    private readonly Dictionary<(int From, int To), int> arcs = [];

    public Topology(PowerSystem system)
        : this(system.Load.Areas.Length, system.Ties.Select(tie => (system.AreaIndex(tie.From), system.AreaIndex(tie.To))))
    {
    }

    /// <summary>From pairs of areas in any order, which may repeat.</summary>
    public Topology(int areaCount, IEnumerable<(int From, int To)> joined)
    {
        AreaCount = areaCount;
        Links = [.. joined.Select(pair => (Math.Min(pair.From, pair.To), Math.Max(pair.From, pair.To))).Distinct().Order()];
        Tails = [.. Links.SelectMany(link => new[] { link.From, link.To })];
        for (int arc = 0; arc < Tails.Length; arc++)
            arcs[(Tails[arc], Tails[arc ^ 1])] = arc;
        ILookup<int, int> arriving = Enumerable.Range(0, Tails.Length).ToLookup(arc => Tails[arc ^ 1]);
        Arriving = [.. Enumerable.Range(0, areaCount).Select(area => arriving[area].ToArray())];
    }

    public int AreaCount { get; }

    public ImmutableArray<(int From, int To)> Links { get; }

    /// <summary>The area from which each arc leads. It leads to the tail of its opposite, <c>arc ^ 1</c>.</summary>
    public int[] Tails { get; }

    /// <summary>The arcs that lead into each area.</summary>
    public int[][] Arriving { get; }

    /// <summary>The arc from one area to another, or null where no tie joins them.</summary>
    public int? Arc(int from, int to) => arcs.TryGetValue((from, to), out int arc) ? arc : null;
}
