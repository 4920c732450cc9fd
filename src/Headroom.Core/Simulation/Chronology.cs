namespace Headroom;

/// <summary>What a system must hold to be followed through time.</summary>
internal static class Chronology
{
    private const int NamesShown = 10;

    /// <summary>What is missing and how to supply it, or null if nothing is.</summary>
    public static string? Lacking(PowerSystem system)
    {
        List<string> problems = Problems(system);
        if (problems.Count > 0 && system.Parts.MethodThatFits(system) is not "sequential" and string other)
            problems.Add($"--method {other} takes the system as it is.");
        return problems.Count > 0 ? string.Join('\n', problems) : null;
    }

    public static bool IsComplete(PowerSystem system) => Problems(system).Count == 0;

    /// <summary>Whether the steady state of the transitions between levels is the levels' own weights.</summary>
    public static bool KeepsWeights(LoadLevels levels) => levels.Chain!.SteadyState()
        .Select((probability, level) => Math.Abs(probability - levels.Hours[level] / levels.PeriodHours))
        .Max() <= 1e-4;

    private static List<string> Problems(PowerSystem system)
    {
        List<string> problems = [];
        Equipment[] present = [.. system.Equipment.Where(item => item.Count > 0)];
        if (present.Where(item => !item.Outage.HasChronology).ToList() is [_, ..] unrepaired)
        {
            problems.Add($"A simulation in sequence needs to know how long outages last, but there is no repair figure for {List(unrepaired)}. "
                + "Add mttr_h, the mean time to repair in hours.");
        }

        if (present.Where(item => item is GeneratingUnit { States: { Chain: null, Names.Length: > 1 } }).ToList() is [_, ..] unjoined)
        {
            problems.Add($"A simulation in sequence needs the rates between a unit's states, but there are none for {List(unjoined)}. "
                + "Add the table unit_transitions.");
        }

        double stepHours = SimulationModel.TimelineOf(system.Load).StepHours;
        if (present.Where(item => RenewalHistory.IsTooFast(item.Outage, stepHours)).ToList() is [_, ..] hurried)
        {
            problems.Add(Invariant($"Over {RenewalHistory.MostCyclesPerStep:N0} failures in a step cannot be followed ")
                + $"with the up_time and down_time of {List(hurried)}. Check its mean times, or leave those laws out.");
        }

        if (system.Load.IsDailyPeaks && !(system.Stores.IsEmpty && system.DemandResponses.IsEmpty))
            problems.Add("Storage and demand response need the load of every step, not daily peaks. Give the load by hour or time.");
        if (LackingInLoad(system.Load) is { } load)
            problems.Add(load);
        return problems;
    }

    private static string? LackingInLoad(Load load) => load switch
    {
        { Cycle: not null } => "A simulation in sequence cannot represent exposure_factor. Give the load by hour or time.",
        LoadSeries or LoadLevels { Count: 1 } => null,
        LoadLevels { Chain: not null } levels => KeepsWeights(levels)
            ? null
            : "A simulation in sequence walks load_transitions, whose steady state differs from the weights in load_levels. Make them agree.",
        _ => "A simulation in sequence needs the order of the load. Give the table load, or load_levels with load_transitions.",
    };

    private static string List(List<Equipment> equipment) =>
        string.Join(", ", equipment.Take(NamesShown).Select(item => $"{item.Kind} '{item.Name}'"))
        + (equipment.Count > NamesShown ? Invariant($" and {equipment.Count - NamesShown} more") : "");
}
