namespace Headroom;

/// <summary>
/// The history of a machine with Weibull or lognormal times up or down: an alternating renewal process in continuous
/// time, seen at the start of each step. It starts in its steady state, a uniform part of the way through a stay that
/// is drawn in proportion to its length (Cox, 1962, chapter 5).
/// </summary>
internal sealed class RenewalHistory(ulong machineKey, OutageModel outage, Timeline timeline, int loss) : History(machineKey)
{
    /// <summary>Each cycle costs two draws, so a machine that cycles faster than this and is not memoryless is refused.</summary>
    public const double MostCyclesPerStep = 1000;

    private readonly Duration timeUp = new(outage.UpTime, outage.MeanTimeToFailure!.Value / timeline.StepHours);
    private readonly Duration timeDown = new(outage.DownTime, outage.MeanTimeToRepair!.Value / timeline.StepHours);
    private RandomStream random;
    private bool down;

    // When the present stay ends, in steps.
    private double time;

    /// <summary>False where the laws are exponential, or where no step can remember the one before.</summary>
    public static bool IsNeeded(OutageModel outage, double stepHours)
    {
        if (outage.MeanTimeToFailure is not { } hoursUp || (outage.UpTime == default && outage.DownTime == default))
            return false;
        Duration up = new(outage.UpTime, hoursUp / stepHours);
        Duration down = new(outage.DownTime, outage.MeanTimeToRepair!.Value / stepHours);

        // The phase of the cycle fades by exp(−2π² · variance / cycle³) a step, once no single stay can span one.
        double cycle = up.Mean + down.Mean;
        return cycle > 1.0 / 30 || up.Variance + down.Variance < cycle * cycle * cycle || Math.Max(up.Longest, down.Longest) > 1;
    }

    /// <summary>Whether following the machine would take more than <see cref="MostCyclesPerStep"/> cycles a step.</summary>
    public static bool IsTooFast(OutageModel outage, double stepHours) =>
        IsNeeded(outage, stepHours) && stepHours / (outage.MeanTimeToFailure + outage.MeanTimeToRepair) > MostCyclesPerStep;

    protected override void Restart(ulong key)
    {
        (random, down) = (new(key), RandomStream.Uniform(key) < outage.ForcedOutageRate);
        time = random.NextUniform() * (down ? timeDown : timeUp).DrawByLength(ref random);
    }

    protected override (int End, int Loss) NextStay(int from)
    {
        while (time <= from)
        {
            down = !down;
            time += (down ? timeDown : timeUp).Draw(ref random);
        }

        return ((int)Math.Min(Math.Ceiling(time), timeline.StepCount), down ? loss : NoLoss);
    }
}
