namespace Headroom;

/// <summary>Lists the schedules of a small problem. The machines of a unit are alike, so they start in rising order.</summary>
internal static class EverySchedule
{
    /// <summary>How many there are if any number of machines may be out at once.</summary>
    public static double Count(ScheduleProblem problem)
    {
        double count = 1;
        for (int machine = 0, copy = 0; machine < problem.Machines; machine++)
        {
            copy = IsTwin(problem, machine) ? copy + 1 : 1;
            count = count * (problem.Span(machine).Starts.Length + copy - 1) / copy;
        }

        return count;
    }

    /// <summary>Those within the limit, in an array that is used again for the next.</summary>
    public static IEnumerable<int[]> Of(ScheduleProblem problem)
    {
        int[] choices = new int[problem.Machines], starts = new int[problem.Machines], room = new int[problem.Weeks];
        for (int turned = 0; turned >= 0;)
        {
            problem.Room.CopyTo(room, 0);
            for (int machine = 0; machine < starts.Length; machine++)
            {
                if (machine > turned)
                    choices[machine] = IsTwin(problem, machine) ? choices[machine - 1] : 0;
                starts[machine] = problem.Span(machine).Starts[choices[machine]];
                for (int week = starts[machine]; week < starts[machine] + problem.Span(machine).Length; week++)
                    room[week]--;
            }

            if (room.Min() >= 0)
                yield return starts;
            turned = starts.Length - 1;
            while (turned >= 0 && ++choices[turned] == problem.Span(turned).Starts.Length)
                turned--;
        }
    }

    private static bool IsTwin(ScheduleProblem problem, int machine) =>
        machine > 0 && problem.UnitOf[machine] == problem.UnitOf[machine - 1];
}
