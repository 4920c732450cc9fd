namespace Headroom;

/// <summary>Names the equipment whose capacity credit is wanted.</summary>
public sealed class CreditResource
{
    private const int MostNamesListed = 20;

    private readonly Func<PowerSystem, (PowerSystem Without, PowerSystem With, Equipment[] Items)> split;

    private CreditResource(string name, Func<PowerSystem, (PowerSystem, PowerSystem, Equipment[])> split)
    {
        Name = Require.Name(name, "the resource");
        this.split = split;
    }

    /// <summary>The name of the candidate, the equipment or the category.</summary>
    public string Name { get; }

    /// <summary>A candidate, built <paramref name="times"/> times on top of the system, whatever its <c>max_count</c>.</summary>
    public static CreditResource Candidate(string name, int times = 1) => new(name, system =>
    {
        Candidate candidate = system.Candidates.FirstOrDefault(item => item.Name == name)
            ?? throw Unknown(system, "candidate", name, system.Candidates.Select(item => item.Name));
        Equipment built = candidate.Built(times);
        return (system, system.WithAdded(built), [built]);
    });

    /// <summary>A unit, store, demand response or tie of the system: all its machines, or the last so many.</summary>
    public static CreditResource Existing(string name, int? machines = null) => new(name, system =>
    {
        Equipment[] named = [.. system.Equipment.Where(item => item.Name == name)];
        if (named is not [Equipment whole])
        {
            throw named is []
                ? Unknown(system, "equipment", name, system.Equipment.Select(item => item.Name))
                : new($"A {named[0].Kind} and a {named[1].Kind} are both named '{name}'. Give each a name of its own.");
        }

        int left = whole.Count - (machines ?? whole.Count);
        Require.That(left >= 0, Invariant($"The count is {machines}, but the {whole.Kind} '{name}' has only {whole.Count}."));
        Equipment rest = whole is GeneratingUnit unit
            ? unit with { Count = left, PlannedOutages = unit.PlannedOutages.RemoveAll(outage => outage.Copy > left) }
            : whole with { Count = left };
        PowerSystem without = system.WithEquipment(
            system.Equipment.Where(item => !ReferenceEquals(item, whole)).Concat(left > 0 ? [rest] : []));
        return (without, system, [whole with { Count = whole.Count - left }]);
    });

    /// <summary>All the system's equipment of one <see cref="Equipment.Category"/> together.</summary>
    public static CreditResource Category(string name) => new(name, system =>
    {
        ILookup<bool, Equipment> isIn = system.Equipment.ToLookup(item => item.Category == name);
        return isIn.Contains(true)
            ? (system.WithEquipment(isIn[false]), system, [.. isIn[true]])
            : throw Unknown(system, "category", name, system.Equipment.Select(item => item.Category).OfType<string>());
    });

    /// <summary>The system without the resource and with it, and the resource's nameplate power in each area.</summary>
    internal (PowerSystem Without, PowerSystem With, double[] PowerMw) In(PowerSystem system)
    {
        (PowerSystem without, PowerSystem with, Equipment[] items) = split(system);
        double[] powerMw = new double[system.Load.Areas.Length];
        foreach (Equipment item in items)
        {
            foreach (string? area in item.AreasNamed)
                powerMw[system.AreaIndex(area)] += item.Count * PowerOf(item) / item.AreasNamed.Count();
        }

        Require.That(powerMw.Sum() > 0, $"'{Name}' has a power or a count of 0, so it can have no credit.");
        return (without.WithCandidates(), with.WithCandidates(), powerMw);
    }

    private static double PowerOf(Equipment item) => item switch
    {
        GeneratingUnit unit => unit.CapacityMw.Nominal,
        Store store => Math.Min((store.InjectionMw ?? store.DischargeMw).Nominal, store.DischargeMw.Nominal + store.InflowMw.Max),
        DemandResponse response => response.CapacityMw.Nominal,
        Tie tie => Math.Max(tie.CapacityMw.Nominal, tie.ReverseCapacityMw.Nominal),
        _ => throw new ArgumentException("The equipment is of an unknown kind.", nameof(item)),
    };

    private static HeadroomException Unknown(PowerSystem system, string kind, string name, IEnumerable<string> names)
    {
        string[] known = [.. names.Distinct().Order(NameOrder.Instance)];
        string advice = system.Candidates.Any(item => item.Name == name) ? "It is a candidate: use --candidate."
            : system.Equipment.Any(item => item.Name == name) ? "It is existing equipment: use --existing."
            : system.Equipment.Any(item => item.Category == name) ? "It is a category: use --category."
            : known is [] ? "It has none at all."
            : $"It has {string.Join(", ", known.Take(MostNamesListed))}{(known.Length > MostNamesListed ? " and more" : "")}.";
        return new($"The system has no {kind} named '{name}'. {advice}");
    }
}
