namespace Headroom;

/// <summary>What every method treats as equal, so that they agree with one another.</summary>
internal static class Tolerance
{
    /// <summary>Less unserved power than this is no shortfall, whatever binary rounding makes of a sum.</summary>
    public const double ShortfallMw = 1e-6;

    /// <summary>How far from 1 a set of typed probabilities may add up before it is an error. They are then rescaled.</summary>
    public const double ProbabilitySum = 1e-5;
}
