namespace Headroom.Cli;

/// <summary>Adds the options that say how a result is shown, and shows it. A new view of all results is added here.</summary>
internal sealed class OutputOptions
{
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON document in place of the text." };
    private readonly Option<string>? tables;
    private readonly ReportOption? report;

    public OutputOptions(ResultCommand command, bool hasTables, bool hasReport)
    {
        command.Add(json);
        if (hasTables)
            command.Add(tables = new("--out") { HelpName = "DIR", Description = "Also write CSV tables in this folder." });
        if (hasReport)
            report = new(command);
    }

    /// <summary>Checks where the result is to go, does the work, and writes each view that was asked for.</summary>
    public void Show(Invocation invocation, Func<Invocation, ResultObject> work)
    {
        ResultFolder? folder = tables is not null && invocation.Get(tables) is { } path ? new(path) : null;
        string? page = report?.Target(invocation);
        ResultObject result = work(invocation);
        result.Add("warnings", "Warnings", new ResultList(invocation.Warnings), Views.Detail);
        try
        {
            folder?.Write(result, invocation.Warn);
            if (page is not null)
                report!.Write(page, result, invocation.Parsed);
        }
        finally
        {
            // A full disk must not cost the figures of a long run.
            if (invocation.Get(json))
                JsonView.Write(result, invocation.Terminal.Output);
            else
                TextView.Write(result, invocation.Terminal.Output);
            invocation.Terminal.Output.Flush();
        }
    }
}
