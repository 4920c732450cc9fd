namespace Headroom;

/// <summary>How a piece of equipment that is either up or down fails and is repaired. It starts in its steady state.</summary>
public sealed record OutageModel
{
    private OutageModel()
    {
    }

    /// <summary>Equipment that never fails.</summary>
    public static OutageModel Never { get; } = new();

    /// <summary>The probability of being down; where that changes with time, in the first step.</summary>
    public double ForcedOutageRate { get; private init; }

    /// <summary>The mean time to repair in hours, where it is known.</summary>
    public double? MeanTimeToRepair { get; private init; }

    /// <summary>The mean time to failure in hours, where it is known.</summary>
    public double? MeanTimeToFailure { get; private init; }

    internal DurationLaw UpTime { get; private init; }

    internal DurationLaw DownTime { get; private init; }

    /// <summary>Set where the model is given as chances per step, in place of mean times.</summary>
    internal StepChances? Chances { get; private init; }

    /// <summary>Whether it can be down in any step.</summary>
    internal bool CanFail => ForcedOutageRate > 0 || Chances?.Failure.Max > 0;

    /// <summary>Whether the probability of being down may differ between steps.</summary>
    internal bool VariesWithTime => Chances is { } chances && !(chances.Failure.IsConstant && chances.Repair.IsConstant);

    /// <summary>Whether enough is known to follow it from one step to the next.</summary>
    internal bool HasChronology => ForcedOutageRate is 0 or 1 || MeanTimeToRepair is not null || Chances is not null;

    /// <summary>From the probability of being down and, for chronological methods, the mean time to repair in hours.</summary>
    public static OutageModel FromForcedOutageRate(double forcedOutageRate, double? meanTimeToRepair = null)
    {
        double rate = Require.Fraction(forcedOutageRate, "The forced outage rate");
        double? repair = meanTimeToRepair is { } hours ? Require.Positive(hours, "The mean time to repair") : null;
        return new()
        {
            ForcedOutageRate = rate,
            MeanTimeToRepair = repair,
            MeanTimeToFailure = rate is > 0 and < 1 ? repair * (1 - rate) / rate : null,
        };
    }

    /// <summary>From the mean times to failure and to repair, in hours.</summary>
    public static OutageModel FromMeanTimes(double meanTimeToFailure, double meanTimeToRepair) => new()
    {
        MeanTimeToFailure = Require.Positive(meanTimeToFailure, "The mean time to failure"),
        MeanTimeToRepair = Require.Positive(meanTimeToRepair, "The mean time to repair"),
        ForcedOutageRate = meanTimeToRepair / (meanTimeToFailure + meanTimeToRepair),
    };

    /// <summary>The same mean times, with other laws for the time up and the time down.</summary>
    public OutageModel WithDurations(DurationLaw upTime, DurationLaw downTime)
    {
        Require.That(
            MeanTimeToRepair is not null || (upTime == default && downTime == default),
            "A law for up or down times needs a mean time to repair.");
        return this with { UpTime = upTime, DownTime = downTime };
    }

    /// <summary>From the chances of changing state on entering a step. With both 0 in the first step it starts down.</summary>
    internal static OutageModel FromStepChances(Varying failure, Varying repair)
    {
        Require.Fraction(failure, "The failure probability");
        Require.Fraction(repair, "The repair probability");
        double either = failure.At(0) + repair.At(0);
        return new() { Chances = new(failure, repair), ForcedOutageRate = either > 0 ? failure.At(0) / either : 1 };
    }

    /// <summary>
    /// The chances per step of the chain as it is seen at the start of each step, which keep its steady state exactly.
    /// Needs <see cref="HasChronology"/>.
    /// </summary>
    internal StepChances ChancesPerStep(double stepHours)
    {
        if (Chances is { } given)
            return given;
        if (ForcedOutageRate is 0 or 1)
            return new(ForcedOutageRate, 1 - ForcedOutageRate);
        double exponent = stepHours / MeanTimeToFailure!.Value + stepHours / MeanTimeToRepair!.Value;
        double forgetting = exponent < 1e-5 ? exponent * (1 - exponent / 2) : 1 - Math.Exp(-exponent);
        return new(ForcedOutageRate * forgetting, (1 - ForcedOutageRate) * forgetting);
    }
}

/// <summary>The chance of being down in a step after being up in the one before, and the reverse.</summary>
internal readonly record struct StepChances(Varying Failure, Varying Repair);
