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
