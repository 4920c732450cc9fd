namespace Headroom;

/// <summary>
/// The exact risk of one area by segmentation (Yasmin, Samad and Haque, 2012, section 5.1). The distribution of load is cut
/// into segments as wide as the highest common factor of the capacities, and each machine's outages shift it upward. What
/// ends in the last segment, beyond the installed capacity, is the loss of load.
/// </summary>
public sealed record SegmentationMethod : AssessmentMethod
{
    private const int MostSegments = 4_000_000;

    /// <inheritdoc/>
    public override string Name => "segmentation";

    private protected override SystemParts Represents => SystemParts.Maintenance;

    private protected override string? OwnRefusal(PowerSystem system)
    {
        ClassicStudy study = new(system);
        return study.Refusal(
            Name,
            stretch => Grid(study, stretch) is { } grid ? grid.Top * (grid.Terms + 10) : null, FleetGrid.Bound(MostSegments));
    }

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        ClassicStudy study = new(system);
        return study.ByEquivalentLoad(
            Name, stretch => LastSegment(Grid(study, stretch)!, stretch.Pieces, cancellation), progress, cancellation);
    }

    private static FleetGrid? Grid(ClassicStudy study, Stretch stretch) =>
        FleetGrid.Of(study.AllMachines(stretch), stretch.PeakMw, MostSegments);

    private static Shortfall LastSegment(FleetGrid grid, LoadPiece[] pieces, CancellationToken cancellation)
    {
        int top = grid.Top;
        LoadSegments load = new(pieces, grid.LeastMw, grid.StepMw, top);
        double[] probability = load.Probability, excessMw = load.ExcessMw;
        double[] nextProbability = new double[top + 1], nextExcessMw = new double[top + 1];

        // The machines that are left cannot shift a segment below this one into the last.
        int first = 0;
        foreach (GridMachine machine in grid.Machines)
        {
            for (int copy = 0; copy < machine.Count; copy++, first += machine.Steps[^1])
            {
                cancellation.ThrowIfCancellationRequested();
                nextProbability.AsSpan(first).Clear();
                nextExcessMw.AsSpan(first).Clear();
                foreach ((int steps, double chance) in machine.Steps.Zip(machine.Probability))
                {
                    int outage = machine.Steps[^1] - steps, beyond = top + 1 - outage;
                    ScaledSum.Add(nextProbability.AsSpan(first + outage), probability.AsSpan(first..beyond), chance);
                    ScaledSum.Add(nextExcessMw.AsSpan(first + outage), excessMw.AsSpan(first..beyond), chance);
                    for (int segment = beyond; segment <= top; segment++)
                    {
                        nextProbability[top] += chance * probability[segment];
                        nextExcessMw[top] +=
                            chance * (excessMw[segment] + probability[segment] * (segment + outage - top) * grid.StepMw);
                    }
                }

                (probability, nextProbability, excessMw, nextExcessMw) = (nextProbability, probability, nextExcessMw, excessMw);
            }
        }

        return new(probability[top], excessMw[top]);
    }
}
