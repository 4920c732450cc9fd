namespace Headroom;

/// <summary>
/// The simulation counts power in whole milliwatts, held in doubles. Sums of them are exact up to nine million MW, so
/// their order is free, and the rounding is a thousandth of the least shortfall.
/// </summary>
internal static class Milliwatts
{
    public const double PerMw = 1e9;

    /// <summary><see cref="Tolerance.ShortfallMw"/> in milliwatts.</summary>
    public const double LeastShortfall = 1000;

    public static double Of(double mw) => Math.Round(mw * PerMw);

    public static double Of(Varying mw, int step) =>
        mw.Profile is { } profile ? Math.Round(Of(mw.Nominal) * profile.Values[step]) : Of(mw.Nominal);

    /// <summary>A whole number as an integer, for sums over samples.</summary>
    public static Int128 ToInteger(double whole) => Math.Abs(whole) < 1e18 ? double.ConvertToIntegerNative<long>(whole) : (Int128)whole;

    /// <summary>No less than the figure in any step.</summary>
    public static double Most(Varying mw) => Math.Round(Of(mw.Nominal) * (mw.Profile?.Max ?? 1));
}
