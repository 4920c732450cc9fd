namespace Headroom;

/// <summary>The names of a block diagram, and the linking of each use to the one block that it stands for.</summary>
internal sealed class DiagramNames(DiagramText text)
{
    public const int MostDepth = 100;

    private readonly Dictionary<string, DiagramNode> definitions = [];
    private readonly HashSet<string> open = [], used = [];

    /// <summary>The levels in each block that is linked, so that a long way round through names cannot pass the limit.</summary>
    private readonly Dictionary<DiagramNode, int> heights = [];

    public void RequireDepth(int depth, int position)
    {
        if (depth > MostDepth)
            throw text.Fault(position, Invariant($"the nesting is past the limit of {MostDepth} levels."));
    }

    /// <summary>A component's figure may be repeated with its name, so long as it is the same.</summary>
    public void Define(string name, int position, DiagramNode node)
    {
        bool agrees = definitions.TryAdd(name, node) || (definitions[name], node) switch
        {
            (DiagramNode.Fixed before, DiagramNode.Fixed now) => before.Chances == now.Chances,
            (DiagramNode.Rated before, DiagramNode.Rated now) => before.RatePerHour == now.RatePerHour,
            _ => false,
        };
        if (!agrees)
            throw text.Fault(
                position, $"'{name}' is defined a second time; expected one definition, and the name alone elsewhere.");
    }

    public BlockDiagram Link(DiagramNode whole) =>
        new(Link(whole, 0, 0), heights.Keys) { UnusedNames = [.. definitions.Keys.Where(name => !used.Contains(name))] };

    private DiagramNode Link(DiagramNode node, int depth, int position)
    {
        RequireDepth(depth + heights.GetValueOrDefault(node), position);
        if (node is DiagramNode.Named { Name: string name, Position: int place })
        {
            if (!definitions.TryGetValue(name, out DiagramNode? meant))
                throw text.Fault(
                    place, $"'{name}' is not defined; expected a definition such as {name} = 0.9, here or elsewhere.");
            if (!open.Add(name))
                throw text.Fault(place, $"'{name}' is defined by itself; expected a block that does not hold it.");
            used.Add(name);
            meant = Link(meant, meant is DiagramNode.Named ? depth + 1 : depth, place);
            open.Remove(name);
            return meant;
        }

        if (heights.ContainsKey(node))
            return node;
        List<DiagramNode> parts = (node as DiagramNode.Group)?.Parts ?? [];
        for (int i = 0; i < parts.Count; i++)
            parts[i] = Link(parts[i], depth + 1, position);
        heights[node] = parts.Count == 0 ? 0 : 1 + parts.Max(part => heights[part]);
        return node;
    }
}
