namespace Headroom;

/// <summary>A stretch in which one machine of a unit is out for maintenance: the steps that begin within it.</summary>
public sealed record PlannedOutage
{
    internal const int HoursPerWeek = 168;

    /// <summary>Takes a machine out from one hour of the period up to another, counted from 0.</summary>
    /// <param name="copy">Which of the unit's machines, from 1.</param>
    /// <param name="startHour">When the outage begins.</param>
    /// <param name="endHour">When the machine is back.</param>
    public PlannedOutage(int copy, double startHour, double endHour)
    {
        Require.That(copy >= 1, Invariant($"A planned outage is of copy {copy}; expected 1 or more."));
        Require.That(
            startHour >= 0 && endHour > startHour && double.IsFinite(endHour),
            Invariant($"A planned outage runs from hour {startHour} to hour {endHour}; expected it to end after it starts, from 0 on."));
        (Copy, StartHour, EndHour) = (copy, startHour, endHour);
    }

    /// <summary>Which of the unit's machines, from 1.</summary>
    public int Copy { get; }

    /// <summary>The hours from the start of the period to that of the outage.</summary>
    public double StartHour { get; }

    /// <summary>The hours from the start of the period to the end of the outage.</summary>
    public double EndHour { get; }

    /// <summary>An outage of whole or part weeks; week 1 is the period's first 168 hours.</summary>
    public static PlannedOutage InWeeks(int copy, double startWeek, double weeks) =>
        new(copy, (startWeek - 1) * HoursPerWeek, (startWeek - 1 + weeks) * HoursPerWeek);

    /// <summary>The first step that it covers, and the one after the last.</summary>
    internal (int From, int To) Steps(Timeline timeline)
    {
        // The allowance keeps an hour that is a step's start, but for rounding, in that step.
        int At(double hour) => (int)Math.Min(timeline.StepCount, Math.Ceiling(hour / timeline.StepHours - 1e-6));
        return (At(StartHour), At(EndHour));
    }
}
