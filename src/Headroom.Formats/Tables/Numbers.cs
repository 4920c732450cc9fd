using System.Globalization;

namespace Headroom.Formats;

/// <summary>The numbers that a cell may hold, and how a message says so.</summary>
internal sealed record NumberRange(double Least, double Most, string Words, bool IsWhole = false)
{
    public static NumberRange Amount { get; } = new(0, Limits.Magnitude, "a number from 0 to 1e13");

    public static NumberRange Signed { get; } = new(-Limits.Magnitude, Limits.Magnitude, "a number from -1e13 to 1e13");

    public static NumberRange Fraction { get; } = new(0, 1, "a number from 0 to 1");

    public static NumberRange Whole(int least, int most) =>
        new(least, most, Invariant($"a whole number from {least:N0} to {most:N0}"), IsWhole: true);

    public bool Holds(double value) => value >= Least && value <= Most && (!IsWhole || double.IsInteger(value));
}

/// <summary>The one place where text becomes a number.</summary>
internal static class Numbers
{
    /// <summary>Reads a finite number with a decimal point, an optional exponent and no separators.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        bool parsed = double.TryParse(text, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out value);
        value += 0.0; // Turns -0 into 0.
        return parsed && double.IsFinite(value);
    }

    /// <summary>What to add to the expectation where the text looks like a number in another form.</summary>
    public static string Advice(ReadOnlySpan<char> text) =>
        !text.ContainsAnyInRange('0', '9') ? ""
        : text.Contains('%') ? ", written without a percent sign (0.05 for 5%)"
        : TryParse(text, out _) ? ""
        : ", written like 1234.5: a decimal point, and no separators or units";
}
