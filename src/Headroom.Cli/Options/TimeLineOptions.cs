using NodaTime;

namespace Headroom.Cli;

/// <summary>The options that settle what a table's times leave open, and cure their faults.</summary>
internal static class TimeLineOptions
{
    // Each in the order of its enumeration.
    private static readonly string[] Orders = ["dmy", "mdy", "ymd"];
    private static readonly string[] Fills = ["linear", "previous", "previous-day", "zero"];
    private static readonly string[] Choices = ["first", "last", "mean"];

    public static void AddTo(Command command)
    {
        AddDateOrderTo(command);
        command.AddChoice("--stamps", "Whether a time marks the start or the end of its step.", ["start", "end"]);
        command.AddText("--time-zone", "ZONE", "The local clock, such as Europe/Paris, UTC or +01:00.");
        command.AddWhole("--step-minutes", "The length of a step, where a table does not show it.", 5, 1440);
        command.AddChoice("--gaps", "How to fill steps that have no value; without it they are an error.", Fills);
        command.AddChoice("--duplicates", "Which value a repeated time gets; without it that is an error.", Choices);
    }

    public static void AddDateOrderTo(Command command) =>
        command.AddChoice("--date-order", "How to read dates such as 01/02/2030, where a table does not show it.", Orders);

    public static TimeOptions Read(Invocation run)
    {
        int? Place(string option, string[] words) => run.Find<string>(option) is { } word ? Array.IndexOf(words, word) : null;
        return new()
        {
            DateOrder = (DateOrder?)Place("--date-order", Orders),
            StampsAreEnds = run.Find<string>("--stamps") is { } side ? side == "end" : null,
            Zone = run.Find<string>("--time-zone") is { } zone ? ZoneOf(zone) : null,
            StepSeconds = (int?)(60 * run.Find<long?>("--step-minutes")),
            Gaps = (GapFill?)Place("--gaps", Fills),
            Duplicates = (DuplicateChoice?)Place("--duplicates", Choices),
        };
    }

    private static DateTimeZone ZoneOf(string name) => TimeOptions.ZoneOf(name) ?? throw new HeadroomException(
        $"--time-zone is '{name}'; expected a name such as Europe/Paris or America/Chicago, UTC, or an offset such as +01:00.");
}
