namespace Headroom;

/// <summary>
/// The risk of one area by the fast Fourier transform, which turns the convolution of the units into a product. It is exact
/// but for rounding noise: a warning gives the noise where it may reach the digits shown, and a risk below it is left out.
/// </summary>
public sealed record FourierMethod : AssessmentMethod
{
    private const int MostLevels = 1 << 20;

    /// <summary>The noise, as a share of the risk, that may show in seven digits.</summary>
    private const double Noticeable = 1e-6;

    /// <inheritdoc/>
    public override string Name => "fft";

    private protected override SystemParts Represents => SystemParts.Maintenance;

    private protected override string? OwnRefusal(PowerSystem system)
    {
        ClassicStudy study = new(system);
        return study.Refusal(
            Name, stretch => Grid(study, stretch) is { } grid ? FourierTable.Work(grid) : null, FleetGrid.Bound(MostLevels));
    }

    private protected override Assessment Run(
        PowerSystem system, IProgress<WorkProgress>? progress, CancellationToken cancellation)
    {
        ClassicStudy study = new(system);
        double noise = 0;
        OutageTable Tabulate(Stretch stretch)
        {
            FourierTable table = new(Grid(study, stretch)!, stretch.PeakMw, cancellation);
            noise += stretch.Pieces.Sum(piece => piece.Share * table.NoiseAt(piece.HighMw));
            return table.Rows;
        }

        Assessment result = study.ByCapacity(Name, Tabulate, progress, cancellation);
        double risk = result.Indices.LossOfLoadProbability!.Value.Value;
        if (noise <= Noticeable * risk)
            return result;
        const string Remedy = "--method exact has no such noise.";
        return noise < risk
            ? result with { Warnings = [Invariant($"Rounding noise may move lolp by up to {noise:G2}. {Remedy}")] }
            : new(system, Name, new())
            {
                Warnings = [Invariant($"No index is given: lolp is within the rounding noise of {noise:G2}. {Remedy}")],
            };
    }

    private static FleetGrid? Grid(ClassicStudy study, Stretch stretch) =>
        FleetGrid.Of(study.AllMachines(stretch), stretch.PeakMw, MostLevels);
}
