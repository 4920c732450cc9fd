namespace Headroom;

/// <summary>Convolves the <see cref="FleetTables"/> with one way of rounding, and gives the capacity step by step.</summary>
internal sealed class FleetRun
{
    private readonly Rounding rounding;
    private readonly Action<double> report;
    private readonly CancellationToken cancellation;
    private readonly Convolution convolution = new();
    private readonly StepCapacity capacity;
    private readonly Func<int, TablePlan>? planOf;
    private readonly int first;

    public FleetRun(FleetTables tables, Range stretch, Rounding rounding, Action<double> report, CancellationToken cancellation)
    {
        (this.rounding, this.report, this.cancellation) = (rounding, report, cancellation);
        first = stretch.Start.Value;
        report(0);
        Table = OutageTable.Build(tables.Steady, rounding, cancellation);
        NoteGrid(tables.Steady);
        CertainMw = tables.Fleet.CertainMw(stretch, cancellation);
        capacity = new(Table);
        planOf = tables.Changing?.Plans();
    }

    /// <summary>The table of the steady units.</summary>
    public OutageTable Table { get; }

    /// <summary>The output of the units that follow a profile and never fail, from the stretch's first step on.</summary>
    public double[] CertainMw { get; }

    /// <summary>The coarsest grid used so far; 0 if none was.</summary>
    public double StepMw { get; private set; }

    /// <summary>The capacity in a step, valid until the next call. Steps come in rising order, from any first one.</summary>
    public StepCapacity CapacityIn(int step)
    {
        cancellation.ThrowIfCancellationRequested();
        capacity.CertainMw = CertainMw[step - first];
        if (planOf?.Invoke(step) is { } plan)
        {
            if (step % 256 == 0)
                report((double)(step - first) / CertainMw.Length);
            capacity.Changing = convolution.Run(plan, rounding, cancellation);
            NoteGrid(plan);
        }

        return capacity;
    }

    private void NoteGrid(TablePlan plan) => StepMw = Math.Max(StepMw, plan.Form == TableForm.Rounded ? plan.StepMw : 0);
}
