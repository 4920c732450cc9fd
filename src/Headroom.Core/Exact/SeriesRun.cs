namespace Headroom;

/// <summary>
/// Takes a load in time order through its stretches with one way of rounding. The tables of a stretch are made on entering
/// it and dropped on leaving it, so its events and well-being are added up on the way.
/// </summary>
/// <param name="load">The load.</param>
/// <param name="stretches">Each stretch with its planned tables, in order.</param>
/// <param name="rounding">Matters only for rounded tables.</param>
/// <param name="report">Told the share of the period that is done.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class SeriesRun(
    LoadSeries load,
    IEnumerator<(ServiceStretch Stretch, FleetTables Tables, ExactWellBeing? WellBeing)> stretches,
    Rounding rounding,
    Action<double> report,
    CancellationToken cancellation)
{
    /// <summary>The most combinations of <see cref="JointStates"/> times steps for which events are counted.</summary>
    private const double MostJointSteps = 1e8;

    private FleetRun? run;
    private int end;

    /// <summary>The budget of the tables with which events are counted between stretches; null to count no events.</summary>
    public TableBudget? EventBudget { get; init; }

    /// <summary>A capacity to take away in each step, if any.</summary>
    public double[]? WithheldMw { get; init; }

    /// <summary>The coarsest grid used so far; 0 if none was.</summary>
    public double StepMw { get; private set; }

    /// <summary>The events that begin after the period's first instant; null if they could not be counted.</summary>
    public double? Events { get; private set; } = 0;

    public double UnhealthySteps { get; private set; }

    /// <inheritdoc cref="FleetRun.CapacityIn"/>
    public ICapacityDistribution CapacityIn(int step)
    {
        if (step == end)
            EnterStretch();
        StepCapacity capacity = run!.CapacityIn(step);
        capacity.CertainMw -= WithheldMw?[step] ?? 0;
        StepMw = Math.Max(StepMw, run.StepMw);
        return capacity;
    }

    private void EnterStretch()
    {
        stretches.MoveNext();
        (ServiceStretch stretch, FleetTables tables, ExactWellBeing? wellBeing) = stretches.Current;
        (int first, int count) = stretch.Steps.GetOffsetAndLength(load.Timeline.StepCount);
        end = first + count;
        Action<double> Phase(int phase) =>
            share => report((first + count * (phase + share) / (wellBeing is null ? 1 : 2)) / load.Timeline.StepCount);
        UnhealthySteps += wellBeing?.UnhealthySteps(load, stretch.Steps, rounding, Phase(0), cancellation) ?? 0;
        run = new(tables, stretch.Steps, rounding, Phase(wellBeing is null ? 0 : 1), cancellation);
        if (EventBudget is not { } budget || Events is null)
            return;
        if (!tables.MayRound && JointStates.WithFlows(tables.Fleet.Changing, load, MostJointSteps / load.Timeline.StepCount) is { } joint)
        {
            Events += EventCount.Within(load, stretch.Steps, run.Table, run.CertainMw, joint, cancellation)
                + (first == 0 ? 0 : stretch.EventsOnEntry(load, budget, MostJointSteps, cancellation));
        }
        else
        {
            Events = null;
        }
    }
}
