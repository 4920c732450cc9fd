namespace Headroom;

/// <summary>
/// Production cost by convolution: plans the grids, and weighs the stretches of the period and the forecast's classes.
/// </summary>
internal sealed class ConvolvedCost
{
    // The products that one class of the forecast may take on a grid that is exact, and on one that is not.
    private const double ExactWork = 2e10, RoundedWork = 4e9;
    private const double FewestPoints = 1000, MostRoundedPoints = 2e5, MostPoints = 8e6;

    // Setting up a point costs as much as so many products, and so many convolutions are always cheap.
    private const int PointWork = 20, FewPasses = 100;

    private readonly PowerSystem system;

    /// <summary>
    /// The cheapest levels, as long as none of their units can fail. They are netted from a series, step by step.
    /// </summary>
    private readonly int[][] netted;

    /// <summary>The places of the other units in merit order, and the range of them that each level takes.</summary>
    private readonly int[] places;
    private readonly Range[] levels;
    private readonly GeneratingUnit[] units;

    /// <summary>The quick way with units that change from step to step; null if there are none, or too many.</summary>
    private readonly NettedMeritOrder? order;
    private readonly CostGrid grid;

    /// <summary>The products for each point of the grid, over all stretches.</summary>
    private readonly double workPerPoint;

    public ConvolvedCost(PowerSystem system)
    {
        this.system = system;
        int[][] all = ProductionCost.MeritOrder(system);
        bool IsCertain(int place) => system.Units[place] is { PlannedOutages.IsEmpty: true } unit
            && !Fleet.HasChangingOutages(unit) && CapacityStates.Of(unit).SpanMw == 0;
        netted = system.Load is LoadSeries ? [.. all.TakeWhile(level => level.All(IsCertain))] : [];
        places = [.. all.Skip(netted.Length).SelectMany(level => level)];
        units = [.. places.Select(place => system.Units[place])];
        int end = 0;
        levels = [.. all.Skip(netted.Length).Select(level => end..(end += level.Length))];
        double terms = levels.Sum(level => (1 + Math.Log2(units[level].Length))
            * units[level].Sum(unit => unit.Count * (1.0 + (unit.States?.AvailableMw.Length ?? 2))));
        int Stretches(IEnumerable<GeneratingUnit> of) => Stretch.Of(system.Load, [.. of.Where(Stretch.Varies)], null)
            .Take(1 + (int)(ExactWork / FewestPoints / (terms + PointWork)))
            .Count();
        int curves = Stretches(units);
        NettedMeritOrder quick = new(units, levels);
        if (system.Load is LoadSeries series && quick.Suits(series.Timeline.StepCount))
        {
            int passes = quick.Passes * Stretches(units.Where(unit => !NettedMeritOrder.Changes(unit)));
            if (passes <= Math.Max(curves, FewPasses))
                (order, curves) = (quick, passes);
        }

        workPerPoint = curves * (terms + PointWork);
        grid = new(
            Math.Min(MostPoints, ExactWork / workPerPoint),
            Math.Clamp(RoundedWork / workPerPoint, FewestPoints, MostRoundedPoints),
            TableBudget.Default.SharedBy(curves));
    }

    /// <summary>
    /// Whether the work is bearable, and no level of equal cost is so large that the grid would be too coarse for the load.
    /// </summary>
    public bool IsPossible => workPerPoint * FewestPoints <= ExactWork && levels.All(level => units[level].Length == 1
        || units[level].Sum(unit => unit.Count * unit.CapacityMw.Max) <= system.Load.PeakMw * grid.RoundedPoints / 100
        || system.Load.PeakMw == 0);

