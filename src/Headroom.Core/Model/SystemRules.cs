namespace Headroom;

/// <summary>The rules that span the parts of a <see cref="PowerSystem"/>.</summary>
internal static class SystemRules
{
    /// <summary>Throws with every rule that the system breaks.</summary>
    public static void Check(PowerSystem system)
    {
        List<string> problems = [];
        HashSet<string> names = [];
        long machines = 0;
        foreach (Equipment item in system.Equipment)
        {
            string what = $"The {item.Kind} '{item.Name}'";
            machines += item.Count;
            if (!names.Add(what))
                problems.Add($"{what} is given twice; expected a name of its own for each.");
            CheckEquipment(system, item, what, problems);
        }

        CheckCandidates(system, problems);
        if (machines > Limits.Machines)
            problems.Add(Invariant($"The system has {machines:N0} machines; the limit is {Limits.Machines:N0}."));
        CheckInterfaces(system, problems);
        if (problems.Count > 0)
            throw new HeadroomException(problems);
    }

    private static void CheckEquipment(PowerSystem system, Equipment item, string what, List<string> problems)
    {
        CheckAreas(system, what, item.AreasNamed, problems);
        CheckProfiles(system, what, item.Figures, problems);
        if (item.Outage.Chances is { } chances)
            CheckProfiles(system, what, [chances.Failure, chances.Repair], problems);
        if (item is not GeneratingUnit unit)
            return;
        if (unit.States is { } states)
            CheckStates(unit, states, what, problems);
        if (!unit.PlannedOutages.IsEmpty)
            CheckMaintenance(system.Load, unit, what, problems);
    }

    private static void CheckCandidates(PowerSystem system, List<string> problems)
    {
        HashSet<string> names = system.Candidates.IsEmpty ? [] : [.. system.Equipment.Select(item => item.Name)];
        foreach (Candidate candidate in system.Candidates)
        {
            string what = $"The candidate '{candidate.Name}'";
            if (!names.Add(candidate.Name))
                problems.Add($"{what} has the name of other equipment; expected a name of its own.");
            CheckEquipment(system, candidate.Equipment, what, problems);
        }
    }

    private static void CheckMaintenance(Load load, GeneratingUnit unit, string what, List<string> problems)
    {
        if (load is not LoadSeries)
        {
            problems.Add($"{what} has planned outages, which need a load by hour, time or day.");
            return;
        }

        PlannedOutage? before = null;
        foreach (PlannedOutage outage in unit.PlannedOutages)
        {
            string planned = Invariant($"{what} has a planned outage of copy {outage.Copy} up to hour {outage.EndHour}");
            if (outage.Copy > unit.Count)
                problems.Add(Invariant($"{planned}; expected a copy from 1 to its count, {unit.Count}."));
            if (outage.EndHour > load.PeriodHours + 1e-6)
                problems.Add(Invariant($"{planned}; expected it to end within the period of {load.PeriodHours} h."));
            if (before?.Copy == outage.Copy && before.EndHour > outage.StartHour + 1e-6)
                problems.Add($"{planned} that overlaps the one before; expected them apart, or joined into one.");
            before = outage;
        }
    }

    private static void CheckAreas(PowerSystem system, string what, IEnumerable<string?> areas, List<string> problems)
    {
        foreach (string? area in areas)
        {
            if (area is null ? system.Load.Areas.Length > 1 : system.AreaIndex(area) < 0)
            {
                string found = area is null ? "has no area" : $"names the area '{area}'";
                problems.Add($"{what} {found}; expected one of the load's: {string.Join(", ", system.Load.Areas)}.");
            }
        }
    }

    private static void CheckProfiles(PowerSystem system, string what, IEnumerable<Varying> figures, List<string> problems)
    {
        foreach (Varying figure in figures)
        {
            if (figure.Profile is not { } profile)
                continue;
            if (system.Load is not LoadSeries { Timeline.StepCount: int steps })
                problems.Add($"{what} follows the profile '{profile.Name}', which needs a load by hour, time or day.");
            else if (profile.Values.Length != steps)
                problems.Add(Invariant($"{what} follows the profile '{profile.Name}' of {profile.Values.Length} steps; the load has {steps}."));
        }
    }

    private static void CheckStates(GeneratingUnit unit, UnitStates states, string what, List<string> problems)
    {
        if (unit.Outage.CanFail)
            problems.Add($"{what} has both states and outage data; expected one or the other.");
        if (states.AvailableMw.Max() > unit.CapacityMw.Nominal)
            problems.Add(Invariant($"{what} has a state of {states.AvailableMw.Max()} MW, above its capacity of {unit.CapacityMw.Nominal} MW."));
    }

    private static void CheckInterfaces(PowerSystem system, List<string> problems)
    {
        HashSet<(string, string)> pairs = [];
        foreach (InterfaceLimit limit in system.Interfaces)
        {
            string what = $"The interface from '{limit.From}' to '{limit.To}'";
            CheckAreas(system, what, [limit.From, limit.To], problems);
            CheckProfiles(system, what, [limit.CapacityMw, limit.ReverseCapacityMw], problems);
            if (!pairs.Add((limit.From, limit.To)) || !pairs.Add((limit.To, limit.From)))
                problems.Add($"{what} is given twice; expected one for each pair of areas, with a reverse capacity if the two ways differ.");
        }
    }
}
