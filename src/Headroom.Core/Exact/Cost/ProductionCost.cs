namespace Headroom;

/// <summary>
/// The expected energy and running cost of the units of one area, loaded in merit order. Units of equal cost run at the
/// same fraction of the capacity that each has available.
/// </summary>
public sealed class ProductionCost
{
    private const int NamesShown = 10;

    /// <summary>From the energy of each unit by its place in the system. The total is given where its error is known.</summary>
    internal ProductionCost(PowerSystem system, Assessment assessment, Estimate[] energyMwh, Estimate? totalCost)
    {
        Assessment = assessment;
        Units =
        [
            .. system.Units.Zip(energyMwh, (unit, energy) => new UnitProduction(unit, energy, system.Load.PeriodHours))
                .OrderBy(production => production.Unit.CostPerMwh ?? double.MaxValue),
        ];
        TotalCost = totalCost ?? new(Units.Sum(production => production.Cost.Value));
    }

    /// <summary>Each unit, cheapest first; those of equal cost in order of name.</summary>
    public ImmutableArray<UnitProduction> Units { get; }

    /// <summary>The running cost of all units in a period. Unserved energy is not priced.</summary>
    public Estimate TotalCost { get; }

    /// <summary>The risk by the same method, from the same samples if any, with every warning about this result.</summary>
    public Assessment Assessment { get; }

    /// <summary>Costs a system.</summary>
    /// <param name="system">One area, with a cost for each unit and no storage or demand response.</param>
    /// <param name="method">
    /// <see cref="ExactMethod"/> to convolve, <see cref="SequentialSimulation"/> to simulate, or, as by default,
    /// <see cref="AutomaticMethod"/>.
    /// </param>
    /// <param name="progress">Told now and then how far long work has come.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="HeadroomException">The system cannot be costed, or not by this method.</exception>
    /// <exception cref="OperationCanceledException">Cancelled.</exception>
    public static ProductionCost Of(
        PowerSystem system,
        AssessmentMethod? method = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        if (Problems(system).ToList() is [_, ..] problems)
            throw new HeadroomException(problems);
        method ??= new AutomaticMethod();
        ConvolvedCost? planned = null;
        if (method is AutomaticMethod automatic)
        {
            planned = new(system);
            method = planned.IsPossible ? automatic.Choose(system) : automatic.Simulation();
        }

        return method switch
        {
            ExactMethod exact => (planned ?? new ConvolvedCost(system)).Run(exact, progress, cancellation),
            SequentialSimulation simulation => SimulatedCost.Run(system, simulation, progress, cancellation),
            _ => throw new HeadroomException(
                $"The {method.Name} method cannot give costs. Use --method exact or --method sequential."),
        };
    }

    /// <summary>The places of the units that can produce, in levels of equal cost, cheapest first.</summary>
    internal static int[][] MeritOrder(PowerSystem system) =>
    [
        .. Enumerable.Range(0, system.Units.Length)
            .Where(place => Fleet.CanProduce(system.Units[place]))
            .GroupBy(place => system.Units[place].CostPerMwh)
            .OrderBy(level => level.Key)
            .Select(level => level.ToArray()),
    ];

    private static IEnumerable<string> Problems(PowerSystem system)
    {
        if ((system.Parts & ~(SystemParts.Uncertainty | SystemParts.Maintenance)) is not SystemParts.None and var foreign)
        {
            yield return $"Costs cannot be given with {foreign.Describe()}: Headroom dispatches those to serve load, not to save "
                + "money. Cost one area with its units alone.";
        }

        if (system.Load.EnergyMwh is null)
        {
            yield return "Costs need the energy demanded, but the load gives only daily peaks. Give it by hour or time, "
                + "as levels with hours or as a curve whose curve_of is hours, or add exposure_factor and low_load_mw.";
        }

        string[] unpriced =
            [.. system.Units.Where(unit => Fleet.CanProduce(unit) && unit.CostPerMwh is null).Select(unit => $"'{unit.Name}'")];
        if (unpriced.Length > 0)
        {
            string more = unpriced.Length > NamesShown ? Invariant($" and {unpriced.Length - NamesShown} more") : "";
            yield return $"There is no cost for {string.Join(", ", unpriced.Take(NamesShown))}{more}. "
                + "Give cost_per_mwh for every unit, with 0 for one that runs free.";
        }

        if (system.Units.FirstOrDefault(unit => Math.Abs(unit.CostPerMwh ?? 0) > Limits.Magnitude) is { } dear)
            yield return Invariant($"The cost of '{dear.Name}' is {dear.CostPerMwh}; expected at most ±{Limits.Magnitude:G1}.");
    }
}
