using System.Globalization;

namespace Headroom.Cli;

/// <summary>Adds the options that pick series out of a download.</summary>
/// <param name="command">The command.</param>
/// <param name="figures">What the figures are.</param>
/// <param name="series">What each series becomes.</param>
internal sealed class SeriesOptions(Command command, string figures, string series)
{
    private readonly Option<string[]> columns =
        command.AddTexts("--column", "COLUMN", $"The {figures}. Repeat it for each {series}.");

    private readonly Option<string> by =
        command.AddText("--by", "COLUMN", $"The column that names the {series} of each row, where they stand below each other.");

    private readonly Option<string[]> names = command.AddTexts("--name", "NAME", $"What to call each {series}, in order.");

    private readonly Option<string[]> times =
        command.AddTexts("--time", "COLUMN", "The date or time, if it is not found. May be repeated.");

    private readonly Option<DateOnly?> from = AddDate(command, "--from", "The first day to keep.");

    private readonly Option<DateOnly?> to = AddDate(command, "--to", "The last day to keep.");

    public SeriesChoice Read(Invocation run) => new()
    {
        Columns = run.Get(columns) ?? [],
        By = run.Get(by),
        Names = run.Get(names) ?? [],
        Times = run.Get(times) ?? [],
        From = run.Get(from),
        To = run.Get(to),
    };

    private static Option<DateOnly?> AddDate(Command command, string name, string description) => command.AddParsed<DateOnly>(
        name,
        "DATE",
        description,
        "a date such as 2030-01-31",
        text => DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out DateOnly date)
            ? date
            : null);
}
