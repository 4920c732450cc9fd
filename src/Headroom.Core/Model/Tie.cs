namespace Headroom;

/// <summary>A lossless line between two areas.</summary>
public sealed record Tie : Equipment
{
    /// <summary>Creates a tie that carries the same both ways, unless <see cref="ReverseCapacityMw"/> is set.</summary>
    public Tie(string name, string from, string to, Varying capacityMw)
        : base(name)
    {
        Require.That(from != to, $"Tie '{name}' leads from area '{from}' to itself; expected two different areas.");
        From = Require.Name(from, "an area");
        To = Require.Name(to, "an area");
        CapacityMw = Require.Amount(capacityMw, $"The capacity of '{name}'");
        ReverseCapacityMw = capacityMw;
    }

    /// <summary>The area at one end.</summary>
    public string From { get; }

    /// <summary>The area at the other end.</summary>
    public string To { get; }

    /// <summary>The most that one line carries from <see cref="From"/> to <see cref="To"/>.</summary>
    public Varying CapacityMw { get; }

    /// <summary>The most that one line carries the other way.</summary>
    public Varying ReverseCapacityMw { get; init => field = Require.Amount(value, $"The reverse capacity of '{Name}'"); }

    internal override string Kind => "tie";

    internal override IEnumerable<string?> AreasNamed => [From, To];

    internal override IEnumerable<Varying> Figures => [CapacityMw, ReverseCapacityMw];
}
