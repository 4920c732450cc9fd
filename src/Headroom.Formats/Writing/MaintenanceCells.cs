namespace Headroom.Formats;

/// <summary>The table <c>maintenance</c>.</summary>
internal static class MaintenanceCells
{
    public static CellTable Table(PowerSystem system, TimeCells time, NameCells names) => CellTable.Of(
        "maintenance",
        system.Units.SelectMany(
            unit => unit.PlannedOutages, (unit, outage) => Row(names.Cell(unit.Name), outage, system.Load, time)));

    /// <summary>In weeks, unless they would be awkward fractions and the outage is a whole number of steps.</summary>
    private static (string, object?)[] Row(string? unit, PlannedOutage outage, Load load, TimeCells time)
    {
        Timeline timeline = ((LoadSeries)load).Timeline;
        double week = outage.StartHour / PlannedOutage.HoursPerWeek + 1;
        double weeks = (outage.EndHour - outage.StartHour) / PlannedOutage.HoursPerWeek;
        (int from, int to) = outage.Steps(timeline);
        bool inSteps = !(double.IsInteger(2 * week) && double.IsInteger(2 * weeks))
            && Math.Abs(from * timeline.StepHours - outage.StartHour) + Math.Abs(to * timeline.StepHours - outage.EndHour) < 1e-7;
        return
        [
            ("unit", unit),
            ("copy", (double)outage.Copy),
            ("start_week", inSteps ? null : week),
            ("weeks", inSteps ? null : weeks),
            ("start", inSteps ? time.Cell(from) : null),
            ("end", inSteps ? time.EndCell(to) : null),
        ];
    }
}