    public ProductionCost Run(ExactMethod method, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        Require.That(
            IsPossible,
            "Costing by convolution would need too many points: there are too many units for the steps in which profiles change, "
                + "or units of equal cost are together far larger than the load. Use --method sequential.");
        Assessment assessment = method.Assess(system, PartOfWork.Of(progress, 0, 3), cancellation);
        (double[] energyMwh, double stepMw) = Energies(grid, PartOfWork.Of(progress, 1, 3), cancellation);
        if (stepMw > 0)
        {
            // The error falls with the square of the step, so the change from a coarser grid is mostly that grid's own error.
            double[] coarse = Energies(grid.Coarser, PartOfWork.Of(progress, 2, 3), cancellation).Mwh;
            double change = energyMwh.Zip(coarse, (fine, rough) => Math.Abs(fine - rough)).Max();
            string error = change < 10 ? Invariant($"{change:G2}") : Invariant($"{change:N0}");
            string warning = Invariant($"For the units' energies, capacities were placed on a grid of {stepMw} MW or finer. ")
                + $"The error is about {error} MWh a unit or less, going by the change on a coarser grid.";
            assessment = assessment with { Warnings = [.. assessment.Warnings, warning] };
        }

        return new(system, assessment, [.. energyMwh.Select(mwh => new Estimate(mwh))], totalCost: null);
    }

    /// <summary>Each unit's energy, and the coarsest step that needed rounding; 0 if none did.</summary>
    private (double[] Mwh, double StepMw) Energies(CostGrid points, PartOfWork? progress, CancellationToken cancellation)
    {
        ImmutableArray<(double Factor, double Weight)> classes = (system.Uncertainty ?? LoadUncertainty.None).Classes;
        double[] energyMwh = new double[system.Units.Length];
        double stepMw = 0;
        foreach ((int done, (double factor, double weight)) in classes.Index())
        {
            Load load = system.Load.Transformed(factor, _ => 0);
            double hours = weight * load.PeriodHours;
            double[]? certainMw = load is LoadSeries series ? Net(series, hours, energyMwh, cancellation) : null;
            void Add(IEnumerable<double> outputsMw, double roundedMw, double part)
            {
                stepMw = Math.Max(stepMw, roundedMw);
                foreach ((int place, double mw) in places.Zip(outputsMw))
                    energyMwh[place] += hours * mw;
                progress?.Report(new((done + part) / classes.Length, "energies"));
            }

            if (order is not null)
            {
                (double[] outputsMw, double roundedMw) = order.MeanOutputs(load, certainMw!, points, cancellation);
                Add(outputsMw, roundedMw, 1);
                continue;
            }

            foreach (Stretch stretch in Stretch.Of(load, units, certainMw).Where(stretch => stretch.PeakMw > 0))
            {
                cancellation.ThrowIfCancellationRequested();
                MeritOrderCurve curve = new(stretch, levels, points, cancellation);
                Add(curve.MeanOutputsMw(), curve.IsRounded ? curve.StepMw : 0, (double)stretch.End / (certainMw?.Length ?? 1));
            }
        }

        return (energyMwh, stepMw);
    }

    /// <summary>Adds the energies of the netted units, and returns what they can give in each step.</summary>
    private double[] Net(LoadSeries load, double hours, double[] energyMwh, CancellationToken cancellation)
    {
        double[] certainMw = new double[load.Timeline.StepCount];
        double exposure = load.Cycle?.ExposureFactor ?? 1, lowMw = load.Cycle?.LowLoadMw ?? 0;
        foreach (int[] level in netted)
        {
            Varying[] outputs = [.. level.Select(place => system.Units[place]).Select(
                unit => new Varying(CapacityStates.Of(unit).Mw[0], unit.CapacityMw.Profile))];
            double Available(int member, int step) => system.Units[level[member]].Count * outputs[member].At(step);
            for (int step = 0; step < certainMw.Length; step++)
            {
                cancellation.ThrowIfCancellationRequested();
                double allMw = 0;
                for (int member = 0; member < level.Length; member++)
                    allMw += Available(member, step);
                double usedMw = exposure * Math.Clamp(load.TotalMw[step] - certainMw[step], 0, allMw)
                    + (1 - exposure) * Math.Clamp(lowMw - certainMw[step], 0, allMw);
                for (int member = 0; usedMw > 0 && member < level.Length; member++)
                    energyMwh[level[member]] += hours / certainMw.Length * usedMw * (Available(member, step) / allMw);
                certainMw[step] += allMw;
            }
        }

        return certainMw;
    }
}
