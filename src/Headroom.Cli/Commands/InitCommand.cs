namespace Headroom.Cli;

internal static class InitCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Write a built-in example out as tables to edit.");
        Argument<string> example = command.AddArgument("NAME", "A name that 'headroom examples' lists.");
        Argument<string> folder = command.AddArgument("DIR", "The folder to write the tables in, or a workbook (.xlsx).");
        return command.Runs(run => Write(run, run.Get(example), run.Get(folder)), hasTables: false);
    }

    private static ResultObject Write(Invocation run, string example, string folder)
    {
        bool isWorkbook = folder.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) && !Directory.Exists(folder);
        if (isWorkbook)
            WriteWorkbook(run, example, folder);
        else
            Examples.WriteTo(example, folder);
        string commands = Examples.IsEquipment(example) ? "'headroom asset'" : "'headroom check' or 'headroom assess'";
        return new()
        {
            { "example", "Example", example },
            { "folder", "Written to", folder },
            { "next", "Next", $"Edit the tables, then give the {(isWorkbook ? "workbook" : "folder")} to {commands}.",
                Views.Text },
        };
    }

    private static void WriteWorkbook(Invocation run, string example, string path)
    {
        TableSource tables = Examples.Find(example)
            ?? throw new HeadroomException($"There is no example named '{example}'. The examples are {Examples.NameList}.");
        Require.That(!Examples.IsEquipment(example), $"'{example}' is no power system, and is written only as a folder.");
        SystemFile.Write(SystemReader.Read(tables, warn: null), path, overwrite: false, run.Cancellation);
    }
}
