namespace Headroom;

/// <summary>How an outage table holds its rows.</summary>
internal enum TableForm
{
    /// <summary>A row for each multiple of a step that divides every capacity.</summary>
    Dense,

    /// <summary>A row for each capacity that can occur.</summary>
    Sparse,

    /// <summary>A row for each multiple of a step to which capacities are rounded.</summary>
    Rounded,
}

/// <summary>The cheapest exact way to convolve some machines or, where none is affordable, the finest grid that is.</summary>
internal sealed record TablePlan
{
    // Less probable rows are dropped, since they are most of a large table. No product of two kept numbers is
    // subnormal, which would be a hundred times slower.
    public const double LargeTableFloor = 1e-32;
    private const double SmallTableFloor = 1e-150, SmallTableWork = 1e7;

    // Costs, in the work of TableBudget: a product in a sparse table, using a finished row, and setting up a state.
    public const double SparseWork = 30, RowWork = 50, StateWork = 150;

    private TablePlan()
    {
    }

    /// <summary>
    /// The machines that can have more than one capacity, smallest first, which keeps the table short for longest.
    /// </summary>
    public required CapacityStates[] Machines { get; init; }

    /// <summary>The capacity of the other machines.</summary>
    public double FirmMw { get; private init; }

    public TableForm Form { get; private init; }

    /// <summary>The distance between rows, unless the table is sparse.</summary>
    public double StepMw { get; private init; }

    /// <summary>The probability below which a row is dropped.</summary>
    public double Floor { get; private init; } = LargeTableFloor;

    /// <summary>About how much work the table takes, as <see cref="TableBudget"/> counts it.</summary>
    public double Work { get; private init; }

    /// <summary>About how many rows the finished table has, at most.</summary>
    public double Rows { get; private init; }

    /// <summary>Whether the table carries <see cref="CapacityStates.Flow"/>. A rounded one never does.</summary>
    public bool HasFlows => Form != TableForm.Rounded && Machines is [{ Flow: not null }, ..];

    /// <summary>The mean distance between capacity rounded down and rounded up, at most; 0 for an exact table.</summary>
    public double RoundingMw => Form == TableForm.Rounded
        ? StepMw * Machines.Sum(machine => machine.Count * (1 - machine.Probability[machine.Mode()]))
        : 0;

    /// <summary>The variance of the available capacity, in MW².</summary>
    public double Variance => Machines.Sum(machine => machine.Count * machine.Moments().Variance);

    /// <summary>The same plan with the floor of a large table, however small this one is.</summary>
    public TablePlan WithoutRemoteRows() => this with { Floor = LargeTableFloor };

    /// <summary>A plan in the same form and step, with no flows, for some of the machines in some of their states.</summary>
    public TablePlan ForPart(IReadOnlyList<CapacityStates> machines) => this with
    {
        Machines = [.. machines.Where(machine => machine.SpanMw > 0).Select(machine => machine with { Flow = null })],
        FirmMw = machines.Where(machine => machine.SpanMw == 0).Sum(machine => machine.Count * machine.Mw[0]),
    };

    /// <summary>Plans a table; with <paramref name="seekDivisor"/> off, as if no step divided the capacities.</summary>
    public static TablePlan For(IEnumerable<CapacityStates> machines, TableBudget budget, bool seekDivisor = true)
    {
        double firmMw = 0, states = 0;
        List<CapacityStates> uncertain = [];
        foreach (CapacityStates machine in machines)
        {
            if (machine.SpanMw > 0 && machine.Count > 0)
                uncertain.Add(machine);
            else
                firmMw += machine.Count * machine.Mw[0];
            states += machine.Mw.Length;
        }

        CapacityStates[] sorted = [.. uncertain.OrderBy(machine => machine.SpanMw)];
        double? divisor = seekDivisor ? DecimalGrid.CommonStep(sorted) : null;
        TableSize size = TableSize.Of(sorted, LargeTableFloor, divisor);
        double GridWork(double stepMw) => (size.SweptMw + RowWork * size.WidthMw) / stepMw;
        double dense = divisor is { } mw && size.WidthMw / mw <= TableBudget.Rows ? GridWork(mw) : double.PositiveInfinity;
        double sparse = size.SparseRows <= TableBudget.Rows
            ? SparseWork * size.SparseProducts + RowWork * size.SparseRows
            : double.PositiveInfinity;

        TablePlan plan = new() { Machines = sorted, FirmMw = firmMw };
        double exact = Math.Min(dense, sparse), setUp = StateWork * (states + size.Terms);
        double finest = Math.Max(GridWork(1) / budget.RoundedWork, size.WidthMw / (TableBudget.Rows / 4));
        double step = DecimalGrid.RoundStep(Math.Min(finest, size.WidthMw / TableBudget.LeastPoints));
        if (sorted.Length == 0 || exact <= Math.Max(budget.ExactWork, GridWork(step)))
        {
            return plan with
            {
                Form = dense < sparse ? TableForm.Dense : TableForm.Sparse,
                StepMw = divisor ?? 0,
                Floor = exact < Math.Min(SmallTableWork, budget.ExactWork / 100) ? SmallTableFloor : LargeTableFloor,
                Work = exact + setUp,
                Rows = dense < sparse ? size.WidthMw / divisor!.Value + 1 : size.SparseRows,
            };
        }

        return plan with { Form = TableForm.Rounded, StepMw = step, Work = GridWork(step) + setUp, Rows = size.WidthMw / step };
    }
}
