namespace Headroom;

/// <summary>A reliability block diagram of independent components in series, in parallel and k out of n.</summary>
public sealed class BlockDiagram
{
    private readonly DiagramNode root;

    internal BlockDiagram(DiagramNode root, IReadOnlyCollection<DiagramNode> nodes)
    {
        this.root = root;
        ComponentCount = nodes.Count(node => node is not DiagramNode.Group);
        NeedsMission = nodes.Any(node => node is DiagramNode.Rated);
    }

    /// <summary>The number of components, a named one counting once.</summary>
    public int ComponentCount { get; }

    internal bool NeedsMission { get; }

    /// <summary>The names that are defined and that the diagram does not use.</summary>
    internal IReadOnlyList<string> UnusedNames { get; init; } = [];

    /// <summary>Reads an expression such as <c>series(0.9, parallel(a = 0.8, 0.7), k-of-n(2, a, 0.9, 0.9))</c>.</summary>
    /// <exception cref="HeadroomException">The text is malformed or past a limit. The message shows where.</exception>
    public static BlockDiagram Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new DiagramParser(new(text)).Parse();
    }

    /// <summary>The exact chances that the whole works and fails.</summary>
    /// <param name="missionHours">How long the components that are given by a failure rate must last.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="HeadroomException">
    /// The mission time is missing, or shared components are entangled past the limit.
    /// </exception>
    public BlockReliability Evaluate(double? missionHours = null, CancellationToken cancellation = default)
    {
        Require.That(
            missionHours is not null || !NeedsMission,
            "Components that are given by a failure rate need a mission time, such as --mission 1y.");
        return new DiagramSolver(root, Require.Amount(missionHours ?? 0, "The mission time in hours"), cancellation).Solve(root);
    }
}
