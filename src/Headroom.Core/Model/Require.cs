namespace Headroom;

/// <summary>The checks that keep the model valid once built.</summary>
internal static class Require
{
    public static void That(bool condition, string problem)
    {
        if (!condition)
            throw new HeadroomException(problem);
    }

    public static string Name(string name, string what) =>
        string.IsNullOrWhiteSpace(name) ? throw new HeadroomException($"The name of {what} is empty.") : name;

    public static double Amount(double value, string what) =>
        value is >= 0 and <= Limits.Magnitude ? value : throw Unexpected(what, value, "a number from 0 to 1e13");

    public static Varying Amount(Varying value, string what)
    {
        Amount(value.Max, what);
        return value;
    }

    public static double Positive(double value, string what) =>
        value > 0 && double.IsFinite(value) ? value : throw Unexpected(what, value, "a number above 0");

    public static double Fraction(double value, string what) =>
        value is >= 0 and <= 1 ? value : throw Unexpected(what, value, "a number from 0 to 1");

    public static Varying Fraction(Varying value, string what)
    {
        Fraction(value.Max, what);
        return value;
    }

    public static int Count(int value, string what) =>
        value is >= 0 and <= Limits.Machines
            ? value
            : throw Unexpected(what, value, Invariant($"a whole number from 0 to {Limits.Machines:N0}"));

    /// <summary>Probabilities that add up to 1 within <see cref="Tolerance.ProbabilitySum"/>, rescaled to add up exactly.</summary>
    public static ImmutableArray<double> Distribution(IEnumerable<double> probabilities, string what)
    {
        double[] values = [.. probabilities.Select(value => Fraction(value, $"One of {what}"))];
        double sum = values.Order().Sum();
        That(Math.Abs(sum - 1) <= Tolerance.ProbabilitySum, Invariant($"The sum of {what} is {sum:G9}; expected 1."));

        // A sum that is 1 but for binary rounding is left alone, so that rescaling twice changes no digit.
        return Math.Abs(sum - 1) <= values.Length * 4e-16 ? [.. values] : [.. values.Select(value => value / sum)];
    }

    public static void Distinct(IEnumerable<string> names, string what)
    {
        HashSet<string> seen = [];
        foreach (string name in names)
        {
            if (!seen.Add(name))
                throw new HeadroomException($"Two {what} are named '{name}'; expected a name of its own for each.");
        }
    }

    private static HeadroomException Unexpected(string what, double value, string expected) =>
        new(Invariant($"{what} is {value}; expected {expected}."));
}
