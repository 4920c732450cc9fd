using OxyPlot.Axes;

namespace Headroom.Reports;

/// <summary>An axis over a period: dates where it has a start, and otherwise hours, days or years.</summary>
internal sealed class TimeScale(DateTime? start, double periodHours)
{
    private readonly (string Name, double Hours) unit =
        periodHours <= 96 ? ("hours", 1) : periodHours < 3 * Load.HoursPerYear ? ("days", 24) : ("years", Load.HoursPerYear);

    /// <summary>The place of a time, given in hours from the start.</summary>
    public double At(double hours) => start is { } first ? DateTimeAxis.ToDouble(first) + hours / 24 : hours / unit.Hours;

    public PlotAxis Axis()
    {
        if (start is not { } first)
            return Scale.Between($"Time from the start ({unit.Name})", 0, At(periodHours));
        (DateTimeIntervalType interval, string format) = (periodHours / 24) switch
        {
            <= 4 => (DateTimeIntervalType.Auto, "d MMM HH:mm"),
            <= 120 => (DateTimeIntervalType.Days, "d MMM"),
            <= 367 => (DateTimeIntervalType.Months, "MMM"),
            <= 1100 => (DateTimeIntervalType.Months, "MMM yyyy"),
            _ => (DateTimeIntervalType.Years, "yyyy"),
        };
        return new DateTimeAxis
        {
            Title = Invariant($"Date (from {first:d MMMM yyyy})"),
            Minimum = At(0),
            Maximum = At(periodHours),
            IntervalType = interval,
            MinorIntervalType = interval,
            StringFormat = format,
            IntervalLength = 9 * format.Length + 30,
        };
    }
}
