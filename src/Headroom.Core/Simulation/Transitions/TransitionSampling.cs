namespace Headroom;

/// <summary>
/// System state transition sampling (Khan, 1998, section 2.5.3), for one area or many without storage. It draws how long
/// the whole system stays in its state and then which machine moves. A sample is one period, begun in the steady state.
/// Time is continuous, so the frequency of events is that of the exact method.
/// </summary>
public sealed record TransitionSampling : MonteCarloMethod, IResumable
{
    /// <summary>The most changes of machines, or of the load, in a period.</summary>
    private const double MostMoves = 2e7;

    /// <inheritdoc/>
    public override string Name => "transition";

    private protected override SystemParts Represents => StateModel.Represents;

    /// <summary>Roughly the nanoseconds that a sample takes. It depends on the system alone, not on the machine.</summary>
    internal static double Effort(StateModel model)
    {
        LoadWalk walk = new(model.System.Load, model.Loads);
        int changing = model.Components.Count(component => !component.IsSteady);
        double perStretch = (10 + model.SolvingEffort + changing) * (model.AreaCount > 1 ? 1 : 0.2);
        return 200 + 30 * model.Components.Sum(component => component.Count)
            + MovesOf(model, walk) * (80 + perStretch) + walk.UsualCount * perStretch;
    }

    private protected override string? OwnRefusal(PowerSystem system)
    {
        string? Refuse(string needs) =>
            $"The transition method needs {needs}. Use --method {system.Parts.MethodThatFits(system)}.";
        if (system.Equipment.FirstOrDefault(IsAged) is { } aged)
            return Refuse($"exponential times, and cannot represent the up_time and down_time of the {aged.Kind} '{aged.Name}'");
        if (system.Load is LoadLevels { Chain: not null, IsDailyPeaks: false } levels && !Chronology.KeepsWeights(levels))
            return Refuse("load_transitions whose steady state agrees with the weights in load_levels");
        StateModel model = new(system);
        if (model.Components.FirstOrDefault(component => component.Rate is null) is { } item)
            return Refuse($"constant rates, from mttr_h or unit_transitions, and has none for the {item.Kind} '{item.Name}'");
        LoadWalk walk = new(system.Load, model.Loads);
        return MovesOf(model, walk) + walk.UsualCount <= MostMoves
            ? null
            : Refuse(Invariant($"a system that changes state at most {MostMoves:N0} times in a period"));
    }

    private protected override Assessment Run(PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation) =>
        ((IResumable)this).PlanSamples(system, cancellation).Assess(progress, cancellation);

    SamplePlan IResumable.PlanSamples(PowerSystem system, CancellationToken cancellation)
    {
        StateModel model = new(system);
        double effort = Effort(model);
        bool isOrdered = new LoadWalk(system.Load, model.Loads).IsOrdered;
        ResultFrame frame = model.Frame with
        {
            CountsEvents = isOrdered,
            Note = isOrdered ? null : "Events are not counted, since the load does not say how it moves. "
                + "Give it by hour or time, with load_transitions, or as daily peaks with exposure_factor.",
        };
        return new(this, frame, new(this, effort, model.GivesEnergy), effort, () =>
        {
            TransitionWorker worker = new(model, this);
            return new(worker, worker.Tally);
        });
    }

    private static bool IsAged(Equipment item) =>
        item.Count > 0 && item.Outage.CanFail && (item.Outage.UpTime != default || item.Outage.DownTime != default);

    /// <summary>The mean number of changes of machines in a sample.</summary>
    private static double MovesOf(StateModel model, LoadWalk walk) => walk.Hours * model.Components.Sum(component =>
        component.Count * Moves.Of(component.Probability.Length, component.Rate!)
            .Zip(component.Probability, (moves, probability) => probability * moves.Rate).Sum());
}
