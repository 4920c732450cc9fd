using System.Globalization;

namespace Headroom;

/// <summary>What unserved load costs, in the currency of the candidates' costs.</summary>
public sealed record Damage
{
    private const double Greatest = 1e100;

    private (double A, double B, double C) exponent;

    private Damage()
    {
    }

    /// <summary>The value of lost load; null where the damage depends on duration.</summary>
    internal double? PerMwh { get; private init; }

    /// <summary>
    /// The duration past which the function falls, so that a longer outage would cost less; infinite if it never does.
    /// </summary>
    internal double PeakHours => exponent.C < 0 ? Math.Max(0, exponent.B / (-2 * exponent.C)) : double.PositiveInfinity;

    /// <summary>A value of lost load for each MWh. The outage cost is then that of one period of the load.</summary>
    public static Damage Flat(double perMwh) => new() { PerMwh = Require.Amount(perMwh, "The value of lost load") };

    /// <summary>
    /// A cost for each kW of exp(a + bD + cD²), where D is the mean duration in hours of the state that is short
    /// (Jirutitijaroen, 2007, equation 6.12). The outage cost is then a mean over states, not a total over the period.
    /// </summary>
    public static Damage Exponential(double a, double b, double c)
    {
        Require.That(
            double.IsFinite(a) && double.IsFinite(b) && double.IsFinite(c), "The damage function needs three finite numbers.");
        return new() { exponent = (a, b, c) };
    }

    /// <summary>The damage as <c>--damage</c> spells it.</summary>
    public override string ToString() =>
        PerMwh is { } flat ? Invariant($"flat:{flat}") : Invariant($"exp:{exponent.A},{exponent.B},{exponent.C}");

    internal static Damage Parse(string text)
    {
        static double? Number(string part) =>
            double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
        string[] parts = text.Split(':', 2);
        return (parts[0], Array.ConvertAll(parts[^1].Split(','), Number)) switch
        {
            ("flat", [{ } perMwh]) => Flat(perMwh),
            ("exp", [{ } a, { } b, { } c]) => Exponential(a, b, c),
            _ => throw new HeadroomException($"--damage is '{text}'; expected flat:PER_MWH or exp:A,B,C, such as flat:10000."),
        };
    }

    /// <summary>The cost of one MW unserved in a state of this mean duration, where the damage depends on duration.</summary>
    internal double PerMw(double hours)
    {
        if (double.IsInfinity(hours))
            throw new HeadroomException(
                "A state that is short never ends, so damage by duration has no value. Use --damage flat:PER_MWH.");
        double cost = 1000 * Math.Exp(exponent.A + hours * (exponent.B + hours * exponent.C));
        return cost <= Greatest
            ? cost
            : throw new HeadroomException(
                Invariant($"The damage {this} is over 1e100 for a state of {hours:G4} h. Check its numbers."));
    }
}
