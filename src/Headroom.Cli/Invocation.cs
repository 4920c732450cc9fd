using System.CommandLine.Parsing;

namespace Headroom.Cli;

/// <summary>One run of a command: what was typed, and the ways to reach the person who typed it.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
{
    private readonly List<string> warnings = [];

    public ParseResult Parsed => parsed;

    public Terminal Terminal => terminal;

    /// <summary>Set by Ctrl-C.</summary>
    public CancellationToken Cancellation => cancellation;

    public IReadOnlyList<string> Warnings => warnings;

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    /// <summary>The value of an option that the command may not have.</summary>
    public T? Find<T>(string name) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == name) is Option<T> found
            ? Get(found)
            : default;

    /// <summary>The words that give an argument or an option to another command as it was given to this one.</summary>
    public IEnumerable<string> Typed(Symbol symbol) => parsed.GetResult(symbol) switch
    {
        ArgumentResult argument => argument.Tokens.Select(token => token.Value),
        OptionResult { Implicit: false, Tokens: [] } => [symbol.Name],
        OptionResult option => option.Tokens.Select(token => $"{symbol.Name}={token.Value}"),
        _ => [],
    };

    /// <summary>Says something on standard error, once, and keeps it for the result's <c>warnings</c>.</summary>
    public void Warn(string warning)
    {
        lock (warnings)
        {
            if (warnings.Contains(warning))
                return;
            warnings.Add(warning);
            terminal.Say($"warning: {warning}");
        }
    }

    public void WarnOfEach(IEnumerable<string> found)
    {
        foreach (string warning in found)
            Warn(warning);
    }

    /// <summary>Does work that may last, with a progress bar where there is a terminal.</summary>
    public T Track<T>(Func<IProgress<WorkProgress>?, CancellationToken, T> work)
    {
        cancellation.ThrowIfCancellationRequested();
        using ProgressBar? bar = terminal.IsInteractive ? new(terminal.Error) : null;
        return work(bar, cancellation);
    }

    /// <summary>Assesses a system, showing progress and passing on the warnings.</summary>
    public Assessment Assess(AssessmentMethod method, PowerSystem system)
    {
        Assessment assessment = Track((progress, token) => method.Assess(system, progress, token));
        WarnOfEach(assessment.Warnings);
        return assessment;
    }
}
