namespace Headroom;

/// <summary>A joint limit on all the ties between two areas.</summary>
public sealed record InterfaceLimit
{
    /// <summary>Creates a limit that is the same both ways, unless <see cref="ReverseCapacityMw"/> is set.</summary>
    public InterfaceLimit(string from, string to, Varying capacityMw)
    {
        Require.That(from != to, $"An interface leads from area '{from}' to itself; expected two different areas.");
        From = Require.Name(from, "an area");
        To = Require.Name(to, "an area");
        CapacityMw = Require.Amount(capacityMw, "The capacity of an interface");
        ReverseCapacityMw = capacityMw;
    }

    /// <summary>The area on one side.</summary>
    public string From { get; }

    /// <summary>The area on the other side.</summary>
    public string To { get; }

    /// <summary>The most that the ties together carry from <see cref="From"/> to <see cref="To"/>.</summary>
    public Varying CapacityMw { get; }

    /// <summary>The most that they carry the other way.</summary>
    public Varying ReverseCapacityMw { get; init => field = Require.Amount(value, "The reverse capacity of an interface"); }
}
