namespace Headroom.Cli;

/// <summary>Every command, in the order of the help. Only the one that is named is built, which keeps start-up short.</summary>
internal static class CommandList
{
    public static IReadOnlyList<Entry> All { get; } =
    [
        new("assess", AssessCommand.Create),
        new("check", CheckCommand.Create),
        new("table", TableCommand.Create),
        new("cost", CostCommand.Create),
        new("compare", CompareCommand.Create),
        new("expand", ExpandCommand.Create),
        new("capability", CapabilityCommand.Create),
        new("credit", CreditCommand.Create),
        new("schedule", ScheduleCommand.Create),
        new("site", SiteCommand.Create),
        new("cluster", ClusterCommand.Create),
        new("markov", MarkovCommand.Create),
        new("asset", AssetCommand.Create),
        new("blocks", BlocksCommand.Create),
        new("convert", ConvertCommand.Create),
        new("import", ImportCommand.Create),
        new("merge", MergeCommand.Create),
        new("submit", SubmitCommand.Create),
        new("examples", ExamplesCommand.Create),
        new("init", InitCommand.Create),
    ];

    /// <summary>A command's name, and what builds the command from that name.</summary>
    internal sealed record Entry(string Name, Func<string, Command> Create);
}
