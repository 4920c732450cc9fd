namespace Headroom;

/// <summary>The units that need a table of their own in each step: those of <see cref="Fleet.Changing"/>.</summary>
internal sealed class ChangingUnits
{
    /// <summary>The work, as <see cref="TableBudget"/> counts it, that may go into pooling the units of all profiles.</summary>
    public const double PoolingWork = 2e8;

    /// <summary>The work of planning a step's table, however small.</summary>
    private const double StepWork = 3000;

    private readonly GeneratingUnit[] drifting;
    private readonly (Profile Profile, CapacityStates States)[] following;
    private readonly TableBudget stepBudget;
    private readonly int steps;

    public ChangingUnits(IReadOnlyList<GeneratingUnit> units, int steps, TableBudget budget)
    {
        this.steps = steps;
        stepBudget = budget.SharedBy(steps);
        drifting = [.. units.Where(Fleet.HasChangingOutages)];
        var profiles = units.Where(unit => !Fleet.HasChangingOutages(unit))
            .GroupBy(unit => unit.CapacityMw.Profile!, CapacityStates.Of).ToArray();
        var groups = profiles.Select(group => (Units: group, Pool: Pooled(group, PoolingWork / profiles.Length))).ToArray();
        (Profile, CapacityStates)[] Following(bool always) =>
        [
            .. groups.SelectMany(
                group => group.Pool is { } pool && (always || pool.Mw.Length <= group.Units.Sum(unit => unit.Count * unit.Mw.Length))
                    ? [pool]
                    : group.Units.AsEnumerable(),
                (group, states) => (group.Units.Key, states)),
        ];

        // Pooling keeps a sparse table small, but on a grid a pool with more states than its machines only costs more.
        following = Following(always: true);
        Hardest = PlanHardest();
        if (Hardest.Form == TableForm.Rounded)
        {
            following = Following(always: false);
            Hardest = PlanHardest();
        }
    }

    /// <summary>The plan of a step in which every profile and every unavailability is at its hardest.</summary>
    public TablePlan Hardest { get; }

    /// <summary>About how much work the tables of all steps take.</summary>
    public double Work => (Hardest.Work + StepWork) * steps;

    /// <summary>A function that plans the table of a step. Steps come in rising order, from any first one.</summary>
    public Func<int, TablePlan> Plans()
    {
        // Up and down are both carried, since either may be too small to be found as one minus the other.
        (double Down, double Up)[] chances = [.. drifting.Select(unit => (unit.Outage.ForcedOutageRate, 1 - unit.Outage.ForcedOutageRate))];
        CapacityStates[] machines = new CapacityStates[drifting.Length + following.Length];
        int reached = 0;
        return step =>
        {
            for (int i = 0; i < drifting.Length; i++)
            {
                for (int entered = reached + 1; entered <= step; entered++)
                    chances[i] = Advanced(chances[i], drifting[i].Outage.Chances!.Value, entered);
                machines[i] = new([0, drifting[i].CapacityMw.At(step)], [chances[i].Down, chances[i].Up], drifting[i].Count);
            }

            for (int i = 0; i < following.Length; i++)
                machines[drifting.Length + i] = following[i].States.Times(following[i].Profile.Values[step]);
            reached = step;
            return TablePlan.For(machines, stepBudget);
        };
    }

    /// <summary>A machine's chances in a step, from those in the step before.</summary>
    public static (double Down, double Up) Advanced((double Down, double Up) before, StepChances chances, int step)
    {
        static double Flushed(double probability) => probability < 1e-100 ? 0 : probability;
        double failure = chances.Failure.At(step), repair = chances.Repair.At(step);
        return (Flushed(before.Down * (1 - repair) + before.Up * failure), Flushed(before.Up * (1 - failure) + before.Down * repair));
    }

    /// <summary>
    /// Units on one profile as a single machine with many states, which the profile scales; null if too costly.
    /// </summary>
    public static CapacityStates? Pooled(IEnumerable<CapacityStates> units, double work)
    {
        TablePlan plan = TablePlan.For(units, new(work, work));
        if (plan.Form == TableForm.Rounded || plan.Work > work)
            return null;
        CapacityRows rows = new Convolution().Run(plan.WithoutRemoteRows(), Rounding.Shared, CancellationToken.None);
        return new([.. rows.Mw], [.. rows.Probability], 1) { Flow = plan.HasFlows ? [.. rows.Flow] : null };
    }

    private TablePlan PlanHardest()
    {
        IEnumerable<CapacityStates> machines = drifting.Select(unit =>
        {
            (Varying failure, Varying repair) = unit.Outage.Chances!.Value;
            double down = failure.Max > 0 ? Math.Min(0.5, failure.Max / (failure.Max + repair.Min)) : 0.5;
            return new CapacityStates([0, unit.CapacityMw.Max], [down, 1 - down], unit.Count);
        });
        return TablePlan.For(
            machines.Concat(following.Select(item => item.States.Times(item.Profile.Max))),
            stepBudget,
            seekDivisor: following.Length == 0 && drifting.All(unit => unit.CapacityMw.IsConstant));
    }
}
