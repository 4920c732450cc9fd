namespace Headroom;

/// <summary>Runs an algorithm made for a fleet that never changes once for each <see cref="Stretch"/> of the period.</summary>
internal sealed class ClassicStudy
{
    /// <summary>The work, in roughly nanoseconds, past which a system is refused.</summary>
    public const double MostWork = 1e10;

    // The work of looking at a changing unit in a step, and of setting up a machine in a stretch.
    private const double LookWork = 100, SetUpWork = 1000;

    private readonly PowerSystem system;
    private readonly Fleet fleet;
    private readonly GeneratingUnit[] changing;
    private readonly int steps;

    public ClassicStudy(PowerSystem system)
    {
        this.system = system;
        fleet = new(system.Units.Where(unit => unit.PlannedOutages.IsEmpty));
        changing = [.. fleet.Changing, .. system.Units.Where(unit => !unit.PlannedOutages.IsEmpty)];
        steps = (system.Load as LoadSeries)?.Timeline.StepCount ?? 1;
        CertainMw = fleet.IsSteady && changing.Length == 0 ? null : fleet.CertainMw(steps, CancellationToken.None);
    }

    /// <summary>The machines that are the same in every stretch; a stretch lists only the others.</summary>
    public IReadOnlyList<CapacityStates> Steady => fleet.Steady;

    private double[]? CertainMw { get; }

    public CapacityStates[] AllMachines(Stretch stretch) => [.. Steady, .. stretch.Machines];

    /// <summary>Why a method cannot take the system, or null if it can. It stops counting as soon as it knows.</summary>
    /// <param name="method">The name of the method.</param>
    /// <param name="work">The work of a stretch; null if it is past the method's own bound.</param>
    /// <param name="bound">That bound, in words that follow the method's name.</param>
    public string? Refusal(string method, Func<Stretch, double?> work, string bound)
    {
        double total = LookWork * steps * changing.Length;
        foreach (Stretch stretch in total <= MostWork ? Stretches(null, CancellationToken.None) : [])
        {
            if (work(stretch) is not { } own)
                return $"The {method} method {bound}. Use --method exact.";
            if ((total += own + SetUpWork * (Steady.Count + stretch.Machines.Length)) > MostWork)
                break;
        }

        string cause = changing.Length == 0
            ? "the system has too many units for the step that divides their capacities"
            : $"it starts anew in each step in which a unit that can fail changes, as '{changing[0].Name}' does";
        return total <= MostWork ? null : $"The {method} method would take too long: {cause}. Use --method exact.";
    }

    /// <summary>The risk by an algorithm that finds the distribution of capacity, which is then read at each load.</summary>
    public Assessment ByCapacity(
        string method, Func<Stretch, OutageTable> tabulate, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        using IEnumerator<Stretch> stretches = Stretches(progress, cancellation).GetEnumerator();
        stretches.MoveNext();
        if (CertainMw is null)
            return LoadRisk.Assess(system, method, tabulate(stretches.Current));
        StepCapacity capacity = new(tabulate(stretches.Current));
        return LoadRisk.AssessSteps(system, method, step =>
        {
            if (step == stretches.Current.End && stretches.MoveNext())
                capacity = new(tabulate(stretches.Current));
            capacity.CertainMw = CertainMw[step];
            return capacity;
        });
    }

    /// <summary>
    /// The risk by an algorithm that adds outages to the distribution of the load, and so knows nothing of single steps.
    /// It returns the sum over the pieces of each one's share times its risk. A sum that no risk can be is left out.
    /// </summary>
    public Assessment ByEquivalentLoad(
        string method, Func<Stretch, Shortfall> risk, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Load load = system.Load;
        Shortfall mean = default;
        double days = 0, daysShort = 0;
        foreach (Stretch stretch in Stretches(progress, cancellation))
        {
            mean += risk(stretch);
            LoadPiece[] peaks =
                [.. stretch.Pieces.Where(piece => piece.Days > 0).Select(piece => piece with { Share = piece.Days })];
            if (peaks.Length == 0 || load is { IsDailyPeaks: true, Cycle: null })
                continue;
            days += peaks.Sum(piece => piece.Days);
            daysShort += risk(new(stretch.Machines, peaks, stretch.End)).Probability;
        }

        static Estimate? Within(double value, double most) =>
            value >= 0 && value <= most * (1 + 1e-9) ? new(Math.Min(value, most)) : null;
        Indices indices = Within(mean.Probability, 1) is { } share
            ? Indices.FromMeans(load, share, Within(mean.UnservedMw, load.EnergyMwh / load.PeriodHours ?? 0), load.EnergyMwh)
            : new();
        if (indices.EnergyIndexOfReliability is { Value: < 0 })
            indices = indices with { EnergyIndexOfReliability = new(0) };
        return new(
            system, method, days > 0 ? indices with { DailyPeakLossOfLoadExpectation = Within(daysShort, days) } : indices);
    }

    private IEnumerable<Stretch> Stretches(IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        foreach (Stretch stretch in Stretch.Of(system.Load, changing, CertainMw))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return stretch;
            progress?.Report(new((double)stretch.End / steps, "steps"));
        }
    }
}
