namespace Headroom.Cli;

/// <summary>Where the command writes.</summary>
/// <param name="Output">Takes the result and nothing else.</param>
/// <param name="Error">Takes errors, warnings and progress.</param>
/// <param name="IsInteractive">Whether <paramref name="Error"/> is a screen that can show a progress bar.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive)
{
    /// <summary>Writes one line on standard error. It may hold users' text.</summary>
    public void Say(string message) => Error.WriteLine(PlainText.Printable(message));
}
