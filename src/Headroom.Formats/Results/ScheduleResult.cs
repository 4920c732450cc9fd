namespace Headroom.Formats;

/// <summary>Describes a <see cref="MaintenanceSchedule"/>. Its warnings are left to the caller.</summary>
internal static class ScheduleResult
{
    public static ResultObject Describe(MaintenanceSchedule schedule, string search)
    {
        ResultTable Outages(Func<string, string> cell) =>
            new(schedule.System.Units.SelectMany(unit => unit.PlannedOutages, (unit, outage) => Row(cell(unit.Name), outage)));
        bool wasSearched = schedule.Trials is not null;
        return new()
        {
            { "system", "System", schedule.Assessment.SystemName },
            { "search", "Search", search },
            { "metric", "Metric", wasSearched ? schedule.Metric : null },
            { "trials", "Trials", schedule.Trials },
            { "optimal", "Proven best", wasSearched ? schedule.IsOptimal : null },
            AssessmentResult.HowItRan(schedule.Assessment),
            { "outages", "Outages", Outages(name => name), Views.Text | Views.Json },

            // Under this name, and with no other column, the file is a table of a system.
            { "maintenance", "Outages", Outages(name => TextMark.Write(name)), Views.Files },
            { "indices", "Per period", IndicesResult.Describe(schedule.Assessment.Indices) },
            AssessmentResult.DescribeAreas(schedule.Assessment),
            { "levelled", "Under the levelled schedule",
                wasSearched ? IndicesResult.DescribeRow(schedule.Levelled.Indices) : null },
            { "weeks", "Weeks", new ResultTable(Weeks(schedule)), Views.Detail },
        };
    }

    /// <summary>Rounding undoes that of the hours, and moves an outage by far less than its steps allow for.</summary>
    private static ResultObject Row(string unit, PlannedOutage outage) => new()
    {
        { "unit", "Unit", unit },
        { "copy", "Copy", outage.Copy },
        { "start_week", "Start week", Math.Round(outage.StartHour / PlannedOutage.HoursPerWeek + 1, 11) },
        { "weeks", "Weeks", Math.Round((outage.EndHour - outage.StartHour) / PlannedOutage.HoursPerWeek, 11) },
    };

    private static IEnumerable<ResultObject> Weeks(MaintenanceSchedule schedule)
    {
        LoadSeries load = (LoadSeries)schedule.System.Load;
        double[] plannedMw = ServiceCalendar.PlannedMw(schedule.System.Units, load.Timeline);
        for (int week = 1; (week - 1.0) * PlannedOutage.HoursPerWeek < load.PeriodHours; week++)
        {
            (int from, int to) = PlannedOutage.InWeeks(1, week, 1).Steps(load.Timeline);
            if (from == to)
                continue;
            yield return new()
            {
                { "week", "Week", week },
                { "peak_mw", "Peak", load.TotalMw[from..to].ToArray().Max(), "MW" },
                { "maintenance_mw", "On maintenance", plannedMw[from..to].Max(), "MW" },
                { "lolp", "lolp", schedule.Assessment.Steps?.Probability[from..to].ToArray().Average() },
            };
        }
    }
}
