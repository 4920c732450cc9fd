using System.Runtime.InteropServices;

namespace Headroom;

/// <summary>
/// Equipment that deteriorates through stages until it fails, and is then made new. Inspections take no time, and may lead
/// to maintenance that changes the stage (Jirutitijaroen, 2007, section 7.2). It is immutable.
/// </summary>
public sealed class AssetModel
{
    internal const int MostStages = 10;

    /// <summary>A life this long stands for any longer one, which a double may not hold.</summary>
    internal const double LongestYears = 1e250;

    private readonly ImmutableArray<string> states;

    internal AssetModel(string name, ImmutableArray<AssetStage> stages, double failureCost, double repairHours)
    {
        foreach (AssetStage stage in stages)
        {
            (double least, double most) = stage.Bounds;
            foreach (double rate in (ReadOnlySpan<double>)[stage.InspectionsPerYear, least, most])
            {
                Require.That(
                    rate is >= 0 and <= AssetStage.MostInspections,
                    Invariant($"An inspection rate of '{stage.Name}' is {rate}; expected 0 to 8,760 a year."));
            }

            Require.That(
                least <= most,
                Invariant($"The inspections of '{stage.Name}' are bounded from {least} to {most}; expected a lower minimum."));
            Require.That(
                stage.SubStages is >= 1 and <= AssetStage.MostSubStages,
                Invariant($"'{stage.Name}' has {stage.SubStages} sub-stages; expected 1 to {AssetStage.MostSubStages}."));
        }

        (Name, Stages, FailureCost, RepairHours) = (name, stages, failureCost, repairHours);
        StageNames = [.. stages.Select(stage => stage.Name)];
        states = StageNames.Add("failed");
    }

    /// <summary>What the equipment is called.</summary>
    public string Name { get; }

    /// <summary>The stages, from new to the last before failure.</summary>
    public ImmutableArray<string> StageNames { get; }

    internal ImmutableArray<AssetStage> Stages { get; }

    internal double FailureCost { get; }

    internal double RepairHours { get; }

    /// <summary>The kinds of figure that the model's author marks as assumed.</summary>
    internal IReadOnlyList<string> Assumed { get; init; } = [];

    /// <summary>The same equipment, with one stage inspected so many times a year.</summary>
    public AssetModel WithInspections(string stage, double perYear) =>
        With(stage, old => old with { InspectionsPerYear = perYear });

    /// <summary>The same equipment, with other bounds on the rate that <see cref="Optimize"/> may choose for one stage.</summary>
    public AssetModel WithBounds(string stage, double leastPerYear, double mostPerYear) =>
        With(stage, old => old with { Bounds = (leastPerYear, mostPerYear) });

    /// <summary>The life and costs at the model's own inspection rates.</summary>
    /// <exception cref="HeadroomException">The life is too long for a number to hold.</exception>
    public AssetOutcome Evaluate() => Checked(At([.. Stages.Select(stage => stage.InspectionsPerYear)]));

    /// <summary>The inspection rates of least total cost, within their bounds and with at least the given mean life.</summary>
    /// <exception cref="HeadroomException">No rates within the bounds give that life.</exception>
    public AssetOutcome Optimize(
        double leastLifeYears = 0, IProgress<WorkProgress>? progress = null, CancellationToken cancellation = default) =>
        Checked(
            new InspectionSearch(this, progress, cancellation).LeastCost(Require.Amount(leastLifeYears, "The required life")));

    internal AssetModel With(string stage, Func<AssetStage, AssetStage> change)
    {
        int place = StageNames.IndexOf(stage);
        Require.That(place >= 0, $"There is no stage '{stage}'; expected one of {string.Join(", ", StageNames)}.");
        return new(Name, Stages.SetItem(place, change(Stages[place])), FailureCost, RepairHours) { Assumed = Assumed };
    }

    /// <summary>One stage's rate from bound to bound, in round figures, with the other stages at their own rates.</summary>
    internal IEnumerable<AssetOutcome> Sweep(int stage)
    {
        (double least, double most) = Stages[stage].Bounds;
        double[] round = [1, 1.5, 2, 3, 4, 6, 8], own = [.. Stages.Select(item => item.InspectionsPerYear)];
        IEnumerable<double> steps = most > 4 * least
            ? Enumerable.Range(-6, 10).SelectMany(power => round.Select(figure => Math.Round(figure * Math.Pow(10, power), 7)))
                .Where(rate => rate > Math.Max(least, Math.Min(0.03, most / 100)) && rate < most)
            : Enumerable.Range(1, 9).Select(tenth => Math.Round(least + (most - least) * tenth / 10, 12));
        return steps.Concat([least, most, own[stage]]).Distinct().Order()
            .Select(rate => At([.. own[..stage], rate, .. own[(stage + 1)..]]));
    }

    /// <summary>Takes over the rates.</summary>
    internal AssetOutcome At(double[] inspections)
    {
        int failed = Stages.Length;
        double[][] rates = ChanceMatrix.Square(failed + 1);
        rates[failed][0] = Load.HoursPerYear / RepairHours;
        for (int from = 0; from < failed; from++)
        {
            rates[from][from + 1] = Stages[from].DeteriorationRate(inspections[from]);
            foreach (MaintenanceBranch branch in Stages[from].Branches)
                rates[from][branch.To] += branch.To == from ? 0 : inspections[from] * branch.Probability;
        }

        double[] chances = MarkovChain.OfRates(states, rates).SteadyState();
        (double working, double maintenance, double inspection) = (0, 0, 0);
        for (int stage = 0; stage < failed; stage++)
        {
            working += chances[stage];
            maintenance += chances[stage] * inspections[stage] * Stages[stage].MaintenanceCost;
            inspection += chances[stage] * inspections[stage] * Stages[stage].InspectionCost;
        }

        // Each repair starts a new life, so the mean time between failures is the mean time to the first.
        double failures = chances[failed] * rates[failed][0];
        return new(RepairHours)
        {
            InspectionsPerYear = ImmutableCollectionsMarshal.AsImmutableArray(inspections),
            StageProbabilities = [.. chances.AsSpan(0, failed)],
            MeanYearsToFailure = Math.Min(LongestYears, working / failures),
            FailureCostPerYear = failures * FailureCost,
            MaintenanceCostPerYear = maintenance,
            InspectionCostPerYear = inspection,
        };
    }

    private static AssetOutcome Checked(AssetOutcome outcome) => outcome.MeanYearsToFailure < LongestYears
        ? outcome
        : throw new HeadroomException(
            "Failure is as good as out of reach: the mean life is over 1e250 years. Use fewer inspections or sub-stages.");
}
