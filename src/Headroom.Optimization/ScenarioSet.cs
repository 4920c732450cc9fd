namespace Headroom.Optimization;

/// <summary>The states over which the second stage is averaged. Only those that are short with nothing built are kept.</summary>
/// <param name="States">The states of the system as it is, each with its probability.</param>
/// <param name="Drawn">The state of the offers that was drawn with each; null where each meets every state of the offers.</param>
internal sealed record ScenarioSet(ShortStates States, OfferState[]? Drawn = null)
{
    private const double MostListed = 5e6, MostSolved = 3e7;

    /// <summary>Refuses a system that has too many states whatever is on offer.</summary>
    public static void Check(SitingProblem problem)
    {
        Require.That(
            problem.System.Load is not LoadCurve,
            "The l-shaped search lists the states of the load, and a load_curve has no list. Use --search saa or auto.");
        StateModel model = new(problem.System);
        IEnumerable<Component> steady = model.Components.Where(machine => machine.IsSteady);
        Groups(steady, 0, MostListed / model.Loads.Ranked.Length, problem.Cancellation);
    }

    /// <summary>Every state, or a refusal if they are too many.</summary>
    public static ScenarioSet ListAll(TwoStageProgram program)
    {
        (StateModel model, CancellationToken cancellation) = (program.Model, program.Problem.Cancellation);
        double exposure = model.System.Load.Cycle?.ExposureFactor ?? 1;
        (bool IsLow, double Share)[] parts = exposure < 1 ? [(false, exposure), (true, 1 - exposure)] : [(false, 1)];
        var variants = model.Classes.SelectMany(_ => parts, (item, part) => (item.Factor, part.IsLow, item.Weight * part.Share))
            .ToArray();
        ILookup<bool, Component> steady = model.Components.ToLookup(machine => machine.IsSteady);
        double loads = (double)model.Loads.Ranked.Length * variants.Length;
        RatedGroup[] always = Groups(steady[true], 0, MostListed / loads, cancellation);
        double room = MostListed / loads / RatedGroup.StatesOf(always);

        ShortStates states = new(program.Problem);
        double offered = OfferStates.Most(program);
        RequireFew(offered * program.VariableCount <= MostSolved / 10);
        double mostKept = Math.Min(states.Room, MostSolved / offered);
        double[] capacity = new double[model.ChannelCount];
        foreach ((int rank, int point) in model.Loads.Ranked.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            RatedGroup[] groups = [.. always, .. Groups(steady[false], point, room, cancellation)];
            double loadRate = program.WeighsDurations ? DurationCost.LoadRate(model.System, point) : 0;
            model.Fill(capacity, point);
            foreach ((double factor, bool isLow, double weight) in variants)
            {
                RatedGroup.Visit(groups, capacity, model.Loads.Probability(rank) * weight, loadRate, (probability, rate) =>
                {
                    states.Offer(capacity, new(new(point, Factor: factor, IsLow: isLow), 0, probability, rate));
                    RequireFew(states.Count <= mostKept);
                });
            }
        }

        return new(states);
    }

    /// <summary>Tries ever more of the machines, so that a large system is refused before its tables are worked out.</summary>
    private static RatedGroup[] Groups(IEnumerable<Component> given, int step, double mostStates, CancellationToken cancellation)
    {
        Component[] machines = [.. given.Select(machine => InStep(machine, step))];
        for (int count = 16; ; count *= 2)
        {
            RatedGroup[] groups = RatedGroup.Of(machines.Take(count), cancellation);
            RequireFew(RatedGroup.StatesOf(groups) <= mostStates);
            if (count >= machines.Length)
                return groups;
        }
    }

    /// <summary>Machines as they are in one step. Rates that are not known are not needed.</summary>
    private static Component InStep(Component machine, int step)
    {
        bool isOut = Array.Exists(machine.Planned, stretch => step >= stretch.From && step < stretch.To);
        Varying Now(Varying mw) => isOut ? 0 : mw.At(step);
        return new(
            machine.Kind,
            machine.Name,
            machine.DownByStep is { } down ? [1 - down[step], down[step]] : machine.Probability,
            Array.ConvertAll(machine.Losses, loss => loss with { Mw = Array.ConvertAll(loss.Mw, Now) }))
        {
            Copies = machine.Copies,
            Rate = machine.Rate ?? ((_, _) => 0),
        };
    }

    private static void RequireFew(bool areFew) => Require.That(
        areFew,
        "The l-shaped search solves every state of the system and its candidates, and here they are too many. "
            + "Use --search saa, which samples them, or --search auto.");
}
