namespace Headroom;

/// <summary>The planned tables of one set of units in service: one for the steady units, and one a step for the others.</summary>
internal sealed class FleetTables
{
    /// <summary>The rounding, as a share of the standard deviation of capacity, up to which a grid counts as fine.</summary>
    private const double FineGrid = 0.02;

    /// <summary>
    /// Plans the tables; <paramref name="withFlows"/> needs units that are no <see cref="UnitFlows.Obstacle"/>.
    /// </summary>
    public FleetTables(IEnumerable<GeneratingUnit> units, Load load, TableBudget budget, bool withFlows)
    {
        Fleet = new(units, withFlows ? unit => UnitFlows.Of(unit, load, FlowKind.Crossing) : null);
        int steps = (load as LoadSeries)?.Timeline.StepCount ?? 0;

        // One unit far above any load, such as a stand-in for unlimited imports, would otherwise stretch the table.
        double ceilingMw = Math.Ceiling(Math.Max(load.PeakMw, load.Cycle?.LowLoadMw ?? 0));
        SteadyMachines = [.. Fleet.Steady.Select(machine => machine.AtMost(ceilingMw))];
        Steady = TablePlan.For(SteadyMachines, budget);
        Changing = Fleet.Changing.Count > 0 ? new(Fleet.Changing, steps, budget) : null;
    }

    public Fleet Fleet { get; }

    /// <summary>The machines of <see cref="Fleet.Steady"/>, with no state far above the load.</summary>
    public CapacityStates[] SteadyMachines { get; }

    public TablePlan Steady { get; }

    public ChangingUnits? Changing { get; }

    /// <summary>About how much work one run takes, as <see cref="TableBudget"/> counts it.</summary>
    public double Work => Steady.Work + (Changing?.Work ?? 0);

    public bool MayRound => Steady.Form == TableForm.Rounded || Changing?.Hardest.Form == TableForm.Rounded;

    /// <summary>Whether any rounding is small beside the spread of the capacity, so that the bounds will be close.</summary>
    public bool IsFine => !MayRound || Steady.RoundingMw + (Changing?.Hardest.RoundingMw ?? 0)
        <= FineGrid * Math.Sqrt(Steady.Variance + (Changing?.Hardest.Variance ?? 0));
}
