namespace Headroom.Cli;

internal static class ConvertCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Write a system in another format, and name what that cannot hold.");
        SystemOptions source = new(command, needsCandidates: true);
        Argument<string> target = command.AddArgument("TARGET", $"{SystemFormat.Targets}; the extension decides.");
        ForceOption force = new(command);
        return command.Runs(run => Convert(run, source, run.Get(target), force), hasTables: false);
    }

    private static ResultObject Convert(Invocation run, SystemOptions source, string target, ForceOption force)
    {
        SystemFormat format = SystemFormat.Of(target);
        PowerSystem system = source.Read(run);
        IReadOnlyList<string> lost = force.Write(run, system, target, format);
        return new()
        {
            { "system", "System", system.Name },
            { "target", "Written to", target },
            { "format", "Format", format.Name },
            { "lost", "Not held by the target", new ResultList(lost) },
        };
    }
}
