namespace Headroom;

/// <summary>A run of steps in which no unit's distribution of capacity changes. A load without steps is one stretch.</summary>
/// <param name="Machines">The states of each unit that was asked about, in the order given.</param>
/// <param name="Pieces">The load, less any certain supply.</param>
/// <param name="End">The step after the last.</param>
internal sealed record Stretch(CapacityStates[] Machines, LoadPiece[] Pieces, int End)
{
    public double PeakMw { get; } = Pieces.Max(piece => piece.HighMw);

    /// <summary>Cuts the period wherever a unit's profile, unavailability or maintenance changes.</summary>
    /// <param name="load">The load of one area.</param>
    /// <param name="units">The units whose states are wanted.</param>
    /// <param name="certainMw">A supply to net from each step of a series, if any.</param>
    public static IEnumerable<Stretch> Of(Load load, IReadOnlyList<GeneratingUnit> units, double[]? certainMw)
    {
        CapacityStates[] nominal = [.. units.Select(CapacityStates.Of)];
        if (load is not LoadSeries series)
        {
            yield return new(nominal, LoadPiece.Of(load), 1);
            yield break;
        }

        int steps = series.Timeline.StepCount;
        bool[] isPeak = new bool[steps];
        foreach (int step in series.Timeline.HasDays ? series.DailyPeakSteps() : [])
            isPeak[step] = true;
        int[] varying = [.. Enumerable.Range(0, units.Count).Where(place => Varies(units[place]))];
        UnitCondition[] conditions = [.. units.Select(UnitCondition.First)];
        Queue<(int Step, int Place, int Machines)> movements = Movements(units, series.Timeline);
        CapacityStates[] machines = [];
        List<LoadPiece> pieces = [];
        for (int step = 0; step < steps; step++)
        {
            bool changed = step == 0;
            foreach (int place in step > 0 ? varying : [])
            {
                UnitCondition before = conditions[place];
                changed |= (conditions[place] = before.Entering(step, units[place])) != before;
            }

            for (; movements.TryPeek(out var move) && move.Step == step; movements.Dequeue(), changed = true)
                conditions[move.Place] =
                    conditions[move.Place] with { InService = conditions[move.Place].InService + move.Machines };
            if (changed)
            {
                if (step > 0)
                    yield return new(machines, [.. pieces], step);
                machines = [.. conditions.Select((condition, place) => condition.States(units[place], nominal[place]))];
                pieces.Clear();
            }

            double mw = series.TotalMw[step];
            new LoadPiece(1.0 / steps, load.IsDailyPeaks || isPeak[step] ? 1 : 0, mw, mw)
                .AddTo(pieces, load.Cycle, certainMw?[step] ?? 0);
        }

        yield return new(machines, [.. pieces], steps);
    }

    /// <summary>Whether a unit's distribution of capacity may differ between steps.</summary>
    public static bool Varies(GeneratingUnit unit) =>
        !unit.CapacityMw.IsConstant || Fleet.HasChangingOutages(unit) || !unit.PlannedOutages.IsEmpty;

    /// <summary>Each step in which a machine leaves for maintenance or comes back, in order.</summary>
    private static Queue<(int, int, int)> Movements(IReadOnlyList<GeneratingUnit> units, Timeline timeline) =>
        new(units.SelectMany((unit, place) => unit.PlannedOutages.Select(outage => outage.Steps(timeline))
            .SelectMany(steps => new[] { (steps.From, place, -1), (steps.To, place, 1) })).Order());
}
