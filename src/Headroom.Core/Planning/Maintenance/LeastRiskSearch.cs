namespace Headroom;

/// <summary>
/// Looks for the schedule of least risk. A small problem is tried in full. Otherwise annealing on an estimate proposes
/// schedules, and the best of them is refined against the assessed risk: slot by slot where that is possible and affordable,
/// else by assessing one move at a time.
/// </summary>
internal sealed class LeastRiskSearch(
    ScheduleProblem problem, ScheduleTrials trials, int? mostTrials, CancellationToken cancellation)
{
    private const int Proposals = 6;

    /// <summary>
    /// The search ends after so many moves on end that do not help, or a quarter of all trials if that is more.
    /// </summary>
    private const int Patience = 10;

    /// <summary>The effort of annealing for each proposal, beside that on the assessed risk.</summary>
    private const double ProposalEffort = 0.15;

    /// <summary>
    /// The most schedules times slots that are tried in full, and the most pairs of machines that are exchanged.
    /// </summary>
    private const double MostSlotsInFull = 2e7, MostPairs = 1e5;

    private readonly Annealing annealing = new(problem, cancellation);
    private readonly HashSet<ulong> tried = [];
    private int[] best = [];
    private double least = double.PositiveInfinity;

    /// <summary>The best schedule found, and whether none can be better.</summary>
    public (int[] Starts, bool IsProven) From(int[] levelled)
    {
        best = levelled;
        int wholeTrials = mostTrials ?? trials.Affordable(problem.Build(levelled));
        int setTrials = trials.IsSeparable ? mostTrials ?? trials.Affordable(problem.Bare) : 0;
        double schedules = EverySchedule.Count(problem);
        double sets = problem.Units.Aggregate(1.0, (count, unit) => count * (unit.Count + 1));
        bool hasAllSets = sets <= setTrials;
        bool isBySlots = hasAllSets || setTrials >= 2.0 * problem.Units.Length * problem.SlotCount;
        trials.Limit = isBySlots ? setTrials : wholeTrials;
        AssessedSlots? slots = isBySlots ? new(problem, trials) : null;
        if (hasAllSets && schedules * (problem.SlotCount + problem.Machines) <= MostSlotsInFull)
            return (InFull(slots!), true);
        if (schedules <= wholeTrials)
        {
            foreach (int[] starts in EverySchedule.Of(problem))
                Try(starts);
            return (best, true);
        }

        EstimatedSlots estimate = new(problem, trials, cancellation);
        int[] latest = levelled;
        double[]? assessed = Try(latest);
        for (int proposal = 0; proposal < (slots is null ? Proposals : 1) && least > 0 && !trials.AreSpent; proposal++)
        {
            if (assessed is not null)
                estimate.Correct(new(problem, estimate, latest), assessed);
            assessed = Try(latest = annealing.Run(estimate, best, ProposalEffort));
        }

        if (slots is not null && least > 0)
            best = annealing.Run(slots, best, effort: 1);
        while (slots is null && least > 0 && !trials.AreSpent && Descend(estimate))
            cancellation.ThrowIfCancellationRequested();
        return (best, least == 0);
    }

    private int[] InFull(AssessedSlots slots)
    {
        Arrangement now = new(problem, slots, best);
        least = now.Total();
        foreach (int[] starts in EverySchedule.Of(problem))
        {
            cancellation.ThrowIfCancellationRequested();
            for (int machine = 0; machine < starts.Length; machine++)
                now.Move(machine, starts[machine]);
            if (now.Total() is var risk && risk < least)
                (best, least) = ([.. starts], risk);
        }

        return best;
    }

    /// <summary>Assesses the neighbours of the best schedule, the most promising first, until one is better.</summary>
    private bool Descend(EstimatedSlots estimate)
    {
        Arrangement now = new(problem, estimate, best);
        PriorityQueue<(int, int, int, int), double> moves = new();
        double total = now.Total();
        for (int one = 0; one < best.Length; one++)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] starts = problem.Span(one).Starts;
            now.Lift(one);
            ReadOnlySpan<double> costs = now.Costs(one, price: double.PositiveInfinity);
            for (int place = 0, own = Array.BinarySearch(starts, best[one]); place < starts.Length; place++)
            {
                if (double.IsFinite(costs[place]))
                    moves.Enqueue((one, starts[place], one, starts[place]), costs[place] - costs[own]);
            }

            now.Lay(one, best[one]);
            for (int other = 0; other < one && (double)best.Length * best.Length <= MostPairs; other++)
            {
                if (!problem.Span(one).MayStart(best[other]) || !problem.Span(other).MayStart(best[one]))
                    continue;
                now.Move(one, best[other]);
                now.Move(other, best[one]);
                if (now.Excess == 0)
                    moves.Enqueue((one, best[other], other, best[one]), now.Total() - total);
                now.Move(one, best[one]);
                now.Move(other, best[other]);
            }
        }

        int[] from = best;
        int end = Math.Min(trials.Limit, trials.Count + Math.Max(Patience, trials.Limit / 4));
        while (best == from && trials.Count < end
            && moves.TryDequeue(out (int One, int Start, int Other, int OtherStart) move, out _))
        {
            int[] starts = [.. from];
            (starts[move.One], starts[move.Other]) = (move.Start, move.OtherStart);
            Try(starts);
        }

        return best != from;
    }

    /// <summary>Assesses a schedule that is new, keeps it if it is the best so far, and gives the risks of its slots.</summary>
    private double[]? Try(int[] starts)
    {
        ulong key = 0;
        foreach ((int machine, int start) in starts.Index())
            key += RandomStream.KeyOf(RandomStream.Mix((ulong)problem.UnitOf[machine] + 1), start);
        if (!tried.Add(key))
            return null;
        Assessment assessment = trials.Assess(problem.Build(starts));
        if (trials.Risk(assessment) is var risk && risk < least)
            (best, least) = ([.. starts], risk);
        return trials.SlotRisks(assessment);
    }
}
