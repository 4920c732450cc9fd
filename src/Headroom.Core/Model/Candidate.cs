namespace Headroom;

/// <summary>Equipment that may be built. Only planning studies read it.</summary>
public sealed record Candidate
{
    /// <summary>Offers a unit, a tie, a store or demand response.</summary>
    public Candidate(Equipment equipment)
    {
        ArgumentNullException.ThrowIfNull(equipment);
        Require.That(equipment.Count > 0, $"The candidate '{equipment.Name}' has a count of 0; expected 1 or more.");
        Equipment = equipment;
    }

    /// <summary>What is added each time that it is built.</summary>
    public Equipment Equipment { get; }

    /// <summary>The equipment's name, which no existing equipment has.</summary>
    public string Name => Equipment.Name;

    /// <summary>The investment each time that it is built, in any one currency.</summary>
    public double? Cost
    {
        get;
        init => field = value is null or (>= 0 and < double.PositiveInfinity)
            ? value
            : throw new HeadroomException(Invariant($"The cost of '{Name}' is {value}; expected a number of 0 or more."));
    }

    /// <summary>How many times it can be built at most; by default any number.</summary>
    public int? MaxCount
    {
        get;
        init => field = value is { } most ? Require.Count(most, $"The max_count of '{Name}'") : null;
    }

    /// <summary>The equipment after building it so many times. Building more leaves the first machines' histories as they were.</summary>
    public Equipment Built(int times)
    {
        Equipment built = Equipment with { Count = (int)Math.Min(int.MaxValue, (long)Equipment.Count * times) };
        if (built is not GeneratingUnit { PlannedOutages.IsEmpty: false, Count: <= Limits.Machines } unit)
            return built;

        // The machines of each time that it is built have the planned outages of the first.
        IEnumerable<PlannedOutage> outages = Enumerable.Range(0, times).SelectMany(
            _ => unit.PlannedOutages,
            (time, outage) => new PlannedOutage(time * Equipment.Count + outage.Copy, outage.StartHour, outage.EndHour));
        return unit with { PlannedOutages = [.. outages] };
    }
}
