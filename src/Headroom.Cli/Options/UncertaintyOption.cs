using System.Globalization;

namespace Headroom.Cli;

/// <summary>Adds <c>--uncertainty</c>.</summary>
internal sealed class UncertaintyOption
{
    private readonly Option<string> option = new("--uncertainty")
    {
        HelpName = "KIND:PERCENT|FILE",
        Description = "Error of the load forecast: normal:2, over:2 or under:2, or a CSV table of factor and weight.",
    };

    public UncertaintyOption(Command command) => command.Add(option);

    /// <summary>Null where the option is not given.</summary>
    public LoadUncertainty? Read(Invocation invocation)
    {
        if (invocation.Get(option) is not { } text)
            return null;
        if (text.Split(':') is [string kind, string size]
            && double.TryParse(size.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out double percent)
            && Family(kind) is { } family)
        {
            return family(percent);
        }

        return File.Exists(text)
            ? UncertaintyTable.Read(text, invocation.Warn, ReadingOptions.Read(invocation))
            : throw new HeadroomException(
                $"--uncertainty is '{text}'; expected normal, over or under with a percentage, such as normal:2, "
                + "or a CSV file with the columns factor and weight.");
    }

    private static Func<double, LoadUncertainty>? Family(string kind) => kind switch
    {
        "normal" => LoadUncertainty.Normal,
        "over" => LoadUncertainty.OverForecast,
        "under" => LoadUncertainty.UnderForecast,
        _ => null,
    };
}
