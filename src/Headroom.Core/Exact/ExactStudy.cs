namespace Headroom;

/// <summary>The exact method's work on one system: planned quickly, and convolved only when it is run.</summary>
internal sealed class ExactStudy
{
    /// <summary>The most combinations of <see cref="JointStates"/> times steps for which events are counted.</summary>
    private const double MostJointSteps = 1e8;

    private const string NoEvents = "The frequency and duration of events are left out";

    private readonly PowerSystem system;
    private readonly ExactMethod method;
    private readonly FleetTables tables;
    private readonly ExactWellBeing? wellBeing;
    private readonly bool wantsEvents;
    private readonly string? unknownRates;

    public ExactStudy(PowerSystem system, ExactMethod method)
    {
        this.system = system;
        this.method = method;
        wantsEvents = !method.SkipsFrequency && EventCount.Fits(system.Load);
        unknownRates = wantsEvents ? UnitFlows.Obstacle(system.Units, system.Load) : null;
        tables = new(system.Units, system.Load, method.Budget, withFlows: wantsEvents && unknownRates is null);
        wellBeing = method.WellBeing ? new(tables.Fleet, tables.SteadyMachines, tables.Steady) : null;
    }

    /// <summary>
    /// About how much work it takes, as <see cref="TableBudget"/> counts it. A grid needs two more runs for its bounds.
    /// Frequency is not counted, so that skipping it changes no choice.
    /// </summary>
    public double Work => (tables.Work + TablePlan.RowWork * Loads + (wellBeing?.Work(Loads) ?? 0)) * Runs;

    /// <inheritdoc cref="FleetTables.IsFine"/>
    public bool IsFine => tables.IsFine;

    private int Runs => tables.MayRound ? 3 : 1;

    private int Loads => system.Load switch
    {
        LoadSeries series => series.Timeline.StepCount,
        LoadLevels levels => levels.Count,
        _ => ((LoadCurve)system.Load).Points.Length,
    };

    public Assessment Run(IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        (Assessment result, double stepMw) = Run(Rounding.Shared, progress, cancellation);
        if (stepMw == 0)
            return result;
        Indices worst = Run(Rounding.Down, progress, cancellation).Result.Indices;
        Indices best = Run(Rounding.Up, progress, cancellation).Result.Indices;

        // The served share falls as the risk rises.
        static Indices Bound(Indices toward, Indices away) =>
            ExactWellBeing.Bound(toward, away) with { EnergyIndexOfReliability = away.EnergyIndexOfReliability };
        CapacityGrid grid = new(stepMw, Bound(best, worst), Bound(worst, best));
        return result with { Grid = grid, Warnings = [Warning(grid)] };
    }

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
        Action<double> Reporter(int phase, string status) =>
            share => progress?.Report(new(((int)rounding + (phase + share) / (wellBeing is null ? 1 : 2)) / Runs, status));
        cancellation.ThrowIfCancellationRequested();
        FleetRun run = new(tables, rounding, Reporter(0, "outage tables"), cancellation);
        Assessment result = system.Load is LoadSeries
            ? LoadRisk.AssessSteps(system, method.Name, run.CapacityIn)
            : LoadRisk.Assess(system, method.Name, run.Table);

        Indices indices = result.Indices;
        if (wellBeing is not null)
        {
            indices = ExactWellBeing.Added(indices, system.Load is LoadSeries series
                ? wellBeing.UnhealthySteps(series, .., rounding, Reporter(1, "well-being"), cancellation) / Loads
                : wellBeing.UnhealthyShare(system, rounding, Reporter(1, "well-being"), cancellation));
        }

        string? note = null;
        if (wantsEvents && rounding == Rounding.Shared)
            (indices, note) = WithEvents(indices, run, result.Steps, cancellation);
        return (new(system, method.Name, indices) { Steps = result.Steps, Note = note }, run.StepMw);
    }

    private (Indices Indices, string? Note) WithEvents(
        Indices indices, FleetRun run, StepRisk? steps, CancellationToken cancellation)
    {
        if (unknownRates is not null)
            return (indices, $"{NoEvents}: {unknownRates}");
        if (run.StepMw > 0 || tables.MayRound)
            return (indices, $"{NoEvents}: their error on a grid cannot be bounded. Use --method sequential.");
        double events;
        if (system.Load is not LoadSeries series)
        {
            events = EventCount.InPeriod(system.Load, run.Table);
        }
        else if (JointStates.WithFlows(tables.Fleet.Changing, series, MostJointSteps / Loads) is { } joint)
        {
            // A shortfall in the first step is an event, as in a simulation. The two-level day is a cycle, with no start.
            double atStart = series.Cycle is null ? steps!.Probability[0] : 0;
            events = atStart + EventCount.Within(series, .., run.Table, run.CertainMw, joint, cancellation);
        }
        else
        {
            return (indices, $"{NoEvents}: too many units both fail and follow profiles. Use --method sequential.");
        }

        bool endless = events == 0 && indices.LossOfLoadProbability?.Value > 0.5;
        return (EventCount.Added(indices, events), endless ? "The system is always short, so no event begins or ends." : null);
    }
}
