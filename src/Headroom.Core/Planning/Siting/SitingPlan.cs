namespace Headroom;

/// <summary>What to build, and the system with it built.</summary>
public sealed record SitingPlan
{
    internal SitingPlan(
        IReadOnlyDictionary<string, int> counts, double? investment, Assessment assessment, Estimate? outageCost) =>
        (Counts, Investment, Assessment, OutageCost) = (counts, investment, assessment, outageCost);

    /// <summary>How many times each candidate is built, by name. Every candidate is listed.</summary>
    public IReadOnlyDictionary<string, int> Counts { get; }

    /// <summary>The cost of building; null where the candidates have no costs.</summary>
    public double? Investment { get; }

    /// <summary>The risk with the plan built.</summary>
    public Assessment Assessment { get; }

    /// <summary>
    /// The cost of unserved load, for a period or a state as the <see cref="Damage"/> has it; null without one.
    /// </summary>
    public Estimate? OutageCost { get; }

    internal Estimate? TotalCost =>
        OutageCost is { } cost && Investment is { } paid ? new(paid + cost.Value, cost.StandardError) : null;

    internal Estimate Measure(SitingObjective objective) => objective switch
    {
        SitingObjective.LossOfLoadProbability => Assessment.Indices.LossOfLoadProbability,
        SitingObjective.UnservedEnergy => Assessment.Indices.ExpectedUnservedEnergy,
        _ => TotalCost,
    } ?? throw new HeadroomException($"The {Assessment.Method} method does not give that index. Use --method auto.");
}
