using System.CommandLine.Parsing;
using System.Globalization;

namespace Headroom.Cli;

/// <summary>Adds options that take a number, read the same way in every culture. NaN and infinity are refused.</summary>
internal static class NumberOptions
{
    public static Option<double?> AddNumber(
        this Command command, string name, string helpName, string description, double least = double.MinValue) =>
        command.AddParsed<double>(
            name,
            helpName,
            description,
            least == double.MinValue ? "a finite number" : Invariant($"a finite number of {least} or more"),
            text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                && double.IsFinite(number) && number >= least ? number : null);

    /// <summary>A whole number, which may be written as <c>1e6</c>.</summary>
    public static Option<long?> AddWhole(this Command command, string name, string description, long least, long most) =>
        command.AddParsed<long>(
            name,
            "N",
            description,
            Invariant($"a whole number from {least} to {most}"),
            text => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
                && decimal.IsInteger(number) && number >= least && number <= most ? (long)number : null);

    /// <summary>Any value that <paramref name="parse"/> reads; it returns null for what is not as <paramref name="expected"/>.</summary>
    public static Option<T?> AddParsed<T>(
        this Command command, string name, string helpName, string description, string expected, Func<string, T?> parse)
        where T : struct
    {
        T? Parse(ArgumentResult result)
        {
            T? value = parse(result.Tokens[0].Value);
            if (value is null)
                result.AddError($"{name} is '{result.Tokens[0].Value}'; expected {expected}.");
            return value;
        }

        Option<T?> option = new(name) { HelpName = helpName, Description = description, CustomParser = Parse };
        command.Add(option);
        return option;
    }
}
