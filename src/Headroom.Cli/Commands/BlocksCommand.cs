namespace Headroom.Cli;

internal static class BlocksCommand
{
    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Compute the reliability of components in series, in parallel and k out of n.");
        Argument<string> source = command.AddArgument(
            "EXPRESSION",
            "Such as \"series(0.9, parallel(0.8, 0.8), k-of-n(2, 3 * rate_per_year(0.1)))\", or a file that holds one.");
        Option<string> mission = new("--mission")
        {
            HelpName = "TIME",
            Description = "How long components that are given by a rate must last, such as 500h, 30d or 2.5y.",
        };
        command.Add(mission);
        return command.Runs(run =>
        {
            double? hours = run.Get(mission) is { } time ? Durations.Hours("--mission", time) : null;
            BlockDiagram diagram = BlockDiagram.Parse(Text(run.Get(source)));
            if (diagram.UnusedNames.Count > 0)
                run.Warn($"The diagram does not use {Problems.List(diagram.UnusedNames)}.");
            if (hours is not null && !diagram.NeedsMission)
                run.Warn("No component is given by a failure rate, so --mission has no effect.");
            BlockReliability chances = diagram.Evaluate(hours, run.Cancellation);
            return new()
            {
                { "component_count", "Components", diagram.ComponentCount },
                { "mission_h", "Mission", diagram.NeedsMission ? hours : null, "h" },
                { "reliability", "Reliability", chances.Reliability },
                { "unreliability", "Unreliability", chances.Unreliability },
            };
        });
    }

    private static string Text(string source)
    {
        if (!File.Exists(source))
        {
            Require.That(
                source.AsSpan().ContainsAny("(=") || !source.Any(char.IsLetter) || Numbers.TryParse(source, out _),
                $"There is no file '{source}'; expected a file, or an expression in quotes such as \"series(0.9, 0.8)\".");
            return source;
        }

        // One character past the limit is enough to be refused for it.
        using StreamReader reader = new(source);
        char[] text = new char[DiagramText.MostCharacters + 1];
        return new(text, 0, reader.ReadBlock(text));
    }
}
