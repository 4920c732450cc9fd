namespace Headroom;

/// <summary>The exact method's work on one system: planned quickly, and convolved only when it is run.</summary>
internal sealed class ExactStudy
{
    /// <summary>The work, for each stretch, of sorting one unit and of taking one unit's chance of failure through a step.</summary>
    private const double UnitWork = 4000, DriftWork = 10;

    private const string NoEvents = "The frequency and duration of events are left out";

    private readonly PowerSystem system;
    private readonly ExactMethod method;
    private readonly ServiceCalendar? calendar;
    private readonly double[]? withheldMw;

    /// <summary>With every machine in service, which is as hard as any stretch.</summary>
    private readonly FleetTables tables;
    private readonly ExactWellBeing? wellBeing;
    private readonly bool wantsEvents;
    private readonly string? unknownRates;

    public ExactStudy(PowerSystem system, ExactMethod method)
    {
        this.system = system;
        this.method = method;
        Timeline? planned = system.Parts.HasFlag(SystemParts.Maintenance) ? ((LoadSeries)system.Load).Timeline : null;
        if (planned is not null && method.Maintenance == MaintenanceModel.Exact)
            calendar = new(system.Units, planned);
        else if (planned is not null)
            withheldMw = ServiceCalendar.PlannedMw(system.Units, planned);
        wantsEvents = !method.SkipsFrequency && withheldMw is null && EventCount.Fits(system.Load);
        unknownRates = wantsEvents ? UnitFlows.Obstacle(system.Units, system.Load) : null;

        // Tables are cut off above the peak, which what is withheld raises.
        tables = TablesOf(system.Units, withheldMw?.Max() is { } mostMw ? system.Load.Transformed(1, _ => mostMw) : system.Load);
        wellBeing = WellBeingOf(tables);
    }

    /// <summary>
    /// About how much work it takes, as <see cref="TableBudget"/> counts it. A grid needs two more runs for its bounds.
    /// Frequency is not counted, so that skipping it changes no choice.
    /// </summary>
    public double Work =>
        (tables.Work + StretchWork + TablePlan.RowWork * Loads + (wellBeing?.Work(Loads, calendar?.Count ?? 1) ?? 0)) * Runs;

    /// <inheritdoc cref="FleetTables.IsFine"/>
    public bool IsFine => tables.IsFine;

    private int Runs => tables.MayRound ? 3 : 1;

    private double StretchWork => calendar is null ? 0 : calendar.Count * (tables.Steady.Work + UnitWork * system.Units.Length
        + DriftWork * Loads * tables.Fleet.Changing.Count(Fleet.HasChangingOutages));

    private int Loads => system.Load switch
    {
        LoadSeries series => series.Timeline.StepCount,
        LoadLevels levels => levels.Count,
        _ => ((LoadCurve)system.Load).Points.Length,
    };

    public Assessment Run(IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        (Assessment result, double stepMw) = Run(Rounding.Shared, progress, cancellation);
        if (withheldMw is not null)
            result = Labelled(result);
        if (stepMw == 0)
            return result;
        Indices worst = Run(Rounding.Down, progress, cancellation).Result.Indices;
        Indices best = Run(Rounding.Up, progress, cancellation).Result.Indices;

        // The served share falls as the risk rises.
        static Indices Bound(Indices toward, Indices away) =>
            ExactWellBeing.Bound(toward, away) with { EnergyIndexOfReliability = away.EnergyIndexOfReliability };
        CapacityGrid grid = new(stepMw, Bound(best, worst), Bound(worst, best));
        return result with { Grid = grid, Warnings = [.. result.Warnings, Warning(grid)] };
    }

    private Assessment Labelled(Assessment approximate) => approximate with
    {
        Note = $"Maintenance is approximated ({method.Maintenance.Key()}), so no events are counted.",
        Warnings =
        [
            $"--maintenance {method.Maintenance.Key()} is an approximation for comparison. It lets a machine that is out for "
                + "maintenance fail as well, which overstates the risk.",
        ],
    };

