namespace Headroom.Cli;

internal sealed class SiteCommand
{
    private readonly ResultCommand command;
    private readonly Option<long?> add;
    private readonly Option<double?> budget;
    private readonly Option<string> objective, search;
    private readonly SampleAverageOptions batches;
    private readonly SystemOptions systemOptions;
    private readonly MethodOptions method;

    private readonly Option<string> damage = new("--damage")
    {
        HelpName = "flat:PER_MWH|exp:A,B,C",
        Description = "The cost of unserved load: so much a MWh, or exp(A + B D + C D^2) a kW in a state that lasts D hours.",
    };

    private SiteCommand(string name)
    {
        command = new(name, "Choose which candidate units, ties and storage to build, for the least risk or cost.");
        add = command.AddWhole("--add", "Build exactly this many times, over all candidates.", 1, PlanChoices.MostBuilds);
        budget = command.AddNumber("--budget", "B", "Invest at most this much. With --add, both limits hold.", 0);
        objective = command.AddChoice(
            "--objective", "What to make least. By default cost with --damage, and otherwise eue.", SitingResult.Objectives);
        command.Add(damage);
        search = command.AddChoice(
            "--search",
            "How to look for the plan. By default it is picked by size.",
            [.. SearchList.All.Select(item => item.Name)]);
        batches = new(command);
        systemOptions = new(command, needsCandidates: true);
        method = new(command);
        command.Runs(Plan);
    }

    public static Command Create(string name) => new SiteCommand(name).command;

    private ResultObject Plan(Invocation run)
    {
        SearchList.Entry chosen = SearchList.All.First(item => run.Get(search) is not { } word || item.Name == word);
        SitingStudy study = new()
        {
            Add = (int?)run.Get(add),
            Budget = run.Get(budget),
            Objective = run.Get(objective) is { } word ? (SitingObjective)Array.IndexOf(SitingResult.Objectives, word) : null,
            Damage = run.Get(damage) is { } text ? Damage.Parse(text) : null,
            Search = batches.Apply(chosen.Create(), run),
            Method = method.Read(run),
        };
        PowerSystem system = systemOptions.Read(run);
        SitingOutcome outcome = run.Track((progress, token) => study.Plan(system, progress, token));
        run.WarnOfEach(outcome.Warnings);
        return SitingResult.Describe(outcome);
    }
}
