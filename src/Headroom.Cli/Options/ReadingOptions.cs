namespace Headroom.Cli;

/// <summary>The options that settle what a file leaves open. One set serves all the tables that a command reads.</summary>
internal static class ReadingOptions
{
    /// <summary>Adds them, to be listed last in the help.</summary>
    /// <param name="command">The command.</param>
    /// <param name="hasSheet">Whether it reads one table from a file, which may be a workbook of several.</param>
    public static void AddTo(ResultCommand command, bool hasSheet = false)
    {
        int others = command.Options.Count;
        if (hasSheet)
            command.AddText("--sheet", "NAME", "The sheet of a workbook, by name or number.");
        command.AddChoice(
            "--decimal", "The decimal mark of numbers such as 1,234, where a table does not show it.", ["point", "comma"]);
        command.AddText("--encoding", "NAME", "The code page of text that is not Unicode, such as windows-1250.");
        if (!hasSheet)
            TimeLineOptions.AddTo(command);
        command.SeldomNeeded.AddRange(command.Options.Skip(others));
    }

    public static ReadOptions Read(Invocation run) => new()
    {
        DecimalMark = run.Find<string>("--decimal") switch { "point" => '.', "comma" => ',', _ => null },
        Encoding = run.Find<string>("--encoding") is not { } name ? null : TextEncodings.Named(name) ?? throw new HeadroomException(
            $"--encoding is '{name}'; expected the name or number of a code page, such as windows-1250, shift_jis or 850."),
        Sheet = run.Find<string>("--sheet"),
        Times = TimeLineOptions.Read(run),
    };
}
