namespace Headroom;

/// <summary>
/// Evaluates a block diagram by sums of products alone. A module, a block whose insides are used nowhere else, acts as one
/// component; only what is left entangled needs a <see cref="DecisionDiagram"/>.
/// </summary>
internal sealed class DiagramSolver
{
    private readonly double missionHours;
    private readonly CancellationToken cancellation;

    /// <summary>
    /// When a walk first enters a block, leaves it, and last meets it. They reveal modules (Dutuit and Rauzy, 1996).
    /// </summary>
    private readonly Dictionary<DiagramNode, (int Entered, int Left, int LastMet)> dates = [];
    private readonly Dictionary<DiagramNode, (int First, int Last)> datesInside = [];
    private int clock;

    public DiagramSolver(DiagramNode root, double missionHours, CancellationToken cancellation)
    {
        (this.missionHours, this.cancellation) = (missionHours, cancellation);
        Walk(root);
    }

    /// <summary>The chances of a module.</summary>
    public BlockReliability Solve(DiagramNode node)
    {
        cancellation.ThrowIfCancellationRequested();
        if (node is DiagramNode.Rated rated)
        {
            // 1 − e^−x as a product, since the difference loses the digits of a small x.
            double exposure = rated.RatePerHour * missionHours, survival = Math.Exp(-exposure);
            return new(survival, Math.Tanh(exposure / 2) * (1 + survival));
        }

        if (node is not DiagramNode.Group group)
            return ((DiagramNode.Fixed)node).Chances;
        if (group.Parts.TrueForAll(IsModule) && group.Parts.Distinct().Count() == group.Parts.Count)
            return AtLeast(group.Needed, group.Parts.ConvertAll(Solve));

        DecisionDiagram decisions = new(cancellation);
        Dictionary<DiagramNode, int> built = [];
        int Build(DiagramNode part) => built.TryGetValue(part, out int known) ? known : built[part] =
            part is DiagramNode.Group inner && (part == node || !IsModule(part))
                ? decisions.AtLeast(inner.Needed, inner.Parts.ConvertAll(Build))
                : decisions.Component(Solve(part));
        return decisions.Chances(Build(node));
    }

    /// <summary>Counts the parts that work, or those that fail if fewer of them settle the matter.</summary>
    private static BlockReliability AtLeast(int needed, List<BlockReliability> parts)
    {
        int fatal = parts.Count - needed + 1;
        bool countsFailures = fatal < needed;
        double[] counts = new double[Math.Min(needed, fatal)];
        double reached = 0;
        counts[0] = 1;
        foreach (BlockReliability part in parts)
        {
            (double yes, double no) = countsFailures
                ? (part.Unreliability, part.Reliability)
                : (part.Reliability, part.Unreliability);
            reached += counts[^1] * yes;
            for (int count = counts.Length - 1; count >= 0; count--)
            {
                // Subnormal numbers would make a long count a hundred times slower.
                double chance = counts[count] * no + (count > 0 ? counts[count - 1] * yes : 0);
                counts[count] = double.IsSubnormal(chance) ? 0 : chance;
            }
        }

        return countsFailures ? new(counts.Sum(), reached) : new(reached, counts.Sum());
    }

    private void Walk(DiagramNode node)
    {
        if (dates.TryGetValue(node, out var met))
        {
            dates[node] = met with { LastMet = ++clock };
            return;
        }

        int entered = ++clock;
        (node as DiagramNode.Group)?.Parts.ForEach(Walk);
        dates[node] = (entered, ++clock, clock);
    }

    private bool IsModule(DiagramNode node) => Inside(node).First > dates[node].Entered && Inside(node).Last < dates[node].Left;

    private (int First, int Last) Inside(DiagramNode node)
    {
        if (datesInside.TryGetValue(node, out var span))
            return span;
        span = (int.MaxValue, 0);
        foreach (DiagramNode part in (node as DiagramNode.Group)?.Parts ?? [])
        {
            (int first, int last) = Inside(part);
            span.First = Math.Min(span.First, Math.Min(first, dates[part].Entered));
            span.Last = Math.Max(span.Last, Math.Max(last, dates[part].LastMet));
        }

        return datesInside[node] = span;
    }
}
