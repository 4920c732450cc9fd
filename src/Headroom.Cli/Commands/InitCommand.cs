namespace Headroom.Cli;

internal static class InitCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Write a built-in example out as tables to edit.");
        Argument<string> example = command.AddArgument("NAME", "A name that 'headroom examples' lists.");
        Argument<string> folder = command.AddArgument("DIR", "The folder to write the tables in.");
        return command.Runs(run => Write(run.Get(example), run.Get(folder)), hasTables: false);
    }

    private static ResultObject Write(string example, string folder)
    {
        Examples.WriteTo(example, folder);
        string commands = Examples.IsEquipment(example) ? "'headroom asset'" : "'headroom check' or 'headroom assess'";
        return new()
        {
            { "example", "Example", example },
            { "folder", "Written to", folder },
            { "next", "Next", $"Edit the tables, then give the folder to {commands}.", Views.Text },
        };
    }
}
