namespace Headroom;

/// <summary>
/// Finds some schedule within a tight limit on machines out at once, by backtracking. Week by week, each free place starts
/// an outage, the longest first, or stays empty while the room that is left can spare it.
/// </summary>
internal sealed class WeekPacking(ScheduleProblem problem, CancellationToken cancellation)
{
    private const int MostSteps = 20_000_000;

    /// <exception cref="HeadroomException">There is none, or none was found in a second or so.</exception>
    public int[] Pack()
    {
        IGrouping<OutageSpan, int>[] kinds =
            [.. Enumerable.Range(0, problem.Machines).GroupBy(problem.Span).OrderByDescending(kind => kind.Key.Weeks)];
        int[] room = Array.ConvertAll(problem.Room, places => Math.Min(places, problem.Machines));
        long needed = kinds.Sum(kind => (long)kind.Key.Length * kind.Count()), offered = room.Sum(places => (long)places);
        string limit = Invariant($"with at most {problem.MostAtOnce} out at once");
        const string Advice = "Allow more machines out at once, or bar fewer weeks.";
        Require.That(
            needed <= offered,
            Invariant(
                $"The outages take {needed:N0} machine-weeks, but {limit} the open weeks have room for {offered:N0}. {Advice}"));

        // A choice is a kind of outage or, past the last kind, to leave the rest of the week's places empty.
        int[] left = [.. kinds.Select(kind => kind.Count())];
        Stack<(int Week, int Choice, int Wasted)> taken = [];
        HashSet<ulong> dead = [];
        long spare = offered - needed;
        int week = 0, choice = 0, unplaced = problem.Machines;
        void Lay(int sign)
        {
            (left[choice], unplaced) = (left[choice] - sign, unplaced - sign);
            for (int covered = week; covered < week + kinds[choice].Key.Length; covered++)
                room[covered] -= sign;
        }

        // What can follow a week depends only on the outages left and the room ahead, so a dead end is entered once.
        ulong State()
        {
            ulong key = (ulong)week;
            foreach (int count in left.Concat(room.Skip(week + 1).Take(kinds[0].Key.Length)))
                key = RandomStream.Mix(key + RandomStream.Gamma) + (ulong)count;
            return key;
        }

        for (long step = 0; unplaced > 0; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (step > MostSteps)
                throw new HeadroomException($"No schedule was found {limit}, though one may exist. {Advice}");
            if (choice < kinds.Length)
            {
                OutageSpan span = kinds[choice].Key;
                if (left[choice] > 0 && span.MayStart(week) && !room.AsSpan(week, span.Length).Contains(0))
                {
                    Lay(1);
                    taken.Push((week, choice, 0));
                }
                else
                {
                    choice++;
                }
            }
            else if (choice == kinds.Length && room[week] <= spare && week + 1 < room.Length && dead.Add(State()))
            {
                taken.Push((week, choice, room[week]));
                (spare, week, choice) = (spare - room[week], week + 1, 0);
                step += kinds.Length + kinds[0].Key.Length;
            }
            else
            {
                if (taken.Count == 0)
                    throw new HeadroomException($"No schedule fits every outage unbroken into the open weeks {limit}. {Advice}");
                (week, choice, int wasted) = taken.Pop();
                spare += wasted;
                if (choice < kinds.Length)
                    Lay(-1);
                choice++;
            }
        }

        int[] starts = new int[problem.Machines];
        ILookup<int, int> weeks = taken.ToLookup(item => item.Choice, item => item.Week);
        foreach ((int machine, int start) in kinds.SelectMany((kind, place) => kind.Zip(weeks[place])))
            starts[machine] = start;
        return starts;
    }
}
