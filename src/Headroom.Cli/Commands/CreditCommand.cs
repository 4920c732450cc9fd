using System.Globalization;

namespace Headroom.Cli;

internal sealed class CreditCommand
{
    private readonly SystemOptions system;
    private readonly MethodOptions method;
    private readonly Option<long?> count;
    private readonly Option<string> metric;

    private readonly Option<string>
        candidate = new("--candidate") { HelpName = "NAME", Description = "A candidate to add. By default the only one." },
        existing = new("--existing") { HelpName = "NAME", Description = "Or a unit, store, demand response or tie of the system." },
        category = new("--category") { HelpName = "NAME", Description = "Or all the system's equipment of this category." };

    private readonly Option<string[]> areas = new("--area")
    {
        HelpName = "NAME[=WEIGHT]",
        Description = "Where to add load and firm capacity; repeat it to share them. By default where the resource is.",
    };

    private CreditCommand(ResultCommand command)
    {
        system = new(command);
        command.Add(candidate);
        command.Add(existing);
        command.Add(category);
        count = command.AddWhole("--count", "Build the candidate so many times, or take so many existing machines.", 1, Limits.Machines);
        metric = command.AddChoice(
            "--metric", "The index to hold equal. By default eue, or lole_daily_peak for daily peaks.", [.. CreditStudy.Metrics]);
        command.Add(areas);
        method = new(command);
    }

    public static Command Create(string name)
    {
        ResultCommand command = new(name, "Find how much load a resource lets a system carry, and the firm capacity it equals.");
        return command.Runs(new CreditCommand(command).Run);
    }

    private ResultObject Run(Invocation run)
    {
        PowerSystem read = system.Read(run);
        CreditResource resource = Resource(run, read);
        CreditStudy study = new() { Method = method.Read(run), Metric = run.Get(metric), AreaWeights = Weights(run, read) };
        CreditResult result = run.Track((progress, cancellation) => study.Run(read, resource, progress, cancellation));
        run.WarnOfEach(result.Warnings);
        return SearchResult.Describe(result, resource.Name);
    }

    private CreditResource Resource(Invocation run, PowerSystem read)
    {
        int? machines = (int?)run.Get(count);
        return (run.Get(candidate), run.Get(existing), run.Get(category)) switch
        {
            ({ } name, null, null) => CreditResource.Candidate(name, machines ?? 1),
            (null, { } name, null) => CreditResource.Existing(name, machines),
            (null, null, { } name) => machines is null
                ? CreditResource.Category(name)
                : throw new HeadroomException("A category is taken whole. Leave out --count, or use --existing."),
            (null, null, null) when read.Candidates is [Candidate only] => CreditResource.Candidate(only.Name, machines ?? 1),
            _ => throw new HeadroomException("Name the resource with exactly one of --candidate, --existing and --category."),
        };
    }

    private Dictionary<string, double> Weights(Invocation run, PowerSystem read)
    {
        Dictionary<string, double> weights = [];
        foreach (string text in run.Get(areas) ?? [])
        {
            // An area's own name may hold an equals sign.
            int split = read.Load.Areas.Contains(text) ? -1 : text.LastIndexOf('=');
            double weight = 1;
            if (split >= 0 && !double.TryParse(text[(split + 1)..], NumberStyles.Float, CultureInfo.InvariantCulture, out weight))
                throw new HeadroomException($"--area is '{text}'; expected NAME, or NAME=WEIGHT with a number.");
            string area = split < 0 ? text : text[..split];
            Require.That(weights.TryAdd(area, weight), $"--area names '{area}' twice; expected each area once.");
        }

        return weights;
    }
}
