namespace Headroom;

/// <summary>
/// Levels the reserve (Yasmin, Samad and Haque, 2012, section 4.1.2): the largest machine goes out when the load is lowest,
/// the weekly peaks are raised by its capacity, and the next largest follows.
/// </summary>
internal sealed class Levelling
{
    private const int MostPasses = 20;

    private readonly ScheduleProblem problem;
    private readonly CancellationToken cancellation;
    private readonly double[] peakMw;
    private readonly int[] peakStep, room;

    /// <summary>
    /// A week's peak is that of all areas, raised by the capacity that profiles and other planned outages withhold.
    /// </summary>
    public Levelling(ScheduleProblem problem, CancellationToken cancellation)
    {
        (this.problem, this.cancellation, room) = (problem, cancellation, [.. problem.Room]);
        Timeline timeline = problem.Load.Timeline;
        double[] mw = ServiceCalendar.PlannedMw(problem.Bare.Units, timeline);
        foreach (var group in problem.Bare.Units.Where(unit => !unit.CapacityMw.IsConstant)
            .GroupBy(unit => unit.CapacityMw.Profile!))
        {
            double nominalMw = group.Sum(unit => unit.Count * unit.CapacityMw.Nominal);
            for (int step = 0; step < mw.Length; step++)
                mw[step] -= nominalMw * group.Key.Values[step];
        }

        peakStep = new int[problem.Weeks];
        for (int week = 0; week < peakStep.Length; week++)
        {
            // A week in which no step begins lies within the step before.
            (int from, int to) = PlannedOutage.InWeeks(1, week + 1, 1).Steps(timeline);
            peakStep[week] =
                from == to ? from - 1 : Enumerable.Range(from, to - from).MaxBy(step => mw[step] + problem.Load.TotalMw[step]);
        }

        peakMw = Array.ConvertAll(peakStep, step => mw[step] + problem.Load.TotalMw[step]);
    }

    /// <summary>The levelled schedule.</summary>
    /// <exception cref="HeadroomException">The outages do not fit under the limit on machines out at once.</exception>
    public int[] Place(List<string> warnings)
    {
        int[] order = [.. Enumerable.Range(0, problem.Machines).OrderByDescending(machine => UnitOf(machine).CapacityMw.Max)];
        int[] starts = new int[problem.Machines];
        foreach ((int placed, int machine) in order.Index())
        {
            if (Lowest(machine) is not { } start)
            {
                foreach (int other in order[..placed])
                    Lay(other, starts[other], -1);
                warnings.Add(
                    $"Levelling by size left no room for '{UnitOf(machine).Name}', so the outages were first packed by length.");
                return Relevelled(new WeekPacking(problem, cancellation).Pack(), order);
            }

            Lay(machine, starts[machine] = start, 1);
        }

        return starts;
    }

    /// <summary>Moves one machine at a time to the lowest weeks that the others leave it.</summary>
    private int[] Relevelled(int[] starts, int[] order)
    {
        foreach (int machine in order)
            Lay(machine, starts[machine], 1);
        int[] before = [];
        for (int pass = 0; pass < MostPasses && !starts.SequenceEqual(before); pass++)
        {
            before = [.. starts];
            foreach (int machine in order)
            {
                Lay(machine, starts[machine], -1);
                Lay(machine, starts[machine] = Lowest(machine)!.Value, 1);
            }
        }

        return starts;
    }

    /// <summary>
    /// The start with the lowest highest peak, then the lowest sum of peaks, then the earliest; null if none has room.
    /// </summary>
    private int? Lowest(int machine)
    {
        cancellation.ThrowIfCancellationRequested();
        OutageSpan span = problem.Span(machine);
        (double Highest, double Sum) least = (double.PositiveInfinity, 0);
        int? lowest = null;
        foreach (int start in span.Starts)
        {
            (double Highest, double Sum) peaks = (double.NegativeInfinity, 0);
            for (int week = start; week < start + span.Length; week++)
                peaks = (Math.Max(peaks.Highest, peakMw[week]), peaks.Sum + peakMw[week]);
            if (peaks.CompareTo(least) < 0 && !room.AsSpan(start, span.Length).Contains(0))
                (least, lowest) = (peaks, start);
        }

        return lowest;
    }

    private void Lay(int machine, int start, int sign)
    {
        for (int week = start; week < start + problem.Span(machine).Length; week++)
        {
            peakMw[week] += sign * UnitOf(machine).CapacityMw.At(peakStep[week]);
            room[week] -= sign;
        }
    }

    private GeneratingUnit UnitOf(int machine) => problem.Units[problem.UnitOf[machine]];
}
