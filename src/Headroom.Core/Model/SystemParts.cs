namespace Headroom;

/// <summary>The parts of a system that not every method can represent.</summary>
[Flags]
internal enum SystemParts
{
    None = 0,
    SeveralAreas = 1,
    Storage = 2,
    DemandResponse = 4,
    Uncertainty = 8,
    Maintenance = 16,
}

internal static class SystemPartsExtensions
{
    /// <summary>The parts in words, for a message.</summary>
    public static string Describe(this SystemParts parts)
    {
        (SystemParts Part, string Words)[] all =
        [
            (SystemParts.SeveralAreas, "several areas"),
            (SystemParts.Storage, "storage"),
            (SystemParts.DemandResponse, "demand response"),
            (SystemParts.Uncertainty, "forecast uncertainty"),
            (SystemParts.Maintenance, "maintenance"),
        ];
        return string.Join(" or ", all.Where(item => parts.HasFlag(item.Part)).Select(item => item.Words));
    }

    /// <summary>The name of a method that represents the parts, and the rest of the system with them.</summary>
    public static string MethodThatFits(this SystemParts parts, PowerSystem system)
    {
        ExactMethod exact = new();
        return exact.Foreign(parts | system.Parts) == SystemParts.None && exact.Refusal(system) is null
            ? exact.Name
            : SimulationThatFits(system);
    }

    /// <summary>
    /// The name of the simulation for a system: in sequence where its data allows, and otherwise by sampling states.
    /// Only the first takes storage and demand response, and it then says what data is missing.
    /// </summary>
    public static string SimulationThatFits(this PowerSystem system) =>
        (system.Parts & ~StateModel.Represents) != SystemParts.None || Chronology.IsComplete(system) ? "sequential" : "sampling";
}
