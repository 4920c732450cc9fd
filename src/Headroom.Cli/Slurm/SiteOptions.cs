namespace Headroom.Cli;

/// <summary>Adds the options that go to sbatch as they are.</summary>
internal sealed class SiteOptions
{
    private static readonly string[] Reserved = ["--array", "--wrap"];

    private readonly Option<string>[] named =
    [
        new("--partition") { HelpName = "NAME", Description = "Slurm's partition." },
        new("--account") { HelpName = "NAME", Description = "The account to charge." },
        new("--time") { HelpName = "LIMIT", Description = "The time limit of each job, as sbatch takes it." },
    ];

    private readonly Option<string[]> others = new("--sbatch")
    {
        HelpName = "OPTION",
        Description = "Any other option of sbatch, in its long form: --sbatch=--mem=4G. It may be repeated.",
    };

    public SiteOptions(Command command)
    {
        foreach (Option option in named.Append<Option>(others))
            command.Add(option);
    }

    public List<string> Read(Invocation invocation)
    {
        List<string> options =
            [.. named.Where(item => invocation.Get(item) is not null).Select(item => $"{item.Name}={invocation.Get(item)}")];
        foreach (string option in invocation.Get(others) ?? [])
        {
            // sbatch would take a bare word for the name of the script.
            Require.That(option is ['-', '-', not '=', ..], $"--sbatch is '{option}'; expected a long option, as in --sbatch=--mem=4G.");
            Require.That(!Reserved.Contains(option.Split('=')[0]), $"--sbatch cannot pass '{option}': submit settles that itself.");
            options.Add(option);
        }

        return options;
    }
}
