namespace Headroom;

/// <summary>
/// A reduced ordered binary decision diagram (Bryant, 1986). Each path asks about a component at most once, so a component
/// that stands in several places is counted once. A function is the number of its top node.
/// </summary>
internal sealed class DecisionDiagram(CancellationToken cancellation)
{
    /// <summary>This also bounds the depth of the recursion.</summary>
    private const int MostComponents = 2_000;
    private const int MostSteps = 1_000_000;
    private const int Fails = 0, Works = 1;

    private readonly List<BlockReliability> components = [];
    private readonly List<(int Component, int IfWorks, int IfFails)> nodes =
        [(int.MaxValue, Fails, Fails), (int.MaxValue, Works, Works)];
    private readonly Dictionary<(int, int, int), int> numbers = [], choices = [];

    public int Component(BlockReliability chances)
    {
        if (components.Count == MostComponents)
            throw Entangled(Invariant($"{MostComponents:N0} components in one group"));
        components.Add(chances);
        return Node(components.Count - 1, Works, Fails);
    }

    public int AtLeast(int needed, List<int> parts)
    {
        // atLeast[k] says that k of the parts from here on work. Only the counts that can still matter are kept up.
        int[] atLeast = new int[needed + 1];
        atLeast[0] = Works;
        for (int part = parts.Count - 1; part >= 0; part--)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int count = Math.Min(needed, parts.Count - part); count >= Math.Max(1, needed - part); count--)
                atLeast[count] = Choose(parts[part], atLeast[count - 1], atLeast[count]);
        }

        return atLeast[needed];
    }

    public BlockReliability Chances(int function)
    {
        // A node is numbered after those below it.
        List<(double Works, double Fails)> chances = [(0, 1), (1, 0)];
        foreach ((int component, int ifWorks, int ifFails) in nodes.Skip(2))
        {
            (double up, double down) = (components[component].Reliability, components[component].Unreliability);
            chances.Add((
                up * chances[ifWorks].Works + down * chances[ifFails].Works, up * chances[ifWorks].Fails
                + down * chances[ifFails].Fails));
        }

        return new(chances[function].Works, chances[function].Fails);
    }

    private static HeadroomException Entangled(string limit) => new(
        $"The named components tie the diagram together past the limit of {limit}. Give each name to a whole block that is "
        + "shared, and put the parts that share nothing in a group of their own.");

    private int Choose(int test, int ifWorks, int ifFails)
    {
        if (test == Works || ifWorks == ifFails)
            return ifWorks;
        if (test == Fails)
            return ifFails;
        if (choices.TryGetValue((test, ifWorks, ifFails), out int known))
            return known;
        if (choices.Count >= MostSteps)
            throw Entangled(Invariant($"{MostSteps:N0} steps"));
        int top = Math.Min(nodes[test].Component, Math.Min(nodes[ifWorks].Component, nodes[ifFails].Component));
        int Given(int function, bool works) =>
            nodes[function].Component != top ? function : works ? nodes[function].IfWorks : nodes[function].IfFails;
        return choices[(test, ifWorks, ifFails)] = Node(
            top,
            Choose(Given(test, true), Given(ifWorks, true), Given(ifFails, true)),
            Choose(Given(test, false), Given(ifWorks, false), Given(ifFails, false)));
    }

    private int Node(int component, int ifWorks, int ifFails)
    {
        if (ifWorks == ifFails)
            return ifWorks;
        if (numbers.TryAdd((component, ifWorks, ifFails), nodes.Count))
            nodes.Add((component, ifWorks, ifFails));
        return numbers[(component, ifWorks, ifFails)];
    }
}
