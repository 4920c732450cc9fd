using System.Globalization;

namespace Headroom;

/// <summary>A figure with its standard error, which is 0 where the figure is exact.</summary>
public readonly record struct Estimate
{
    /// <summary>The standard errors on each side of a 95% interval of a normal distribution.</summary>
    internal const double Z95 = 1.959963984540054;

    internal Estimate(double value, double standardError = 0)
    {
        if (!double.IsFinite(value) || !double.IsFinite(standardError) || standardError < 0)
            throw new ArgumentOutOfRangeException(nameof(value), Invariant($"{value} ± {standardError} is not an estimate."));
        Value = value;
        StandardError = standardError;
    }

    /// <summary>The figure.</summary>
    public double Value { get; }

    /// <summary>The standard deviation of the figure over repeated runs with other seeds.</summary>
    public double StandardError { get; }

    /// <summary>The lower end of the 95% interval; not below 0 for a figure that is not.</summary>
    public double Lower95 => Value >= 0 ? Math.Max(0, Value - Z95 * StandardError) : Value - Z95 * StandardError;

    /// <summary>The upper end of the 95% interval.</summary>
    public double Upper95 => Value + Z95 * StandardError;

    /// <summary>The figure to seven digits, or with its error to two digits of that error.</summary>
    public override string ToString() => StandardError == 0 ? Format(Value) : $"{Format(Value)} ± {Format(StandardError)}";

    /// <summary>A number to the digits that this estimate supports.</summary>
    internal string Format(double number)
    {
        int decimals = StandardError == 0 ? int.MaxValue : 1 - (int)Math.Floor(Math.Log10(StandardError));
        string format = decimals <= 12
            ? Invariant($"F{Math.Max(0, decimals)}")
            : Math.Abs(number) is >= 1e7 and < 1e15 ? "F0" : "G7";
        return number.ToString(format, CultureInfo.InvariantCulture);
    }

    internal Estimate Times(double factor) => new(Value * factor, StandardError * Math.Abs(factor));
}
