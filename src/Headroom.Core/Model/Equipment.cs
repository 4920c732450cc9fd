namespace Headroom;

/// <summary>One or more identical machines that fail independently of one another.</summary>
public abstract record Equipment
{
    private protected Equipment(string name) => Name = name;

    /// <summary>Unique among equipment of its kind. It also selects the equipment's random history.</summary>
    public string Name { get; init => field = Require.Name(value, "a piece of equipment"); }

    /// <summary>A label that groups equipment, such as a fuel.</summary>
    public string? Category { get; init; }

    /// <summary>How many identical machines there are.</summary>
    public int Count { get; init => field = Require.Count(value, $"The count of '{Name}'"); } = 1;

    /// <summary>How each machine fails and is repaired.</summary>
    public OutageModel Outage { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = OutageModel.Never;

    /// <summary>What a message calls this kind. It is part of the key of each random stream, so it never changes.</summary>
    internal abstract string Kind { get; }

    /// <summary>The areas that it names; null stands for the only area.</summary>
    internal abstract IEnumerable<string?> AreasNamed { get; }

    /// <summary>Every figure that may follow a profile, those of <see cref="Outage"/> aside.</summary>
    internal abstract IEnumerable<Varying> Figures { get; }

    /// <summary>Whether it can fail, or is a unit with states.</summary>
    internal bool CanLose => Outage.CanFail || this is GeneratingUnit { States: not null };
}
