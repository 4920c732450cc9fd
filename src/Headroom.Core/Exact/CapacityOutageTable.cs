namespace Headroom;

/// <summary>The probability of each capacity outage of a system's units and, where rates are known, its frequency.</summary>
public sealed class CapacityOutageTable
{
    private const double HoursPerDay = 24;

    private CapacityOutageTable()
    {
    }

    /// <summary>The capacity of the units in the table.</summary>
    public double InstalledMw { get; private init; }

    /// <summary>The rows, by rising outage.</summary>
    public ImmutableArray<OutageState> States { get; private init; }

    /// <summary>The step to which outages were rounded, as asked or because the units have too many sums; null if none.</summary>
    public double? StepMw { get; private init; }

    /// <summary>The most by which rounding has changed the cumulative probability of any row.</summary>
    public double RoundingError { get; private init; }

    /// <summary>The probability of the rows that truncation left out. Cumulative figures still include them.</summary>
    public double TruncatedProbability { get; private init; }

    /// <summary>What of the system the table does not hold, and any rounding that was not asked for.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>Why the rates and frequencies are left out, if they are.</summary>
    internal string? Note { get; private init; }

    /// <summary>Builds the table of the units whose capacity and chance of failure do not change with time.</summary>
    /// <exception cref="HeadroomException">The options name what the system lacks, or the table would take too long.</exception>
    public static CapacityOutageTable Of(
        PowerSystem system,
        OutageTableOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        options ??= new();
        List<string> warnings = [];

        // A unit is removed by convolving the others anew: undoing a convolution subtracts, and loses the tail.
        GeneratingUnit[] units = TableUnits.Of(system, options, warnings);
        TablePlan plan = TablePlan.For(new Fleet(units).Steady, options.Budget);
        Require.That(3 * plan.Work <= TableBudget.RefusedWork, "The table would take too long: too many units can fail.");
        int runs = 0;
        CapacityRows Run(TablePlan what, Rounding rounding = Rounding.Shared)
        {
            progress?.Report(new(runs++ / 3.0, "outage table"));
            return new Convolution().Run(what, rounding, cancellation);
        }

        double installedMw = Tidy(units.Sum(unit => unit.Count * unit.CapacityMw.Max));
        bool onGrid = plan.Form == TableForm.Rounded;
        double? stepMw = options.StepMw ?? (onGrid ? plan.StepMw : null);
        string? obstacle = stepMw is null ? UnitFlows.Obstacle(units, system.Load) : "rounding mixes the states.";
        OutageState[] states;
        double error = 0;
        if (obstacle is null)
        {
            CapacityRows With(FlowKind kind) =>
                Run(TablePlan.For(new Fleet(units, unit => UnitFlows.Of(unit, system.Load, kind)).Steady, options.Budget));
            states = Rows(With(FlowKind.Crossing), installedMw, (With(FlowKind.Up), With(FlowKind.Down)));
        }
        else
        {
            CapacityRows rows = Run(plan);
            states = Rows(options.StepMw is { } step ? TableRounding.ToStep(rows, installedMw, step) : rows, installedMw, null);
            CapacityRows[] bounds = onGrid ? [Run(plan, Rounding.Down), Run(plan, Rounding.Up)] : [rows];
            error = stepMw is null ? 0 : bounds.Max(bound => TableRounding.Error(states, bound));
        }

        if (onGrid)
        {
            warnings.Add(Invariant($"The units have too many sums of capacity, so a grid of {plan.StepMw} MW was used. ")
                + Invariant($"No cumulative probability is off by more than {error:G3}."));
        }

        int kept = 1 + states.Skip(1).Count(state => state.CumulativeProbability >= options.TruncateBelow);
        return new()
        {
            InstalledMw = installedMw,
            States = [.. states.AsSpan(0, kept)],
            StepMw = stepMw,
            RoundingError = error,
            TruncatedProbability = kept < states.Length ? states[kept].CumulativeProbability : 0,
            Warnings = warnings,
            Note = obstacle is null ? null : $"Rates and frequencies are left out: {obstacle}",
        };
    }

    /// <summary>Takes the binary noise of long sums off a capacity.</summary>
    private static double Tidy(double mw) => Math.Round(mw, 8) + 0.0;

    private static OutageState[] Rows(CapacityRows rows, double installedMw, (CapacityRows Up, CapacityRows Down)? departures)
    {
        OutageTable table = new(rows.Mw, rows.Probability, rows.Flow);
        OutageState[] states = new OutageState[rows.Count];
        for (int row = 0; row < rows.Count; row++)
        {
            (double atMost, double perHour) = table.FrequencyOfRow(row);
            states[^(row + 1)] = new()
            {
                OutageMw = Tidy(installedMw - rows.Mw[row]),
                AvailableMw = Tidy(rows.Mw[row]),
                Probability = rows.Probability[row],
                CumulativeProbability = row == rows.Count - 1 ? 1 : atMost,
                UpRatePerDay = HoursPerDay * departures?.Up.Flow[row] / rows.Probability[row],
                DownRatePerDay = HoursPerDay * departures?.Down.Flow[row] / rows.Probability[row],
                CumulativeFrequencyPerDay = departures is null ? null : HoursPerDay * perHour,
            };
        }

        return states;
    }
}
