namespace Headroom.Cli;

/// <summary>Adds <c>--force</c> to a command that writes a system, and writes it.</summary>
internal sealed class ForceOption
{
    private readonly Option<bool> force = new("--force") { Description = "Replace the system that the target already holds." };

    public ForceOption(Command command) => command.Add(force);

    /// <summary>Returns what the target does not hold.</summary>
    public IReadOnlyList<string> Write(Invocation run, PowerSystem system, string target, SystemFormat format)
    {
        Require.That(
            run.Get(force) || !format.IsTaken(target),
            $"'{target}' already holds a system; nothing was written. Add --force to replace it.");
        return format.Write(system, target, run.Get(force), run.Cancellation);
    }
}