    private static string Warning(CapacityGrid grid)
    {
        IEnumerable<string> bounds = grid.Lower.Given()
            .Where(item => item.Index.GrowsWithPeriod)
            .Select(item => $"{item.Index.Key} from {item.Estimate} to {item.Index.Of(grid.Upper)} {item.Index.Unit}");
        return "The units have too many different sums of capacity, "
            + Invariant($"so outages were rounded to a grid of {grid.StepMw} MW. ")
            + $"The true values lie in these ranges: {string.Join("; ", bounds)}.";
    }

    /// <summary>The risk with one way of rounding, and the coarsest grid that was used; 0 if none was.</summary>
    private (Assessment Result, double StepMw) Run(
        Rounding rounding, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        void Report(double share) => progress?.Report(new(((int)rounding + share) / Runs, "outage tables"));
        cancellation.ThrowIfCancellationRequested();
        bool countsEvents = wantsEvents && rounding == Rounding.Shared && unknownRates is null && !tables.MayRound;
        Assessment result;
        double? events;
        double stepMw, unhealthy;
        if (system.Load is LoadSeries series)
        {
            using var stretches = Stretches().GetEnumerator();
            SeriesRun run = new(series, stretches, rounding, Report, cancellation)
            {
                EventBudget = countsEvents ? method.Budget : null,
                WithheldMw = withheldMw,
            };
            result = LoadRisk.AssessSteps(system, method.Name, run.CapacityIn);

            // A shortfall in the first step is an event, as in a simulation. The two-level day is a cycle, with no start.
            events = (series.Cycle is null ? result.Steps!.Probability[0] : 0) + run.Events;
            (stepMw, unhealthy) = (run.StepMw, run.UnhealthySteps / Loads);
        }
        else
        {
            FleetRun run = new(tables, ..0, rounding, Report, cancellation);
            result = LoadRisk.Assess(system, method.Name, run.Table);
            events = countsEvents ? EventCount.InPeriod(system.Load, run.Table) : null;
            (stepMw, unhealthy) = (run.StepMw, wellBeing?.UnhealthyShare(system, rounding, Report, cancellation) ?? 0);
        }

        Indices indices = wellBeing is null ? result.Indices : ExactWellBeing.Added(result.Indices, unhealthy);
        string? note = null;
        if (wantsEvents && rounding == Rounding.Shared)
            (indices, note) = WithEvents(indices, events, isRounded: stepMw > 0 || tables.MayRound);
        return (new(system, method.Name, indices) { Steps = result.Steps, Note = note }, stepMw);
    }

    private IEnumerable<(ServiceStretch, FleetTables, ExactWellBeing?)> Stretches() => calendar is null
        ? [(new(..Loads, [.. system.Units], [], [], []), tables, wellBeing)]
        : calendar.Stretches().Select(stretch =>
        {
            FleetTables own = TablesOf(stretch.InService, system.Load);
            return (stretch, own, WellBeingOf(own));
        });

    private FleetTables TablesOf(IEnumerable<GeneratingUnit> units, Load load) =>
        new(units, load, method.Budget, withFlows: wantsEvents && unknownRates is null);

    private ExactWellBeing? WellBeingOf(FleetTables own) => method.WellBeing ? new(own.Fleet, own.SteadyMachines, own.Steady) : null;

    private (Indices Indices, string? Note) WithEvents(Indices indices, double? counted, bool isRounded)
    {
        if (unknownRates is not null)
            return (indices, $"{NoEvents}: {unknownRates}");
        if (isRounded)
            return (indices, $"{NoEvents}: their error on a grid cannot be bounded. Use --method sequential.");
        if (counted is not { } events)
            return (indices, $"{NoEvents}: too many units both fail and follow profiles. Use --method sequential.");
        bool endless = events == 0 && indices.LossOfLoadProbability?.Value > 0.5;
        return (EventCount.Added(indices, events), endless ? "The system is always short, so no event begins or ends." : null);
    }
}
