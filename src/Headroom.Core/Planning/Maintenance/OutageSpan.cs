namespace Headroom;

/// <summary>One length of outage, and where it may lie. Weeks count from 0.</summary>
internal sealed class OutageSpan
{
    private readonly bool[] allowed;

    /// <summary>Finds the weeks in which it can start, so as to end within the period and touch no closed week.</summary>
    public OutageSpan(double weeks, double periodHours, bool[] closed)
    {
        Weeks = weeks;
        Length = Math.Max(1, (int)Math.Ceiling(weeks - 1e-9));
        allowed = new bool[closed.Length];
        for (int week = closed.Length - 1, open = 0; week >= 0; week--)
        {
            open = closed[week] ? 0 : open + 1;
            allowed[week] = open >= Length && Outage(1, week).EndHour <= periodHours + 1e-6;
        }

        Starts = [.. Enumerable.Range(0, allowed.Length).Where(MayStart)];
        Slots = new (int, int)[allowed.Length];
    }

    public double Weeks { get; }

    /// <summary>How many weeks it touches.</summary>
    public int Length { get; }

    /// <summary>The weeks in which it may start, rising.</summary>
    public int[] Starts { get; }

    /// <summary>
    /// For each of those weeks, the first of the <see cref="ScheduleProblem.Cuts"/> that it covers, and its end.
    /// </summary>
    public (int From, int To)[] Slots { get; }

    public bool MayStart(int week) => (uint)week < allowed.Length && allowed[week];

    public PlannedOutage Outage(int copy, int start) => PlannedOutage.InWeeks(copy, start + 1, Weeks);
}
