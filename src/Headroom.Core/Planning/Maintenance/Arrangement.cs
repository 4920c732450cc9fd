namespace Headroom;

/// <summary>A schedule under change, from which outages are lifted and laid down again.</summary>
internal sealed class Arrangement
{
    private readonly ScheduleProblem problem;
    private readonly ISlotRisk model;

    /// <summary>The risk of each slot; NaN from a change in it until it is next needed.</summary>
    private readonly double[] risks;
    private readonly double[] added, costs;
    private readonly int[] room;

    /// <summary>Takes over the state of the model.</summary>
    public Arrangement(ScheduleProblem problem, ISlotRisk model, int[] starts)
    {
        (this.problem, this.model, Starts, room) = (problem, model, [.. starts], [.. problem.Room]);
        (risks, added, costs) = (new double[problem.SlotCount], new double[problem.SlotCount], new double[problem.Weeks]);
        Array.Fill(risks, double.NaN);
        model.Clear();
        for (int machine = 0; machine < starts.Length; machine++)
            Change(machine, 1);
    }

    /// <summary>Where each outage lies or, if it is lifted, last lay.</summary>
    public int[] Starts { get; }

    /// <summary>The machine-weeks beyond the limit on machines out at once.</summary>
    public int Excess { get; private set; }

    public double Risk(int slot) => double.IsNaN(risks[slot]) ? risks[slot] = model.At(slot) : risks[slot];

    public double Total()
    {
        double total = 0;
        for (int slot = 0; slot < risks.Length; slot++)
            total += Risk(slot);
        return total;
    }

    public void Lift(int machine) => Change(machine, -1);

    public void Lay(int machine, int start)
    {
        Starts[machine] = start;
        Change(machine, 1);
    }

    public void Move(int machine, int start)
    {
        if (start == Starts[machine])
            return;
        Lift(machine);
        Lay(machine, start);
    }

    /// <summary>
    /// The risk that a lifted outage would add at each of its <see cref="OutageSpan.Starts"/>, with a price for each week
    /// that has no room. Valid until the next call.
    /// </summary>
    public ReadOnlySpan<double> Costs(int machine, double price)
    {
        (OutageSpan span, int unit, int known) = (problem.Span(machine), problem.UnitOf[machine], 0);
        for (int place = 0; place < span.Starts.Length; place++)
        {
            int start = span.Starts[place];
            double cost = 0;
            for ((int slot, int to) = span.Slots[start]; slot < to; slot++)
            {
                if (slot >= known)
                    (added[slot], known) = (Added(unit, slot), slot + 1);
                cost += added[slot];
            }

            for (int week = start; week < start + span.Length; week++)
                cost += room[week] > 0 ? 0 : price;
            costs[place] = cost;
        }

        return costs.AsSpan(0, span.Starts.Length);
    }

    private double Added(int unit, int slot)
    {
        double before = Risk(slot);
        if (double.IsInfinity(before))
            return before;
        model.Take(unit, slot, 1);
        double after = model.At(slot);
        model.Take(unit, slot, -1);
        return after - before;
    }

    private void Change(int machine, int sign)
    {
        (OutageSpan span, int start) = (problem.Span(machine), Starts[machine]);
        for (int week = start; week < start + span.Length; week++)
        {
            Excess += Math.Min(0, room[week]) - Math.Min(0, room[week] - sign);
            room[week] -= sign;
        }

        for ((int slot, int to) = span.Slots[start]; slot < to; slot++)
        {
            model.Take(problem.UnitOf[machine], slot, sign);
            risks[slot] = double.NaN;
        }
    }
}
