using System.Text.Json.Nodes;
using Headroom.Cli;

namespace Headroom.Tests;

/// <summary>What one command line did when run in-process.</summary>
internal sealed record CommandRun(int Status, string Output, string Error)
{
    public static CommandRun Of(params string[] arguments) => Of(arguments, CancellationToken.None);

    public static CommandRun Of(string[] arguments, CancellationToken cancellation)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int status = CommandLine.Run(arguments, new(output, error, IsInteractive: false), cancellation);
        return new(status, output.ToString(), error.ToString());
    }

    /// <summary>Runs with <c>--json</c>, asserts success, and returns the document.</summary>
    public static JsonNode Json(params string[] arguments)
    {
        CommandRun run = Of([.. arguments, "--json"]);
        Assert.True(run.Status == 0, run.Error);
        return JsonNode.Parse(run.Output)!;
    }

    /// <summary>Asserts exit status 2 with no result and no stack trace, and returns the message.</summary>
    public static string Refusal(params string[] arguments)
    {
        CommandRun run = Of(arguments);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.DoesNotContain("   at ", run.Error);
        return run.Error;
    }
}

internal static class JsonPaths
{
    /// <summary>The number, or the value of the estimate, at a path such as <c>indices.lolh</c>.</summary>
    public static double Number(this JsonNode document, string path)
    {
        JsonNode node = path.Split('.').Aggregate(document, (parent, key) => parent[key] ?? throw new KeyNotFoundException(path));
        return (double)(node is JsonObject ? node["value"]! : node);
    }
}
