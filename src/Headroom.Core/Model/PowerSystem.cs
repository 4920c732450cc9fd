namespace Headroom;

/// <summary>
/// Equipment and the load that it must meet. Immutable and valid once built; a what-if is a new system. Equipment is
/// kept in order of name, so that no result depends on the order in which it was given.
/// </summary>
public sealed class PowerSystem
{
    /// <summary>Creates a system whose areas are those of the load.</summary>
    /// <exception cref="HeadroomException">The parts do not fit together, such as a unit in an unknown area.</exception>
    public PowerSystem(Load load, IEnumerable<Equipment> equipment, IEnumerable<InterfaceLimit>? interfaces = null)
    {
        ArgumentNullException.ThrowIfNull(load);
        Load = load;
        SetEquipment(equipment);
        Interfaces = [.. (interfaces ?? []).OrderBy(limit => limit.From, NameOrder.Instance).ThenBy(limit => limit.To, NameOrder.Instance)];
        SystemRules.Check(this);
    }

    /// <summary>What results call the system.</summary>
    public string Name { get; init; } = "Unnamed system";

    /// <summary>Where the data comes from, and what in it is assumed.</summary>
    public string? Source { get; init; }

    /// <summary>The demand.</summary>
    public Load Load { get; private set; }

    /// <summary>How far the load may be from its forecast; null if it is sure.</summary>
    public LoadUncertainty? Uncertainty { get; private set; }

    /// <summary>The generators.</summary>
    public ImmutableArray<GeneratingUnit> Units { get; private set; }

    /// <summary>The lines between areas.</summary>
    public ImmutableArray<Tie> Ties { get; private set; }

    /// <summary>The joint limits on ties.</summary>
    public ImmutableArray<InterfaceLimit> Interfaces { get; }

    /// <summary>The storage and reservoirs.</summary>
    public ImmutableArray<Store> Stores { get; private set; }

    /// <summary>The load that can be put off.</summary>
    public ImmutableArray<DemandResponse> DemandResponses { get; private set; }

    /// <summary>What may be built, in order of name. No assessment reads it.</summary>
    public ImmutableArray<Candidate> Candidates { get; private set; } = [];

    /// <summary>Units, ties, stores and demand response.</summary>
    public IEnumerable<Equipment> Equipment => [.. Units, .. Ties, .. Stores, .. DemandResponses];

    /// <summary>The nominal capacity of all units.</summary>
    public double InstalledMw => Units.Sum(unit => unit.CapacityMw.Nominal * unit.Count);

    /// <summary>The nominal power at which all stores discharge.</summary>
    internal double StorageMw => Stores.Sum(store => store.DischargeMw.Nominal * store.Count);

    internal SystemParts Parts =>
        (Load.Areas.Length > 1 ? SystemParts.SeveralAreas : 0)
        | (Stores.IsEmpty ? 0 : SystemParts.Storage)
        | (DemandResponses.IsEmpty ? 0 : SystemParts.DemandResponse)
        | (Units.All(unit => unit.PlannedOutages.IsEmpty) ? 0 : SystemParts.Maintenance)
        | (Uncertainty is null ? 0 : SystemParts.Uncertainty);

    /// <summary>The system with its whole load scaled so that the peak of all areas together is <paramref name="peakMw"/>.</summary>
    public PowerSystem WithPeak(double peakMw)
    {
        Require.That(Load.PeakMw > 0, "A load that is 0 throughout cannot be scaled to a peak.");
        return WithLoadScale(Require.Amount(peakMw, "The peak") / Load.PeakMw);
    }

    /// <summary>The system with its whole load multiplied by <paramref name="factor"/>.</summary>
    public PowerSystem WithLoadScale(double factor) => WithLoad(Load.Transformed(Require.Amount(factor, "The load scale"), _ => 0));

    /// <summary>The system with <paramref name="mw"/> added to the load of each area at all times.</summary>
    public PowerSystem WithLoadAdded(double mw) => WithLoad(Load.Transformed(1, _ => mw));

    /// <summary>The system with another load.</summary>
    public PowerSystem WithLoad(Load load) => Changed(copy => copy.Load = load ?? throw new ArgumentNullException(nameof(load)));

    /// <summary>The system with an uncertain forecast of its load, or with null a sure one.</summary>
    public PowerSystem WithUncertainty(LoadUncertainty? uncertainty) => Changed(copy => copy.Uncertainty = uncertainty);

    /// <summary>The system with <paramref name="equipment"/> in place of all that it has.</summary>
    public PowerSystem WithEquipment(IEnumerable<Equipment> equipment) => Changed(copy => copy.SetEquipment(equipment));

    /// <summary>The system with more equipment. A candidate whose equipment is added is a candidate no longer.</summary>
    public PowerSystem WithAdded(params IEnumerable<Equipment> equipment) => Changed(copy =>
    {
        Equipment[] added = [.. equipment];
        copy.SetEquipment([.. Equipment, .. added]);
        copy.Candidates = Candidates.RemoveAll(candidate => added.Any(item => item.Name == candidate.Name));
    });

    /// <summary>The system with <paramref name="candidates"/> in place of those that it has.</summary>
    public PowerSystem WithCandidates(params IEnumerable<Candidate> candidates) =>
        Changed(copy => copy.Candidates = [.. candidates.OrderBy(candidate => candidate.Name, NameOrder.Instance)]);

    /// <summary>The energy demanded by an area, or with null by all, as a mean over the classes of the forecast.</summary>
    internal double? ExpectedEnergyMwh(int? area) => Load.EnergyOf(area) * (Uncertainty?.MeanFactor ?? 1);

    /// <summary>The place of an area in <see cref="Load.Areas"/>; null stands for the only one.</summary>
    internal int AreaIndex(string? area) => area is null ? 0 : Load.Areas.BinarySearch(area, NameOrder.Instance);

    /// <summary>A copy with one change. Copying every field means that no part can be dropped by oversight.</summary>
    private PowerSystem Changed(Action<PowerSystem> change)
    {
        PowerSystem copy = (PowerSystem)MemberwiseClone();
        change(copy);
        SystemRules.Check(copy);
        return copy;
    }

    private void SetEquipment(IEnumerable<Equipment> equipment)
    {
        Equipment[] sorted = [.. equipment.OrderBy(item => item.Name, NameOrder.Instance)];
        Units = [.. sorted.OfType<GeneratingUnit>()];
        Ties = [.. sorted.OfType<Tie>()];
        Stores = [.. sorted.OfType<Store>()];
        DemandResponses = [.. sorted.OfType<DemandResponse>()];
    }
}
