namespace Headroom.Cli;

internal static class ExamplesCommand
{
    public static Command Create(string name) => new ResultCommand(name, "List the built-in systems.").Runs(_ => new()
    {
        {
            "examples", "", new ResultTable(Examples.All.Select(example => new ResultObject
            {
                { "name", "Name", example.Name },
                { "title", "System", example.Title },
            }))
        },
    });
}
