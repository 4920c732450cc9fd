using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace Headroom.Cli;

/// <summary>Runs one command line, and turns whatever happens into messages and an exit status.</summary>
internal static class CommandLine
{
    public const int Done = 0;
    public const int Defect = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            int status = Dispatch(arguments, terminal, cancellation);
            terminal.Output.Flush();
            return status;
        }
        catch (Exception error)
        {
            return Explain(error, terminal);
        }
    }

    private static int Dispatch(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        CommandList.Entry? named = CommandList.All.FirstOrDefault(entry => arguments.Count > 0 && entry.Name == arguments[0]);
        RootCommand root = new("Will this power system have enough capacity? Start with: headroom assess ieee-rts-79");
        foreach (CommandList.Entry entry in named is null ? CommandList.All : [named])
            root.Add(entry.Create(entry.Name));
        if (arguments.Count == 0)
        {
            root.Parse("--help").Invoke(new() { Output = terminal.Error });
            return BadInput;
        }

        // A path may begin with @, which would otherwise name a file of more arguments.
        ParseResult parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction || MistypedOption(parsed) is not null)
            return ExplainUsage(parsed, Typed(parsed.CommandResult), terminal);
        if (parsed.CommandResult.Command is not ResultCommand command || parsed.Action != command.Action)
            return parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });

        command.Execute(new(parsed, terminal, cancellation));
        return cancellation.IsCancellationRequested ? Interrupted : Done;
    }

    private static int ExplainUsage(ParseResult parsed, string commandLine, Terminal terminal)
    {
        // The parser takes a mistyped option for an argument where it can, and then blames what follows it.
        Command command = parsed.CommandResult.Command;
        string? unknown = MistypedOption(parsed) ?? (parsed.UnmatchedTokens is [string first, ..] ? first : null);
        if (unknown is null)
        {
            foreach (string problem in parsed.Errors.Select(error => error.Message).Distinct())
                terminal.Say($"error: {problem}");
        }
        else
        {
            IEnumerable<string> known =
                [.. command.Options.Select(item => item.Name), .. command.Subcommands.Select(item => item.Name)];
            string? near = known.FirstOrDefault(name => name != unknown && Spelling.IsSlip(Spelling.Key(unknown), name));
            string hint = near is null ? "" : $" Did you mean '{near}'?";
            terminal.Say($"error: '{commandLine}' does not take '{unknown}'.{hint}");
        }

        terminal.Say($"See '{commandLine} --help'.");
        return BadInput;
    }

    private static string Typed(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{Typed(parent)} {result.Command.Name}" : "headroom";

    private static string? MistypedOption(ParseResult parsed) => parsed.CommandResult.Children.OfType<ArgumentResult>()
        .SelectMany(argument => argument.Tokens)
        .FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal))?.Value;

    private static int Explain(Exception error, Terminal terminal)
    {
        switch (error)
        {
            case AggregateException { InnerException: { } first }:
                return Explain(first, terminal);
            case OperationCanceledException:
                terminal.Say("Interrupted before there was a result.");
                return Interrupted;
            case HeadroomException refusal:
                foreach (string problem in refusal.Problems)
                    terminal.Say($"error: {problem}");
                return BadInput;
            case IOException or UnauthorizedAccessException:
                terminal.Say($"error: {error.Message}");
                return BadInput;
            case OutOfMemoryException:
                terminal.Say("error: There is not enough memory for this work. Try fewer --threads or a smaller system.");
                return BadInput;
            default:
                terminal.Say("error: This is a defect in Headroom. Please report it with the input and these lines:");
                foreach (string line in error.ToString().Split(Environment.NewLine))
                    terminal.Say(line);
                return Defect;
        }
    }
}
