using System.CommandLine.Parsing;
using System.Globalization;

namespace Headroom.Cli;

/// <summary>Adds options whose value is checked as it is parsed, the same way in every culture. One not given reads as null.</summary>
internal static class ValueOptions
{
    /// <summary>One of a few words.</summary>
    public static Option<string> AddChoice(this Command command, string name, string description, string[] choices)
    {
        // A long list beside the name would push every description of the help off the screen.
        Option<string> option = choices.Sum(choice => choice.Length + 1) <= 24
            ? new(name) { Description = description }
            : new(name) { HelpName = "NAME", Description = $"{description} One of {string.Join(", ", choices)}." };
        option.CompletionSources.Add(choices);
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: string word }] && !choices.Contains(word))
                result.AddError($"{name} is '{word}'; expected one of {string.Join(", ", choices)}.");
        });
        command.Add(option);
        return option;
    }

    /// <summary>A number that is neither NaN nor infinite.</summary>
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

    /// <summary>Any value that <paramref name="parse"/> reads; it returns null for one that it refuses.</summary>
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
