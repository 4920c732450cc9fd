namespace Headroom.Cli;

internal static class ExamplesCommand
{
    public static Command Create(string name) => new ResultCommand(name, "List the built-in examples.").Runs(_ => new()
    {
        {
            "examples", "", new ResultTable(Examples.All.Select(example => new ResultObject
            {
                { "name", "Name", example.Name },
                { "title", "System", example.Title },
            }))
        },
        {
            "equipment", "Equipment, not power systems", new ResultTable(Examples.EquipmentTables.Select(table => new ResultObject
            {
                { "name", "Name", table.Name },
                { "command", "For the command", table.Command },
                { "example", "Written out by init", table.Example },
            }))
        },
    });
}
