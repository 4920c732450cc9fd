namespace Headroom;

/// <summary>The tables that the exact method needs for one system: planned quickly, and convolved only when it is run.</summary>
internal sealed class ExactStudy
{
    /// <summary>The rounding, as a share of the standard deviation of capacity, up to which a grid counts as fine.</summary>
    private const double FineGrid = 0.02;

    private readonly PowerSystem system;
    private readonly Fleet fleet;
    private readonly TablePlan steady;
    private readonly ChangingUnits? changing;

    public ExactStudy(PowerSystem system, TableBudget budget)
    {
        this.system = system;
        fleet = new(system.Units);

        // One unit far above any load, such as a stand-in for unlimited imports, would otherwise stretch the table.
        double ceilingMw = Math.Ceiling(Math.Max(system.Load.PeakMw, system.Load.Cycle?.LowLoadMw ?? 0));
        steady = TablePlan.For(fleet.Steady.Select(machine => machine.AtMost(ceilingMw)), budget);
        if (fleet.Changing.Count > 0)
            changing = new(fleet.Changing, ((LoadSeries)system.Load).Timeline.StepCount, budget);
    }

    /// <summary>About how much work it takes, as <see cref="TableBudget"/> counts it. A grid needs two more runs for its bounds.</summary>
    public double Work => (steady.Work + (changing?.Work ?? 0)) * (MayRound ? 3 : 1);

    /// <summary>Whether any rounding is small beside the spread of the capacity, so that the bounds will be close.</summary>
    public bool IsFine => !MayRound || steady.RoundingMw + (changing?.Hardest.RoundingMw ?? 0)
        <= FineGrid * Math.Sqrt(steady.Variance + (changing?.Hardest.Variance ?? 0));

    private bool MayRound => steady.Form == TableForm.Rounded || changing?.Hardest.Form == TableForm.Rounded;

    public Assessment Run(string method, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        (Assessment result, double stepMw) = Run(method, Rounding.Shared, progress, cancellation);
        if (stepMw == 0)
            return result;
        Indices worst = Run(method, Rounding.Down, progress, cancellation).Result.Indices;
        Indices best = Run(method, Rounding.Up, progress, cancellation).Result.Indices;

        // The served share is the one index that falls as the risk rises.
        CapacityGrid grid = new(
            stepMw,
            best with { EnergyIndexOfReliability = worst.EnergyIndexOfReliability },
            worst with { EnergyIndexOfReliability = best.EnergyIndexOfReliability });
        return result with { Grid = grid, Warnings = [Warning(grid)] };
    }

    private static string Warning(CapacityGrid grid)
    {
        IEnumerable<string> bounds = grid.Lower.Given()
            .Where(item => item.Index.GrowsWithPeriod)
            .Select(item => $"{item.Index.Key} from {item.Estimate} to {item.Index.Of(grid.Upper)} {item.Index.Unit}");
        return Invariant($"The units have too many different sums of capacity, so outages were rounded to a grid of {grid.StepMw} MW. ")
            + $"The true values lie in these ranges: {string.Join("; ", bounds)}.";
    }

    /// <summary>The risk with one way of rounding, and the coarsest grid that was used; 0 if none was.</summary>
    private (Assessment Result, double StepMw) Run(
        string method, Rounding rounding, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        void Report(double share) => progress?.Report(new(((int)rounding + share) / (MayRound ? 3 : 1), "outage tables"));
        cancellation.ThrowIfCancellationRequested();
        Report(0);
        OutageTable table = OutageTable.Build(steady, rounding, cancellation);
        double stepMw = steady.Form == TableForm.Rounded ? steady.StepMw : 0;
        if (fleet.IsSteady)
            return (LoadRisk.Assess(system, method, table), stepMw);

        double[] certainMw = fleet.CertainMw(((LoadSeries)system.Load).Timeline.StepCount, cancellation);
        StepCapacity capacity = new(table);
        Convolution convolution = new();
        using IEnumerator<TablePlan>? plans = changing?.Plans().GetEnumerator();
        Assessment result = LoadRisk.AssessSteps(system, method, step =>
        {
            cancellation.ThrowIfCancellationRequested();
            capacity.CertainMw = certainMw[step];
            if (plans?.MoveNext() == true)
            {
                if (step % 256 == 0)
                    Report((double)step / certainMw.Length);
                capacity.Changing = convolution.Run(plans.Current, rounding, cancellation);
                stepMw = Math.Max(stepMw, plans.Current.Form == TableForm.Rounded ? plans.Current.StepMw : 0);
            }

            return capacity;
        });
        return (result, stepMw);
    }
}
