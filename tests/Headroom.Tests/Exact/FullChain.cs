namespace Headroom.Tests;

/// <summary>The Markov chain of all machines of a small system, with every state and every move listed.</summary>
internal sealed class FullChain
{
    private readonly PowerSystem system;
    private readonly Machine[] machines;

    public FullChain(PowerSystem system)
    {
        this.system = system;
        machines = [.. system.Units.SelectMany(unit => Enumerable.Repeat(MachineOf(unit), unit.Count))];
        foreach (Machine machine in machines)
        {
            States = [.. States.SelectMany(
                _ => machine.Probability.Index(),
                (rest, own) => ((int[])[.. rest.State, own.Index], rest.Probability * own.Item))];
        }
    }

    public List<(int[] State, double Probability)> States { get; } = [([], 1)];

    public double Mw(int[] state, int step = 0) => Outputs(state, step).Sum();

    /// <summary>The capacity that each move from a state leads to, with its rate.</summary>
    public IEnumerable<(double Mw, double PerHour)> Moves(int[] state, int step = 0) =>
        from place in Enumerable.Range(0, state.Length)
        from to in Enumerable.Range(0, machines[place].Mw.Length)
        where to != state[place]
        select (Mw([.. state[..place], to, .. state[(place + 1)..]], step), machines[place].Rate(state[place], to));

    /// <summary>The expected events in the period: each way into a shortfall, or for levels with rates each way out.</summary>
    public double Events()
    {
        Load load = system.Load;
        if (load is LoadLevels { Cycle: null, Chain: { } chain } levels)
        {
            double[] mw = [.. levels.TotalMw];
            return mw.Index().Sum(level => levels.Hours[level.Index] * States.Where(item => IsShort(Mw(item.State), level.Item))
                .Sum(item => item.Probability * (
                    Moves(item.State).Where(move => !IsShort(move.Mw, level.Item)).Sum(move => move.PerHour)
                    + mw.Index().Where(to => !IsShort(Mw(item.State), to.Item)).Sum(to => chain.Rate(level.Index, to.Index)))));
        }

        // A row of spells of constant load. A two-level day is low, then at its peak, then low again.
        (int Step, double Mw, double Hours, double Times)[] spells =
        [
            .. BruteForce.Pieces(system).SelectMany(piece =>
            {
                double hours = piece.Weight * load.PeriodHours;
                if (load.Cycle is not { } cycle)
                    return new[] { (piece.Step, piece.Mw, hours, 1.0) };
                (int, double, double, double) low = (piece.Step, cycle.LowLoadMw, 12 * (1 - cycle.ExposureFactor), hours / 24);
                return [low, (piece.Step, piece.Mw, 24 * cycle.ExposureFactor, hours / 24), low];
            }),
        ];
        double events = 0;
        foreach ((int[] state, double probability) in States)
        {
            bool wasShort = load.Cycle is not null;
            foreach ((int step, double mw, double hours, double times) in spells)
            {
                bool isShort = IsShort(Mw(state, step), mw);
                events += times * probability * (isShort
                    ? wasShort ? 0 : 1
                    : hours * Moves(state, step).Where(move => IsShort(move.Mw, mw)).Sum(move => move.PerHour));
                wasShort = isShort;
            }
        }

        return events;
    }

    /// <summary>The share of the time in which the capacity less the largest machine is short.</summary>
    public double Unhealthy()
    {
        double Rest(int[] state, int step) => Outputs(state, step).OrderDescending().Skip(1).Sum();
        double At(int step, double mw) => States.Where(item => IsShort(Rest(item.State, step), mw)).Sum(item => item.Probability);
        var pieces = system.Load is LoadCurve curve
            ? BruteForce.Cut(curve, [.. States.Select(item => Rest(item.State, 0)).Distinct()])
            : BruteForce.Pieces(system).Select(piece => (piece.Step, piece.Weight, piece.Mw));
        return pieces.Sum(piece => piece.Weight * (system.Load.Cycle is { } cycle
            ? cycle.ExposureFactor * At(piece.Step, piece.Mw) + (1 - cycle.ExposureFactor) * At(piece.Step, cycle.LowLoadMw)
            : At(piece.Step, piece.Mw)));
    }

    private static bool IsShort(double capacityMw, double loadMw) => loadMw - capacityMw >= 1e-6;

    private static Machine MachineOf(GeneratingUnit unit)
    {
        if (unit.States is { } states)
            return new([.. states.AvailableMw], [.. states.Probabilities], states.Chain!.Rate, unit.CapacityMw.Profile);
        OutageModel outage = unit.Outage;
        return outage.MeanTimeToFailure is { } up
            ? new(
                [unit.CapacityMw.Nominal, 0],
                [1 - outage.ForcedOutageRate, outage.ForcedOutageRate],
                (from, _) => 1 / (from == 0 ? up : outage.MeanTimeToRepair!.Value),
                unit.CapacityMw.Profile)
            : new([unit.CapacityMw.Nominal * (1 - outage.ForcedOutageRate)], [1], (_, _) => 0, unit.CapacityMw.Profile);
    }

    private IEnumerable<double> Outputs(int[] state, int step) =>
        machines.Select((machine, place) => machine.Mw[state[place]] * (machine.Profile?.Values[step] ?? 1));

    private sealed record Machine(double[] Mw, double[] Probability, Func<int, int, double> Rate, Profile? Profile);
}
