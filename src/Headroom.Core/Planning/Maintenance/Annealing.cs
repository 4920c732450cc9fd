namespace Headroom;

/// <summary>
/// Simulated annealing whose move is to ruin and recreate: one outage goes elsewhere, those around it and a few others are
/// lifted, and each is laid where it adds least, largest first. Moving one outage alone hardly ever helps, since the small
/// ones have settled around the large. The limit on machines out at once may be passed, at a price that rises while it is.
/// </summary>
internal sealed class Annealing(ScheduleProblem problem, CancellationToken cancellation)
{
    /// <summary>About how many outages a move lifts near the one that it moves, at most, and anywhere.</summary>
    private const double Neighbours = 10, Others = 5;

    /// <summary>The chance of passing over a start, which gives the greedy choice some variety.</summary>
    private const double Blink = 0.05;

    /// <summary>The first and last temperatures, as shares of the risk per machine.</summary>
    private const double FirstHeat = 0.15, LastHeat = 0.01;

    /// <summary>The most moves times slots of a run at full effort.</summary>
    private const double MostSlotMoves = 1.5e6;

    private readonly int[] bySize =
        [.. Enumerable.Range(0, problem.Machines)
            .OrderByDescending(machine => problem.Units[problem.UnitOf[machine]].CapacityMw.Max)];

    private readonly List<(int Machine, int Start)> lifted = [];
    private RandomStream random = new(1);

    /// <summary>The best schedule within the limit that is met on the way, which may be the one given.</summary>
    /// <param name="model">The risk to lower.</param>
    /// <param name="starts">A schedule within the limit.</param>
    /// <param name="effort">The share to make of the moves of a full run.</param>
    public int[] Run(ISlotRisk model, int[] starts, double effort)
    {
        Arrangement now = new(problem, model, starts);
        (int[] best, double least) = ([.. starts], now.Total());
        double moves =
            effort * Math.Min(2000 + 150 * problem.Machines, MostSlotMoves / (problem.SlotCount + problem.Machines / 100));
        double total = least, dearness = 1;
        for (int move = 0; move < moves && least is > 0 and < double.PositiveInfinity; move++)
        {
            cancellation.ThrowIfCancellationRequested();
            int excess = now.Excess;
            dearness = Math.Clamp(dearness * (excess > 0 ? 1.05 : 0.98), 0.01, 1e9);
            double scale = least / problem.Machines, price = dearness * scale;
            double temperature = scale * FirstHeat * Math.Pow(LastHeat / FirstHeat, move / moves);
            RuinAndRecreate(now, price);
            double after = now.Total();
            if (after < least * (1 - 1e-12) && now.Excess == 0)
                (best, least) = ([.. now.Starts], after);
            if (after - total + price * (now.Excess - excess) <= -temperature * Math.Log(random.NextUniform()))
                total = after;
            else
                lifted.ForEach(outage => now.Move(outage.Machine, outage.Start));
        }

        return best;
    }

    private void RuinAndRecreate(Arrangement now, double price)
    {
        int one = bySize[Math.Min(Next(bySize.Length), Next(bySize.Length))], from = now.Starts[one];
        OutageSpan span = problem.Span(one);
        int to = Next(2) == 0 && from + Next(5) - 2 is var near && span.MayStart(near)
            ? near
            : span.Starts[Next(span.Starts.Length)];
        bool Meets(int machine, int start) =>
            now.Starts[machine] < start + span.Length && start < now.Starts[machine] + problem.Span(machine).Length;
        int neighbours = bySize.Count(machine => Meets(machine, from) || Meets(machine, to));
        double nearChance = Math.Min(0.9, Neighbours / neighbours), chance = Math.Min(0.3, Others / bySize.Length);
        lifted.Clear();
        foreach (int machine in bySize)
        {
            if (machine == one || random.NextUniform() < (Meets(machine, from) || Meets(machine, to) ? nearChance : chance))
            {
                lifted.Add((machine, now.Starts[machine]));
                now.Lift(machine);
            }
        }

        bool isForced = random.NextUniform() < 0.7;
        if (isForced)
            now.Lay(one, to);
        foreach ((int machine, _) in lifted)
        {
            if (machine != one || !isForced)
                now.Lay(machine, problem.Span(machine).Starts[Cheapest(now.Costs(machine, price))]);
        }
    }

    private int Cheapest(ReadOnlySpan<double> costs)
    {
        int cheapest = Next(costs.Length);
        for (int place = 0; place < costs.Length; place++)
        {
            if (costs[place] < costs[cheapest] && random.NextUniform() >= Blink)
                cheapest = place;
        }

        return cheapest;
    }

    private int Next(int count) => (int)(random.NextBits() % (ulong)count);
}
