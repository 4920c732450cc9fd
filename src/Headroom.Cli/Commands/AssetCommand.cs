namespace Headroom.Cli;

internal sealed class AssetCommand
{
    private readonly ResultCommand command;
    private readonly Argument<string> file;
    private readonly Option<string[]> rates, least, most, subStages;
    private readonly Option<double?> life;
    private readonly Option<bool> sweep = new("--sweep")
    {
        Description = "Also print life and costs along each inspection rate.",
    };
    private readonly Option<bool> oil = new("--oil")
    {
        Description = "Grade oil samples: FILE is a table of their test results.",
    };
    private readonly Option<string> limits = new("--limits")
    {
        HelpName = "FILE",
        Description = "With --oil, limits of your own.",
    };

    private AssetCommand(string name)
    {
        command = new(name, "Find the life, cost and best inspection rates of ageing equipment, or grade its oil.");
        file = command.AddArgument("FILE", "A model's table or the example 'transformer'; with --oil, samples or 'oil-samples'.");
        rates = AddByStage("--rate", "Inspections a year, in place of the model's.");
        least = AddByStage("--min-rate", "The fewest inspections a year to consider.");
        most = AddByStage("--max-rate", "The most inspections a year to consider.");
        subStages = AddByStage("--sub-stages", "The steps within a stage; with 1 it does not age.");
        life = command.AddNumber("--min-life", "YEARS", "Seek the least cost among rates that give this mean life.", least: 0);
        Array.ForEach<Option>([sweep, oil, limits], command.Add);
        ReadingOptions.AddTo(command, hasSheet: true);
        TimeLineOptions.AddDateOrderTo(command);
    }

    public static Command Create(string name)
    {
        AssetCommand asset = new(name);
        return asset.command.Runs(run => run.Sparing(
            run.Get(asset.oil) ? asset.Grade(run) : asset.Study(run), run.Get(asset.file), run.Get(asset.limits)));
    }

    private ResultObject Study(Invocation run)
    {
        Require.That(run.Get(limits) is null, "--limits needs --oil.");
        AssetModel model = AssetFile.Read(run.Get(file), run.Warn, ReadingOptions.Read(run));
        Dictionary<string, double> Read(Option<string[]> option) => ByStage(option.Name, run.Get(option) ?? [], model);
        var (own, lower, upper, steps) = (Read(rates), Read(least), Read(most), Read(subStages));
        NumberRange counts = NumberRange.Whole(1, AssetStage.MostSubStages);
        Require.That(steps.Values.All(counts.Holds), $"--sub-stages is out of range; expected {counts.Words}.");
        foreach (string name in model.StageNames)
        {
            model = model.With(name, stage => stage with
            {
                InspectionsPerYear = own.GetValueOrDefault(name, stage.InspectionsPerYear),
                Bounds = (lower.GetValueOrDefault(name, stage.Bounds.Least), upper.GetValueOrDefault(name, stage.Bounds.Most)),
                SubStages = (int)steps.GetValueOrDefault(name, stage.SubStages),
            });
        }

        AssetOutcome given =
            model.Evaluate(), best = run.Track((progress, token) => model.Optimize(run.Get(life) ?? 0, progress, token));
        return AssetResult.Describe(model, given, best, run.Get(life), run.Get(sweep));
    }

    private ResultObject Grade(Invocation run)
    {
        Option<string[]>[] byStage = [rates, least, most, subStages];
        Require.That(
            !run.Get(sweep) && run.Get(life) is null && byStage.All(option => run.Get(option) is null or []),
            "--oil grades samples, and takes none of the options for a model's inspection rates.");
        ReadOptions reading = ReadingOptions.Read(run);
        OilLimits used = run.Get(limits) is { } path
            ? OilTables.ReadLimits(path, run.Warn, reading with { Sheet = null })
            : OilLimits.Standard;
        return OilResult.Describe(OilGrade.Of(OilTables.ReadSamples(run.Get(file), run.Warn, reading), used), used);
    }

    /// <summary>A figure for a named stage comes before one for all, whichever is typed first.</summary>
    private static Dictionary<string, double> ByStage(string option, string[] texts, AssetModel model)
    {
        Dictionary<string, double> figures = [];
        foreach (string text in texts.OrderBy(text => text.Contains('=', StringComparison.Ordinal)))
        {
            int cut = text.LastIndexOf('=');
            if (!Numbers.TryParse(text.AsSpan(cut + 1), out double figure)
                || (cut >= 0 && !model.StageNames.Contains(text[..cut])))
            {
                throw new HeadroomException(
                    $"{option} is '{text}'; expected a number, or STAGE=number for one of {Problems.List(model.StageNames)}.");
            }

            foreach (string stage in cut < 0 ? model.StageNames : [text[..cut]])
                figures[stage] = figure;
        }

        return figures;
    }

    private Option<string[]> AddByStage(string name, string description)
    {
        Option<string[]> option = new(name) { HelpName = "[STAGE=]N", Description = $"{description} May be repeated." };
        command.Add(option);
        return option;
    }
}
