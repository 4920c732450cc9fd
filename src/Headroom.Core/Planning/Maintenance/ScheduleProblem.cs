namespace Headroom;

/// <summary>The outages to place and the room for them. A schedule is the start of each machine's, in weeks from 0.</summary>
internal sealed class ScheduleProblem
{
    /// <summary>The most machines times weeks: a year of the largest system, or 40 years of 5,000 machines.</summary>
    private const double MostPlacements = 1.1e7;

    /// <summary>A shorter outage is lost in the rounding of hours.</summary>
    private const double LeastWeeks = 1e-6;

    private readonly PowerSystem given;
    private readonly OutageSpan[] spans;

    public ScheduleProblem(PowerSystem system, IReadOnlyCollection<int> barredWeeks, int? mostAtOnce)
    {
        (given, MostAtOnce) = (system, mostAtOnce);
        Load = system.Load as LoadSeries
            ?? throw new HeadroomException("A schedule needs the order of the load. Give the table load, by hour, time or day.");
        Units = [.. system.Units.Where(IsDue).Select(unit => unit with { PlannedOutages = [] })];
        Require.That(Units.Length > 0, "No unit needs maintenance. Give the table units a column maintenance_weeks.");
        Bare = system.WithEquipment([.. system.Equipment.Where(item => !IsDue(item)), .. Units]);
        UnitOf = [.. Units.SelectMany((unit, place) => Enumerable.Repeat(place, unit.Count))];
        Weeks = Math.Max(1, (int)Math.Ceiling(Load.PeriodHours / PlannedOutage.HoursPerWeek - 1e-9));
        Require.That(
            (double)Weeks * Machines <= MostPlacements,
            Invariant($"{Machines:N0} machines times {Weeks:N0} weeks is over {MostPlacements:N0}. Schedule a shorter period."));
        Room = RoomInEachWeek(barredWeeks);
        bool[] closed = Array.ConvertAll(Room, room => room == 0);
        Dictionary<double, OutageSpan> byWeeks =
            Units.DistinctBy(unit => unit.MaintenanceWeeks)
                .ToDictionary(unit => unit.MaintenanceWeeks, unit => SpanOf(unit, closed));
        spans = [.. UnitOf.Select(place => byWeeks[Units[place].MaintenanceWeeks])];
        Cuts = CutIntoSlots(byWeeks.Values);
    }

    public LoadSeries Load { get; }

    /// <summary>The system with only the planned outages that stay.</summary>
    public PowerSystem Bare { get; }

    /// <summary>The units to schedule.</summary>
    public GeneratingUnit[] Units { get; }

    /// <summary>For each machine, its place in <see cref="Units"/>. The machines of a unit are neighbours.</summary>
    public int[] UnitOf { get; }

    public int Machines => UnitOf.Length;

    /// <summary>How many weeks the period has, the last perhaps in part.</summary>
    public int Weeks { get; }

    public int? MostAtOnce { get; }

    /// <summary>How many more machines may be out in each week; 0 in a barred one.</summary>
    public int[] Room { get; }

    /// <summary>The steps at which an outage can begin or end, with both ends of the period. A slot lies between two.</summary>
    public int[] Cuts { get; }

    public int SlotCount => Cuts.Length - 1;

    public OutageSpan Span(int machine) => spans[machine];

    /// <summary>The system under a schedule. The copies of a unit go out in order.</summary>
    public PowerSystem Build(int[] starts)
    {
        IEnumerable<GeneratingUnit> planned = Enumerable.Range(0, Machines).GroupBy(machine => UnitOf[machine]).Select(unit =>
            Units[unit.Key] with
            {
                PlannedOutages =
                    [.. unit.OrderBy(machine => starts[machine])
                        .Select((machine, copy) => spans[machine].Outage(copy + 1, starts[machine]))],
            });
        return With(planned);
    }

    /// <summary>The system with others in place of <see cref="Units"/>.</summary>
    public PowerSystem With(IEnumerable<GeneratingUnit> units) =>
        Bare.WithEquipment([.. Bare.Equipment.Where(item => !IsDue(item)), .. units]);

    public IEnumerable<string> Warnings()
    {
        if (given.Units.FirstOrDefault(unit => IsDue(unit) && !unit.PlannedOutages.IsEmpty) is { } first)
        {
            yield return $"The schedule replaces the planned outages of each unit with maintenance_weeks, such as '{first.Name}'. "
                + "To keep those of a unit, leave its maintenance_weeks empty.";
        }

        if (Load.PeriodHours >= 1.5 * Headroom.Load.HoursPerYear)
            yield return Invariant($"Each machine goes out once in the whole period of {Weeks:N0} weeks, not once a year.");
    }

    private static bool IsDue(Equipment item) => item is GeneratingUnit { MaintenanceWeeks: >= LeastWeeks, Count: > 0 };

    private int[] RoomInEachWeek(IReadOnlyCollection<int> barredWeeks)
    {
        int[] room = [.. Enumerable.Repeat(MostAtOnce ?? int.MaxValue, Weeks)];
        static IEnumerable<int> Touched(PlannedOutage outage)
        {
            int first = (int)(outage.StartHour / PlannedOutage.HoursPerWeek + 1e-9);
            return Enumerable.Range(
                first, Math.Max(0, (int)Math.Ceiling(outage.EndHour / PlannedOutage.HoursPerWeek - 1e-9) - first));
        }

        foreach (var machine in Bare.Units.SelectMany(unit => unit.PlannedOutages.GroupBy(outage => outage.Copy)))
        {
            foreach (int week in machine.SelectMany(Touched).Distinct().Where(week => week < Weeks))
                room[week] = Math.Max(0, room[week] - 1);
        }

        foreach (int week in barredWeeks)
        {
            Require.That(
                week >= 1 && week <= Weeks, Invariant($"Week {week} is barred, but the period has the weeks 1 to {Weeks}."));
            room[week - 1] = 0;
        }

        return room;
    }

    private OutageSpan SpanOf(GeneratingUnit unit, bool[] closed)
    {
        string needs = Invariant($"The unit '{unit.Name}' needs {unit.MaintenanceWeeks} weeks of maintenance");
        Require.That(
            unit.MaintenanceWeeks * PlannedOutage.HoursPerWeek <= Load.PeriodHours + 1e-6,
            Invariant(
                $"{needs}, which is longer than the period of {Load.PeriodHours / PlannedOutage.HoursPerWeek:0.###} weeks."));
        OutageSpan span = new(unit.MaintenanceWeeks, Load.PeriodHours, closed);
        Require.That(
            span.Starts.Length > 0,
            $"{needs} on end, but no run of weeks that long is neither barred nor full. Bar fewer weeks"
                + (MostAtOnce is null ? "." : ", or allow more machines out at once."));
        return span;
    }

    private int[] CutIntoSlots(IReadOnlyCollection<OutageSpan> kinds)
    {
        HashSet<int> steps = [0, Load.Timeline.StepCount];
        foreach (OutageSpan span in kinds)
        {
            foreach (int start in span.Starts)
            {
                (int from, int to) = span.Slots[start] = span.Outage(1, start).Steps(Load.Timeline);
                steps.UnionWith([from, to]);
            }
        }

        int[] cuts = [.. steps.Order()];
        foreach (OutageSpan span in kinds)
        {
            foreach (int start in span.Starts)
                span.Slots[start] =
                    (Array.BinarySearch(cuts, span.Slots[start].From), Array.BinarySearch(cuts, span.Slots[start].To));
        }

        return cuts;
    }
}
