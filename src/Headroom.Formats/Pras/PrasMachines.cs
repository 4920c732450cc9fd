namespace Headroom.Formats;

/// <summary>Equipment as a .pras file holds it: single machines with two states, and the chances per step of changing.</summary>
internal static class PrasMachines
{
    /// <summary>One for each machine. Copies are numbered, passing over names that are taken.</summary>
    public static T[] Copies<T>(IReadOnlyList<T> equipment, Func<T, int, T>? finish = null)
        where T : Equipment
    {
        HashSet<string> taken = [.. equipment.Select(item => item.Name)];
        List<T> machines = [];
        foreach (T item in equipment)
        {
            for (int copy = 1, number = 1; copy <= item.Count; copy++)
            {
                string name = item.Name;
                while (item.Count > 1 && !taken.Add(name))
                    name = Invariant($"{item.Name}#{number++}");
                T machine = (T)(item with { Name = name });
                machines.Add(finish?.Invoke(machine, copy) ?? machine);
            }
        }

        return [.. machines];
    }

    /// <summary>The machines of the units, each with no capacity during its planned outages.</summary>
    public static GeneratingUnit[] Generators(IEnumerable<GeneratingUnit> units, Timeline timeline) =>
        Copies([.. units.Select(TwoState)], (GeneratingUnit unit, int copy) =>
        {
            var stretches =
                unit.PlannedOutages.Where(outage => outage.Copy == copy).Select(outage => outage.Steps(timeline)).ToList();
            if (stretches.Count == 0)
                return unit;
            double[] shares = unit.CapacityMw.Profile?.Values.ToArray() ?? [.. Enumerable.Repeat(1.0, timeline.StepCount)];
            stretches.ForEach(steps => Array.Clear(shares, steps.From, steps.To - steps.From));
            return unit with { CapacityMw = new(unit.CapacityMw.Nominal, new(unit.Name, shares)) };
        });

    /// <summary>Without a repair figure the steps are made independent, which keeps the probability of being down.</summary>
    public static StepChances Chances(OutageModel outage, double stepHours) => outage.HasChronology
        ? outage.ChancesPerStep(stepHours)
        : new(outage.ForcedOutageRate, 1 - outage.ForcedOutageRate);

    /// <summary>Whether <see cref="TwoState"/> changes how the unit behaves.</summary>
    public static bool IsDerated(GeneratingUnit unit) =>
        unit.States is { AvailableMw: var mw } && (mw.Length > 2 || (mw.Min() > 0 && mw.Min() < mw.Max()));

    /// <summary>
    /// The unit with its states folded into up and down. It keeps its best capacity, its mean capacity and, where the rates
    /// are known, the mean time that it takes to return to its best state.
    /// </summary>
    public static GeneratingUnit TwoState(GeneratingUnit unit)
    {
        if (unit.States is not { AvailableMw: var mw, Probabilities: var probabilities } states)
            return unit;
        double most = mw.Max();
        int best = mw.IndexOf(most);
        double rate = most > 0 ? mw.Zip(probabilities, (available, chance) => chance * (1 - available / most)).Sum() : 0;
        double? repair = rate > 0 ? (1 - probabilities[best]) / (probabilities[best] * states.Chain?.DepartureRate(best)) : null;
        return unit with
        {
            CapacityMw = new(most, unit.CapacityMw.Profile),
            States = null,
            Outage = OutageModel.FromForcedOutageRate(Math.Min(rate, 1), repair is > 0 and < double.MaxValue ? repair : null),
        };
    }
}
