namespace Headroom;

/// <summary>The two-level day: at its peak for the exposure factor's share of the day, else at the low load.</summary>
internal sealed record DailyCycle
{
    public DailyCycle(double exposureFactor, double lowLoadMw)
    {
        Require.That(
            exposureFactor is > 0 and < 1, Invariant($"The exposure factor is {exposureFactor}; expected a number between 0 and 1."));
        ExposureFactor = exposureFactor;
        LowLoadMw = Require.Amount(lowLoadMw, "The low load");
    }

    public double ExposureFactor { get; }

    public double LowLoadMw { get; }

    public DailyCycle Transformed(double factor, double addedMw) => new(ExposureFactor, LowLoadMw * factor + addedMw);
}
