namespace Headroom;

/// <summary>A generator whose output is limited by its state and its profile, but not by energy.</summary>
public sealed record GeneratingUnit : Equipment
{
    /// <summary>Creates a unit that never fails; set <see cref="Equipment.Outage"/> or <see cref="States"/> for one that does.</summary>
    public GeneratingUnit(string name, Varying capacityMw)
        : base(name) => CapacityMw = capacityMw;

    /// <summary>The capacity of one machine when it is fully up.</summary>
    public Varying CapacityMw { get; init => field = Require.Amount(value, $"The capacity of '{Name}'"); }

    /// <summary>Where it stands; may be left out in a system of one area.</summary>
    public string? Area { get; init; }

    /// <summary>The states of a unit that can run derated, in place of <see cref="Equipment.Outage"/>. A profile scales each.</summary>
    public UnitStates? States { get; init; }

    /// <summary>The running cost, which sets the merit order.</summary>
    public double? CostPerMwh
    {
        get;
        init => field = value is null || double.IsFinite(value.Value)
            ? value
            : throw new HeadroomException(Invariant($"The cost of '{Name}' is {value}; expected a number."));
    }

    /// <summary>The weeks of planned outage that each machine needs in a period.</summary>
    public double MaintenanceWeeks { get; init => field = Require.Amount(value, $"The maintenance of '{Name}'"); }

    /// <summary>When its machines are out for maintenance. Failures and repairs run their course meanwhile.</summary>
    public ImmutableArray<PlannedOutage> PlannedOutages
    {
        get;
        init => field = value.IsDefault ? [] : [.. value.OrderBy(outage => (outage.Copy, outage.StartHour))];
    } = [];

    internal override string Kind => "unit";

    internal override IEnumerable<string?> AreasNamed => [Area];

    internal override IEnumerable<Varying> Figures => [CapacityMw];
}
