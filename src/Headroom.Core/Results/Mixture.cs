namespace Headroom;

/// <summary>Weighs the assessments of a system at each factor of an uncertain forecast into one.</summary>
internal static class Mixture
{
    /// <summary>Assesses the system once for each class of its uncertainty, with that class's load and no uncertainty.</summary>
    public static Assessment Over(PowerSystem system, Func<PowerSystem, int, Assessment> assess)
    {
        PowerSystem sure = system.WithUncertainty(null);
        ImmutableArray<(double Factor, double Weight)> classes = system.Uncertainty!.Classes;
        Assessment[] parts = [.. classes.Select((item, place) => assess(sure.WithLoadScale(item.Factor), place))];
        double[] weights = [.. classes.Select(item => item.Weight)];
        Indices Weighed(Func<Assessment, Indices> indicesOf, int? area = null) =>
            Weigh([.. parts.Select(indicesOf)], weights, system.ExpectedEnergyMwh(area));

        // What is not weighed here, such as a method's remarks on its own work, is that of the heaviest load.
        return parts[^1] with
        {
            Indices = Weighed(part => part.Indices),
            Areas = system.Load.Areas.Index()
                .Where(area => parts.All(part => part.Areas.ContainsKey(area.Item)))
                .ToDictionary(area => area.Item, area => Weighed(part => part.Areas[area.Item], area.Index)),
            Interrupted = parts.Any(part => part.Interrupted),
            Note = (parts.FirstOrDefault(part => part.Indices.LossOfLoadFrequency is null) ?? parts[0]).Note,
            Warnings = Warnings(parts, classes),
            Steps = parts.All(part => part.Steps is not null) ? Steps((LoadSeries)system.Load, parts, weights) : null,
            Grid = parts.Max(part => part.Grid?.StepMw) is { } stepMw
                ? new(stepMw, Weighed(part => part.Grid?.Lower ?? part.Indices), Weighed(part => part.Grid?.Upper ?? part.Indices))
                : null,
        };
    }

    private static Indices Weigh(Indices[] parts, double[] weights, double? demandMwh)
    {
        // The parts may share their random numbers, so their errors are added as if they moved together.
        Estimate? Mean(Func<Indices, Estimate?> index) => parts.All(part => index(part) is not null)
            ? new(
                parts.Zip(weights, (part, weight) => weight * index(part)!.Value.Value).Sum(),
                parts.Zip(weights, (part, weight) => weight * index(part)!.Value.StandardError).Sum())
            : null;

        Estimate? hours = Mean(x => x.LossOfLoadHours), energy = Mean(x => x.ExpectedUnservedEnergy);
        Estimate? events = Mean(x => x.LossOfLoadFrequency);
        Estimate? share = demandMwh > 0 ? energy?.Times(1 / demandMwh.Value) : null;

        // A mean over events is a ratio of mixed totals. Their covariance is unknown, so their relative errors are added.
        Estimate? PerEvent(Estimate? total) => total?.Value / events?.Value is { } mean && double.IsFinite(mean)
            ? new(mean, (total!.Value.StandardError + mean * events!.Value.StandardError) / events.Value.Value)
            : null;
        return new()
        {
            LossOfLoadProbability = Mean(x => x.LossOfLoadProbability),
            LossOfLoadHours = hours,
            DailyPeakLossOfLoadExpectation = Mean(x => x.DailyPeakLossOfLoadExpectation),
            LossOfLoadDays = Mean(x => x.LossOfLoadDays),
            ExpectedUnservedEnergy = energy,
            ExpectedDemandNotServed = Mean(x => x.ExpectedDemandNotServed),
            NormalizedUnservedEnergyPpm = share?.Times(1e6),
            EnergyIndexOfReliability = share is { } unserved ? new(Math.Max(0, 1 - unserved.Value), unserved.StandardError) : null,
            LossOfLoadFrequency = events,
            MeanEventDuration = PerEvent(hours),
            MeanEventEnergy = PerEvent(energy),
            HealthyProbability = Mean(x => x.HealthyProbability),
            MarginalProbability = Mean(x => x.MarginalProbability),
        };
    }

    /// <summary>A warning that every class gives stands once; any other says at which load it arose.</summary>
    private static List<string> Warnings(Assessment[] parts, ImmutableArray<(double Factor, double Weight)> classes) =>
    [
        .. parts.SelectMany((part, place) => part.Warnings.Select(warning => parts.All(other => other.Warnings.Contains(warning))
                ? warning
                : Invariant($"At {classes[place].Factor:G6} times the load: {warning}")))
            .Distinct(),
    ];

    private static StepRisk Steps(LoadSeries load, Assessment[] parts, double[] weights)
    {
        double[] probability = new double[load.Timeline.StepCount], unservedMw = new double[probability.Length];
        foreach ((Assessment part, double weight) in parts.Zip(weights))
        {
            for (int step = 0; step < probability.Length; step++)
            {
                probability[step] += weight * part.Steps!.Probability[step];
                unservedMw[step] += weight * part.Steps.UnservedMw[step];
            }
        }

        return new(load, probability, unservedMw);
    }
}
