namespace Headroom.Cli;

/// <summary>Adds options whose value is the user's own text, such as the name of a column.</summary>
internal static class TextOptions
{
    public static Option<string> AddText(this Command command, string name, string helpName, string description) =>
        Added<string>(command, name, helpName, description);

    /// <summary>One that may be repeated.</summary>
    public static Option<string[]> AddTexts(this Command command, string name, string helpName, string description) =>
        Added<string[]>(command, name, helpName, description);

    private static Option<T> Added<T>(Command command, string name, string helpName, string description)
    {
        Option<T> option = new(name) { HelpName = helpName, Description = description };
        command.Add(option);
        return option;
    }
}
